import { useRef, useState } from "preact/hooks";

/** Text to be copied. Without HTTPS a page has no clipboard, so the text is then only selected. */
export function Copy({ label, text }: { label: string; text: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState("");
  function copy() {
    field.current?.select();
    navigator.clipboard?.writeText(text).then(
      () => setCopied(text),
      () => {},
    );
  }
  return (
    <div class="copy">
      <input ref={field} readOnly aria-label={label} value={text} onFocus={() => field.current?.select()} />
      <button type="button" onClick={copy}>
        {copied === text ? "Copied" : navigator.clipboard ? "Copy" : "Select"}
      </button>
    </div>
  );
}
