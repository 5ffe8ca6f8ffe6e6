import { useState } from "preact/hooks";

export function Name({ fixed, hint }: { fixed?: string | null; hint?: string }) {
  return (
    <label>
      Name
      <input
        name="name"
        defaultValue={fixed ?? ""}
        readOnly={!!fixed}
        required
        autocomplete="username"
        autocapitalize="none"
        spellcheck={false}
      />
      {hint && <small>{hint}</small>}
    </label>
  );
}

export function Password({ label, name }: { label: string; name: string }) {
  return (
    <label>
      {label}
      <input name={name} type="password" required autocomplete="current-password" />
    </label>
  );
}

/** It is typed once, so it can be shown. */
export function NewPassword({ label }: { label: string }) {
  const [shown, show] = useState(false);
  const kind = shown ? ({ type: "text" } as const) : ({ type: "password" } as const);
  return (
    <div class="stack tight">
      <label>
        {label}
        <input name="password" {...kind} required autocomplete="new-password" spellcheck={false} />
        <small>At least 10 characters.</small>
      </label>
      <label>
        <input type="checkbox" checked={shown} onChange={() => show(!shown)} /> Show it
      </label>
    </div>
  );
}
