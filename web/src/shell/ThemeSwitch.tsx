import { useLayoutEffect, useState } from "preact/hooks";

const KEY = "arena.theme";

/** The page follows the system until the person chooses otherwise. */
export function ThemeSwitch() {
  const [chosen, choose] = useState(localStorage.getItem(KEY));
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = chosen ?? "";
  }, [chosen]);
  const dark = chosen ? chosen === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  const other = dark ? "light" : "dark";
  function flip() {
    localStorage.setItem(KEY, other);
    choose(other);
  }
  return (
    <button type="button" class="plain theme" aria-label={`Switch to the ${other} theme`} onClick={flip}>
      <svg viewBox="0 0 20 20" width={18} height={18} aria-hidden="true">
        <circle cx={10} cy={10} r={8} fill="none" stroke="currentColor" stroke-width={2} />
        <path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor" />
      </svg>
    </button>
  );
}
