# shellcheck shell=bash disable=SC2154
# The part of the launcher that a release leaves out: it builds what is missing or stale. It takes home, target, jar
# and need from the launcher, which sources it.

stamp=$target/launcher.stamp
lock=$home/.build-lock

# Folders count as well as files, so that a deleted source is noticed.
is_stale() {
  [[ ! -f $stamp || ! -f $jar ]] || [[ -n $(
    find "$home"/pom.xml "$home"/*/pom.xml "$home"/*/src/main "$home"/web/{src,*.html,*.json,*.ts} \
      -newer "$stamp" -print -quit
  ) ]]
}

# The lock is a link that names its holder, so one left by a killed build can be told from a live one.
take_lock() {
  until ln -s "$$" "$lock" 2>/dev/null; do
    if [[ ! -w $home ]]; then
      echo "The arena must be built, and $home cannot be written." >&2
      exit 2
    fi
    holder=$(readlink "$lock") || continue
    if kill -0 "$holder" 2>/dev/null; then sleep 1; else rm -f "$lock"; fi
  done
  trap 'rm -f "$lock"' EXIT
}

build() {
  need mvn "Maven 3.8 or later"
  need npm "Node 20.19 or later"
  echo "Building the arena. The first build downloads its libraries, and takes a minute or two." >&2
  mkdir -p "$target"
  touch "$stamp.new"
  if ! (cd "$home" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package) >"$target/build.log" 2>&1 </dev/null; then
    cat "$target/build.log" >&2
    echo "The build failed." >&2
    exit 1
  fi
  mv "$stamp.new" "$stamp"
}

if is_stale; then (
  take_lock
  if is_stale; then build; fi
); fi
