import { useCallback } from "preact/hooks";
import { signed } from "../format";
import { Chart, type Plot } from "../ui/Chart";
import { Search, useSearch } from "../ui/search";
import { Empty } from "../ui/states";
import type { Board, Row } from "./results";

const HEIGHT = 440;
const MARGIN = { marginLeft: 44, marginRight: 16, marginTop: 28, marginBottom: 40 };

/** In chips per hand. The axis is logarithmic above this, and still has room for zero. */
const NEAR_ZERO = 0.001;
const POWERS = [0, 0.001, 0.01, 0.1, 1, 10];
const ROOM = { letter: 7, line: 13, tick: 40 };
const MOST_LABELS = 20;

interface Dot {
  row: Row;
  x: number;
  y: number;
  marked: boolean;
}

/** Exploitability against winnings. */
export function Scatter({ board, own }: { board: Board; own: string[] }) {
  const { wanted, fits } = useSearch();
  const dots = board.rows.flatMap((row) => {
    const marked = wanted ? fits(row.agent, row.owner) : own.includes(row.agent);
    const { exploitability: x, chipsPerHand: y } = row;
    return x === null || y === null ? [] : [{ row, x: Math.max(0, x), y, marked }];
  });
  const draw = useCallback((plot: Plot, width: number) => chart(plot, width, dots), [JSON.stringify(dots)]);
  if (dots.length === 0) return <Empty title="No agent has both a result and an exploitability yet." />;
  return (
    <section class="panel stack tight" aria-labelledby="scatter">
      <div class="row apart">
        <h2 id="scatter">Exploitability against winnings</h2>
        <Search label="Mark an agent or owner" />
      </div>
      <p class="quiet small">
        Further left is safer, and higher wins more from this field. Winning most from weak opponents usually takes some
        risk.
      </p>
      <Chart label={`Exploitability against winnings of ${dots.length} agents`} height={HEIGHT} draw={draw} />
      <p class="quiet small">
        A line is a 95% interval. A hollow dot's exploitability is only an estimate or a lower bound. Large dots are{" "}
        {wanted ? "the agents that you looked for" : "your own agents"}.
      </p>
    </section>
  );
}

function chart(plot: Plot, width: number, dots: Dot[]) {
  const colour = ({ marked }: Dot) => (marked ? "var(--series-3)" : "var(--series-1)");
  const radius = ({ marked }: Dot) => (marked ? 7 : dots.length > 50 ? 3 : 4.5);
  const low = ({ y, row }: Dot) => y - (row.ci95 ?? 0);
  const high = ({ y, row }: Dot) => y + (row.ci95 ?? 0);
  const axis = exploitabilityAxis(dots, width - MARGIN.marginLeft - MARGIN.marginRight);
  const [bottom, top] = [Math.min(0, ...dots.map(low)), Math.max(NEAR_ZERO, ...dots.map(high))];
  const across = ({ x }: Dot) => axis.place(x);
  const down = ({ y }: Dot) => ((HEIGHT - 90) * (top - y)) / (top - bottom);
  const leftward = (dot: Dot) => across(dot) > width / 2;
  const labelled = apart(dots, (dot) => {
    const length = ROOM.letter * dot.row.agent.length + 10;
    return { left: across(dot) - (leftward(dot) ? length : 0), length, top: down(dot) };
  });
  const label = { x: "x", y: "y", text: ({ row }: Dot) => row.agent, fill: "var(--ink)", stroke: "var(--panel)" };
  return {
    ...MARGIN,
    x: {
      type: "symlog" as const,
      constant: NEAR_ZERO,
      domain: axis.domain,
      ticks: axis.ticks,
      tickFormat: String,
      label: "Exploitability, in chips per hand",
      insetLeft: 10,
      grid: true,
    },
    y: { domain: [bottom, top], label: "Chips won per hand", inset: 10, grid: true },
    r: { type: "identity" as const },
    marks: [
      plot.ruleY([0]),
      plot.ruleX(dots, { x: "x", y1: low, y2: high, stroke: colour, strokeWidth: 2, strokeOpacity: 0.5 }),
      plot.dot(
        dots.toSorted((one, other) => Number(one.marked) - Number(other.marked)),
        {
          x: "x",
          y: "y",
          r: radius,
          sort: null,
          stroke: colour,
          fill: (dot: Dot) => (dot.row.exploitabilityKind === "exact" ? colour(dot) : "var(--panel)"),
          fillOpacity: 0.7,
        },
      ),
      plot.text(labelled.filter(leftward), { ...label, textAnchor: "end", dx: -10 }),
      plot.text(
        labelled.filter((dot) => !leftward(dot)),
        { ...label, textAnchor: "start", dx: 10 },
      ),
      plot.tip(dots, plot.pointer({ x: "x", y: "y", title: describe })),
    ],
  };
}

/** It spans only what the dots do, so that a field of like agents is spread out. The width and places are in pixels. */
function exploitabilityAxis(dots: Dot[], width: number) {
  const values = dots.map(({ x }) => x);
  const least = Math.min(...values);
  const [left, right] = [least < 10 * NEAR_ZERO ? 0 : least / 1.1, 1.1 * Math.max(NEAR_ZERO, ...values)];
  const log = (x: number) => Math.log((x + NEAR_ZERO) / (left + NEAR_ZERO));
  const place = (x: number) => (width * log(x)) / log(right);
  const powers = POWERS.filter((x) => x >= left && x <= right && (left > 0 || x === 0 || place(x) > ROOM.tick));
  return { domain: [left, right], place, ticks: powers.length > 1 ? powers : 4 };
}

/** The dots whose labels fit without touching, the marked ones first. In a crowd, only those have any. */
function apart(dots: Dot[], place: (dot: Dot) => { left: number; length: number; top: number }): Dot[] {
  const marked = dots.filter((dot) => dot.marked);
  const kept: Dot[] = [];
  for (const dot of [...marked, ...(dots.length > MOST_LABELS ? [] : dots)]) {
    const one = place(dot);
    const touches = (other: typeof one) =>
      Math.abs(one.top - other.top) < ROOM.line &&
      one.left < other.left + other.length &&
      other.left < one.left + one.length;
    if (kept.length < MOST_LABELS && !kept.map(place).some(touches)) kept.push(dot);
  }
  return kept;
}

function describe({ row, x, y }: Dot): string {
  const interval = row.ci95 ? `±${row.ci95.toFixed(3)}` : "exactly";
  return `${row.agent}\nWins ${signed(y, 3)} ${interval}\nExploitability ${x.toFixed(5)} (${row.exploitabilityKind})`;
}
