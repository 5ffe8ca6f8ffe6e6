import { useCallback } from "preact/hooks";
import { signed } from "../format";
import { isComputed, type Match } from "../leaderboard/results";
import { useAddress } from "../ui/address";
import { Chart, type Plot } from "../ui/Chart";
import { Choice } from "../ui/Choice";
import { Panel } from "../ui/Page";
import { plainly } from "../ui/Select";
import { followed, type Point, type Review, within } from "./review";

export function RunningScore({ match, review }: { match: Match; review: Review }) {
  const { given, set } = useAddress();
  const player = followed(match, given.player);
  const name = match.agents[player] ?? "";
  const hand = within(given.hand, review.hands - 1);
  const chips = (point?: Point) => point?.chips[player] ?? 0;
  const luckFree = (point?: Point) => point?.luckFree[player] ?? 0;
  const draw = useCallback(
    (plot: Plot) => {
      const title = (point: Point) =>
        `After ${point.hands} hands\nAs dealt ${signed(chips(point), 1)}\nLess luck ${signed(luckFree(point), 1)}`;
      return {
        marginLeft: 52,
        x: { label: "Hands", ticks: 5 },
        y: { label: "Chips", grid: true, ticks: 5 },
        marks: [
          plot.ruleY([0]),
          plot.ruleX([hand], { stroke: "var(--edge)", strokeDasharray: "2 3" }),
          plot.lineY(review.points, { x: "hands", y: chips, stroke: "var(--series-2)", strokeWidth: 1 }),
          plot.lineY(review.points, { x: "hands", y: luckFree, stroke: "var(--series-1)", strokeWidth: 3 }),
          plot.tip(review.points, plot.pointerX({ x: "hands", y: chips, title })),
        ],
      };
    },
    [review, player, hand],
  );
  const end = review.points.at(-1);
  return (
    <Panel
      title={isComputed(match) ? "Running score of the sample" : "Running score"}
      actions={
        <Choice label="Whose" options={plainly(match.agents)} value={name} onChange={(to) => set({ player: to })} />
      }
    >
      <Chart label={`The chips of ${name} as dealt, and less luck, hand by hand`} height={170} draw={draw} />
      <p class="row small score-key">
        <span data-line="dealt">As dealt {signed(chips(end), 1)}</span>
        <span data-line="luck-free">Less luck {signed(luckFree(end), 1)}</span>
      </p>
      {review.method !== match.method && (
        <p class="quiet small">
          This line takes out only the luck of the cards, because more would give a private strategy away. The result
          takes out all that it can, so the two differ.
        </p>
      )}
    </Panel>
  );
}
