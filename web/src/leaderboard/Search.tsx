import { useAddress } from "../ui/address";

/** A field whose text is the address's `q`. */
export function Search({ label }: { label: string }) {
  const { given, set } = useAddress();
  return (
    <input
      type="search"
      class="finder"
      aria-label={label}
      placeholder={label}
      value={given.q ?? ""}
      onInput={(event) => set({ q: event.currentTarget.value || null })}
    />
  );
}
