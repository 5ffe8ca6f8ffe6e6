import { Fragment } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Dialog } from "./Dialog";

const SYMBOLS: Record<string, string> = { ArrowLeft: "←", ArrowRight: "→", ArrowUp: "↑", ArrowDown: "↓" };

export interface Shortcut {
  /** As `KeyboardEvent.key` has it. A letter matches in either case. */
  key: string;
  does: string;
  /** Left out while the key does nothing. */
  run?: () => void;
}

/** A page's shortcuts, and the button and the `?` key that list them. */
export function Keys({ shortcuts }: { shortcuts: Shortcut[] }) {
  const [open, setOpen] = useState(false);
  const all = [...shortcuts, { key: "?", does: "Show these keys", run: () => setOpen(true) }];
  useLayoutEffect(() => {
    function press(event: KeyboardEvent) {
      if (event.ctrlKey || event.metaKey || event.altKey || isTakenBy(event.target)) return;
      if (event.repeat && !(event.key in SYMBOLS)) return;
      const run = all.find(({ key }) => key.toLowerCase() === event.key.toLowerCase())?.run;
      if (run) event.preventDefault();
      run?.();
    }
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  });
  return (
    <>
      <button type="button" class="plain small wide-only" onClick={() => setOpen(true)}>
        Keys <kbd>?</kbd>
      </button>
      {open && (
        <Dialog title="Keys" onClose={() => setOpen(false)}>
          <dl class="keys">
            {all.map(({ key, does }) => (
              <Fragment key={key}>
                <dt>
                  <kbd>{SYMBOLS[key] ?? key}</kbd>
                </dt>
                <dd>{does}</dd>
              </Fragment>
            ))}
          </dl>
        </Dialog>
      )}
    </>
  );
}

function isTakenBy(target: EventTarget | null): boolean {
  return target instanceof Element && !!target.closest("input:not([type=checkbox]), select, textarea, dialog");
}
