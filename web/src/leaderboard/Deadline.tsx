import { fromNow, Moment } from "../ui/Moment";
import type { Competition } from "./results";

export function Deadline({ competition: { deadline } }: { competition: Competition }) {
  if (!deadline) return null;
  const open = Date.parse(deadline) > Date.now();
  return (
    <p class={open ? "small" : "small quiet"}>
      Entries {open ? "close" : "closed"} {fromNow(deadline)}: <Moment at={deadline} full />
    </p>
  );
}
