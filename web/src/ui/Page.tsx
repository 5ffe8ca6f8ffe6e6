import type { ComponentChildren } from "preact";
import { useEffect, useId } from "preact/hooks";

interface Props {
  title: string;
  /** A line under the title. */
  lead?: ComponentChildren;
  /** Stands beside the title. */
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

export function Page({ title, lead, actions, narrow, children }: Props & { narrow?: boolean }) {
  useEffect(() => {
    document.title = `${title} · Poker Arena`;
  }, [title]);
  return (
    <div class={narrow ? "stack narrow" : "stack"}>
      <div class="row apart">
        <div>
          <h1>{title}</h1>
          {lead && <p class="quiet">{lead}</p>}
        </div>
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

export function Panel({ title, lead, actions, children }: Props) {
  const id = useId();
  return (
    <section class="panel stack tight" aria-labelledby={id}>
      <div class="row apart">
        <h2 id={id}>{title}</h2>
        {actions && <div class="row">{actions}</div>}
      </div>
      {lead && <p class="quiet small">{lead}</p>}
      {children}
    </section>
  );
}
