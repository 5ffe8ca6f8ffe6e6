import { useAddress } from "./address";

/** A field whose words are kept in the address. */
export function Search({ label }: { label: string }) {
  const { given, set } = useAddress();
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={given.q ?? ""}
      onInput={(event) => set({ q: event.currentTarget.value || null })}
    />
  );
}

/** What the page's `Search` asks for, and whether any of some texts has it. */
export function useSearch() {
  const wanted = (useAddress().given.q ?? "").trim().toLowerCase();
  return { wanted, fits: (...texts: (string | null)[]) => texts.some((text) => text?.toLowerCase().includes(wanted)) };
}
