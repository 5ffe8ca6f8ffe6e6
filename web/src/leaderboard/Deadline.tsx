import type { Competition } from "../api/competition";
import { Due } from "../ui/Moment";

export function Deadline({ competition: { deadline } }: { competition: Competition }) {
  if (!deadline) return null;
  const open = Date.parse(deadline) > Date.now();
  return (
    <p class={open ? "small" : "small quiet"}>
      Entries {open ? "close" : "closed"} on <Due at={deadline} />
    </p>
  );
}
