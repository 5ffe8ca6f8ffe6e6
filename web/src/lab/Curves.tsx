import { useCallback } from "preact/hooks";
import { count, significant } from "../format";
import { Chart, type Plot } from "../ui/Chart";
import type { Run } from "./run";

/** A log scale has no zero, and an algorithm stops once it is this low. */
const FLOOR = 1e-12;
const DASHES = ["none", "7 4", "1.5 4", "12 4 1.5 4", "3 4", "16 5"];
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const colour = (series: number) => `var(--series-${series + 1})`;

export function Swatch({ series }: { series: number }) {
  return (
    <svg width={30} height={8} aria-hidden="true">
      <path d="M0 4h30" stroke={colour(series)} stroke-width={2.5} stroke-dasharray={DASHES[series]} />
    </svg>
  );
}

export function Curves({ curves, by }: { curves: Run["curves"]; by: "iterations" | "seconds" }) {
  const draw = useCallback(
    (Plot: Plot, width: number) => {
      const lines = curves.map(({ algorithm, points }) =>
        points
          .filter((point) => point[by] > 0)
          .map((point) => ({ ...point, algorithm, x: point[by], y: Math.max(FLOOR, point.exploitability) })),
      );
      const all = lines.flat();
      const title = ({ algorithm, iterations, seconds, exploitability }: (typeof all)[number]) =>
        `${algorithm}: ${significant(exploitability)}\n${count(iterations, "iteration")}, ${significant(seconds)} s`;
      return {
        marginTop: 28,
        marginBottom: 40,
        marginLeft: 44,
        x: {
          ...decades(all.length ? all.map(({ x }) => x) : [1, 1000], width / 60),
          label: by === "seconds" ? "Seconds of solving" : "Iterations",
        },
        y: {
          ...decades(all.length ? all.map(({ y }) => y) : [0.001, 1], 10),
          label: "Exploitability, in chips per hand",
        },
        marks: [
          lines.map((line, series) => [
            Plot.line(line, {
              x: "x",
              y: "y",
              stroke: colour(series),
              strokeWidth: 2,
              strokeDasharray: DASHES[series],
            }),
            Plot.dot(line.slice(-1), { x: "x", y: "y", fill: colour(series), r: 4 }),
          ]),
          Plot.tip(all, Plot.pointer({ x: "x", y: "y", title })),
        ],
      };
    },
    [curves, by],
  );
  return (
    <Chart
      label={`Exploitability against ${by}, on log scales. The table has each last point.`}
      height={380}
      draw={draw}
    />
  );
}

/** A log scale between the powers of ten that hold the values, with at most about that many ticks. */
function decades(values: number[], room: number) {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values))));
  const step = Math.ceil((high - low) / room);
  const powers = Array.from({ length: high - low + 1 }, (_, index) => low + index);
  return {
    type: "log" as const,
    grid: true,
    domain: [10 ** low, 10 ** high],
    ticks: powers.filter((power) => power % step === 0).map((power) => 10 ** power),
    tickFormat: (value: number) => powerOfTen(Math.round(Math.log10(value))),
  };
}

function powerOfTen(power: number): string {
  if (power === 0 || power === 1) return String(10 ** power);
  return `10${power < 0 ? "⁻" : ""}${[...String(Math.abs(power))].map((digit) => RAISED[Number(digit)]).join("")}`;
}
