import type { ComponentChildren } from "preact";
import { useAddress } from "../ui/address";

/** What a column sorts by. The smaller comes first, and null last whichever way it goes. */
type SortKey<T> = (row: T) => number | string | null;

/** Orders rows by the column that the address's `sort` names, or by the first. A minus before the name reverses it. */
export function useSorting<T>(columns: Record<string, SortKey<T>>) {
  const { given, set } = useAddress();
  const asked = given.sort?.replace(/^-/, "") ?? "";
  const column = Object.hasOwn(columns, asked) ? asked : (Object.keys(columns)[0] ?? "");
  const reversed = given.sort === `-${column}`;
  function compare(one: T, other: T): number {
    const [a = null, b = null] = [one, other].map((row) => columns[column]?.(row));
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order = typeof a === "number" ? a - Number(b) : a.localeCompare(String(b), "en", { numeric: true });
    return reversed ? -order : order;
  }
  return {
    sorted: (rows: T[]) => rows.toSorted(compare),
    /** A column whose key is its figure negated starts with the `greatest`. */
    heading(name: string, text: ComponentChildren, { look = "", greatest = false } = {}) {
      const rising = greatest === reversed;
      const order = rising ? "ascending" : "descending";
      return (
        <th scope="col" class={`sortable ${look}`} aria-sort={name === column ? order : undefined}>
          <button type="button" onClick={() => set({ sort: name === column && !reversed ? `-${name}` : name })}>
            {text}
          </button>
        </th>
      );
    },
  };
}
