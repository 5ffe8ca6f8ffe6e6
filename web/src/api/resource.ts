import { useEffect, useRef, useState } from "preact/hooks";
import { call, type Refusal } from "./call";

const RETRY_MILLIS = 3000;

export interface Resource<T> {
  /** The last answer. It stays while the next one loads, and while the arena cannot be reached. */
  value?: T;
  failure?: Refusal;
  /** Whether the value is for an earlier path. */
  stale: boolean;
  reload(): void;
}

/**
 * The answer of a GET route, or nothing while the path is null.
 *
 * @param pause how many milliseconds to wait before asking again, or null if the answer is final
 */
export function useResource<T>(path: string | null, pause?: (value: T) => number | null): Resource<T> {
  const [known, setKnown] = useState<{ path?: string; value?: T; failure?: Refusal }>({});
  const [round, setRound] = useState(0);
  const pauseAfter = useRef(pause);
  pauseAfter.current = pause;
  useEffect(() => {
    if (path === null) return;
    const stop = new AbortController();
    const ask = async () => {
      const answer = await call<T>("GET", path, undefined, stop.signal).then(
        (value) => ({ value, failure: undefined, wait: pauseAfter.current?.(value) ?? null }),
        (failure: Refusal) => ({ value: undefined, failure, wait: isPassing(failure) ? RETRY_MILLIS : null }),
      );
      if (stop.signal.aborted) return;
      const { value, failure, wait } = answer;
      setKnown((last) => ({ path, failure, value: failure && wait && last.path === path ? last.value : value }));
      if (wait !== null) setTimeout(() => whenVisible(ask, stop.signal), wait);
    };
    ask();
    return () => stop.abort();
  }, [path, round]);
  const reload = () => setRound((last) => last + 1);
  if (path === null) return { stale: false, reload };
  const stale = known.path !== path;
  return { value: known.value, failure: stale ? undefined : known.failure, stale, reload };
}

/** Whether asking again may help. */
export function isPassing(failure: Refusal): boolean {
  return failure.status === 0 || failure.status === 429 || failure.status >= 500;
}

function whenVisible(run: () => void, signal: AbortSignal) {
  if (document.hidden) document.addEventListener("visibilitychange", run, { once: true, signal });
  else if (!signal.aborted) run();
}
