import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "./Dialog";
import { Form } from "./Form";

interface Props {
  /** On the button that asks, and on the one that agrees. */
  button: string;
  look?: string;
  question: string;
  /** What will follow. */
  children: ComponentChildren;
  act: () => Promise<unknown>;
}

/** A button for a step that cannot be undone, which asks first. */
export function Confirm({ button, look, question, children, act }: Props) {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button type="button" class={look} onClick={() => setAsking(true)}>
        {button}
      </button>
      {asking && (
        <Dialog title={question} onClose={() => setAsking(false)}>
          <Form button={button} send={() => act().then(() => setAsking(false))}>
            <p>{children}</p>
          </Form>
        </Dialog>
      )}
    </>
  );
}
