import { useEffect } from "preact/hooks";
import { call } from "../api/call";
import { useResource } from "../api/resource";
import { path } from "../links";
import type { Submission } from "./types";

export const isChecking = ({ status }: Submission) => status === "checking";

/** The submissions to a competition that the caller may see, oldest first. A check that ends may change the entries. */
export function useUploads(competition: string, onChecked: () => void) {
  const uploads = useResource<{ submissions: Submission[] }>(
    path`/api/competitions/${competition}/submissions`,
    ({ submissions }) => (submissions.some(isChecking) ? 1000 : 15_000),
  );
  const checked = uploads.value?.submissions.filter((upload) => !isChecking(upload)).length;
  useEffect(() => {
    if (checked) onChecked();
  }, [checked]);
  return uploads;
}

/** Without a version, the newest. */
export function enter(competition: string, agent: string, version?: number | null) {
  return call("PUT", path`/api/competitions/${competition}/entries/${agent}`, { version });
}

export function withdraw(competition: string, agent: string) {
  return call("DELETE", path`/api/competitions/${competition}/entries/${agent}`);
}
