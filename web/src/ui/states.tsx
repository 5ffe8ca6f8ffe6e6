import type { ComponentChildren } from "preact";
import { isPassing, type Resource } from "../api/resource";
import { useSession } from "../api/session";
import { links } from "../links";

/** Says why there is nothing to show, and what to do about it. */
export function Empty({ title, children }: { title: string; children?: ComponentChildren }) {
  return (
    <div class="empty">
      <strong>{title}</strong>
      {children && <div>{children}</div>}
    </div>
  );
}

export function Loading({ lines = 4 }: { lines?: number }) {
  return (
    <div class="skeleton" role="img" aria-label="Loading">
      {Array.from({ length: lines }, (_, line) => (
        <i key={line} />
      ))}
    </div>
  );
}

export function Problem({ children }: { children: ComponentChildren }) {
  return (
    <p class="notice" role="alert">
      {children}
    </p>
  );
}

interface Props<T> {
  from: Resource<T>;
  lines?: number;
  children: (value: T) => ComponentChildren;
}

/** Draws a resource's value, or else its loading or its failure. A value stays while the arena is away. */
export function Loaded<T>({ from: { value, failure }, lines, children }: Props<T>) {
  const { member } = useSession();
  if (failure && !isPassing(failure)) {
    return (
      <div role="alert">
        <Empty title={failure.status === 401 ? "This needs an account." : failure.message}>
          {!member && (
            <>
              If you have an account here, <a href={links.signIn()}>sign in</a>.
            </>
          )}
        </Empty>
      </div>
    );
  }
  return (
    <>
      {failure && <Problem>{failure.message} Trying again.</Problem>}
      {value === undefined ? <Loading lines={lines} /> : children(value)}
    </>
  );
}
