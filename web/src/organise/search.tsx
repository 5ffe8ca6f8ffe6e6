import { useAddress } from "../ui/address";

/** A search box whose words are kept in the address. */
export function useSearch(label: string) {
  const { given, set } = useAddress();
  const wanted = (given.find ?? "").trim().toLowerCase();
  return {
    fits: (...texts: string[]) => texts.some((text) => text.toLowerCase().includes(wanted)),
    box: (
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        defaultValue={given.find}
        onInput={(event) => set({ find: event.currentTarget.value || null })}
      />
    ),
  };
}
