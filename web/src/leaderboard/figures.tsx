import { links } from "../links";
import { Figure, Interval, rangeOf } from "../ui/Figure";
import type { Exploitable, Result, Row } from "./results";

type Range = [number, number];

/** Chips per hand, with its interval or else the word that says why it needs none. */
export function PerHand({ chipsPerHand, ci95, kind }: Result) {
  if (chipsPerHand === null) return <>–</>;
  return (
    <span class="number">
      <Figure value={chipsPerHand} ci95={ci95} />
      {kind === "exact" && <span class="quiet small"> exact</span>}
    </span>
  );
}

/** The same, with the interval drawn on a range that a table's rows share. */
export function Drawn({ result, range }: { result: Result; range: Range }) {
  return (
    <span class="drawn">
      <PerHand {...result} />
      {result.chipsPerHand !== null && <Interval value={result.chipsPerHand} ci95={result.ci95} range={range} />}
    </span>
  );
}

export function sharedRange(results: Result[]): Range {
  return rangeOf(results.map(({ chipsPerHand, ci95 }) => ({ value: chipsPerHand ?? 0, ci95 })));
}

export function Exploitability({ exploitability, exploitabilityKind: kind, exploitabilityCi95: ci95 }: Exploitable) {
  return (
    <span class="exploitability">
      {kind && kind !== "exact" && <span class="tag">{kind.replace("-", " ")}</span>}{" "}
      <span class="number">
        {exploitability?.toFixed(ci95 ? 3 : 5) ?? "–"}
        {!!ci95 && <span class="quiet small"> ±{ci95.toFixed(3)}</span>}
      </span>
    </span>
  );
}

/** A rank that others share has an equals sign before it. */
export function Rank({ rank, among }: { rank: number | null; among: Row[] }) {
  if (rank === null) return <span title="This rule cannot rank it">–</span>;
  const sharing = among.filter((row) => row.rank === rank).length;
  return sharing > 1 ? <span title={`${sharing} agents share this rank`}>={rank}</span> : rank;
}

export function AgentLink({ game, name, own }: { game: string; name: string; own?: boolean }) {
  return (
    <>
      <a class="agent-link" href={links.agent(game, name)}>
        {name}
      </a>{" "}
      {own && <span class="tag gain">yours</span>}
    </>
  );
}
