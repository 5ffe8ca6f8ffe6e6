import { useLocation } from "preact-iso";
import { query } from "../links";

type Changes = Parameters<typeof query>[0];

/** The page's query, in which it keeps whatever a link to it should show. */
export function useAddress() {
  const { path, query: given, route } = useLocation();
  const linkTo = (changes: Changes) => path + query({ ...given, ...changes });
  return {
    given: given as Partial<Record<string, string>>,
    linkTo,
    /** Changes the address in place, without a new step of history. */
    set: (changes: Changes) => route(linkTo(changes), true),
  };
}
