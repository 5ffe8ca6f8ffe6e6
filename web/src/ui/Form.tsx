import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../api/call";
import { Problem } from "./states";

/** Runs one change at a time, and keeps the reason why the last one failed. */
export function useAttempt() {
  const [problem, setProblem] = useState("");
  const [busy, setBusy] = useState(false);
  async function attempt(change: () => Promise<unknown>) {
    if (busy) return;
    setBusy(true);
    setProblem("");
    await change().catch((failure) => setProblem(messageOf(failure)));
    setBusy(false);
  }
  return { attempt, busy, problem };
}

interface Props {
  button: string;
  /** Gets the fields by their names. What it throws is shown under them, and they keep what was typed. */
  send: (fields: FormData, form: HTMLFormElement) => Promise<unknown>;
  /** Whether the button stands beside the fields. */
  inline?: boolean;
  children?: ComponentChildren;
}

export function Form({ button, send, inline, children }: Props) {
  const { attempt, busy, problem } = useAttempt();
  return (
    <form
      class={inline ? "inline-form" : "stack"}
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        attempt(() => send(new FormData(form), form));
      }}
    >
      {children}
      {problem && <Problem>{problem}</Problem>}
      <div>
        <button type="submit" class="primary" aria-disabled={busy}>
          {button}
        </button>
      </div>
    </form>
  );
}
