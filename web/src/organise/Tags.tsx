import type { Competition } from "../api/competition";

export function Tags({ of: { format, started, deadline, membersOnly, resultsHidden } }: { of: Competition }) {
  const past = deadline !== null && Date.parse(deadline) < Date.now();
  return (
    <span class="organise-tags">
      {started && format !== "ladder" ? (
        <span class="tag">Started</span>
      ) : (
        <span class={past ? "tag" : "tag gain"}>{past ? "Closed" : "Open"}</span>
      )}
      {membersOnly && <span class="tag">Private</span>}
      {resultsHidden && <span class="tag warn">Results hidden</span>}
    </span>
  );
}
