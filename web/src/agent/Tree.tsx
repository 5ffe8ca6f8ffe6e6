import { useLayoutEffect, useRef } from "preact/hooks";
import { capitalized } from "../format";
import { Card } from "../poker/Card";
import { Mix } from "../poker/Mix";
import { useAddress } from "../ui/address";
import { type Cell, cursorOf, type Grid, type Leak, NEVER, sharesOf, type Turn } from "./profile";
import "./tree.css";

interface Props {
  grid: Grid;
  cursor: Cell;
  leaks: Leak[];
}

/** A row for each turn, under the way that the round before it went, and a column for each card. */
export function Tree({ grid, cursor, leaks }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const last = useRef(cursor.infoset);
  useLayoutEffect(() => {
    const current = frame.current?.querySelector<HTMLElement>("[aria-current=true]");
    if (frame.current?.contains(document.activeElement)) current?.focus();
    else if (last.current !== cursor.infoset && isBesideCursor()) current?.scrollIntoView({ block: "nearest" });
    last.current = cursor.infoset;
  }, [cursor.infoset]);
  const openings = [...new Set(grid.rows.map(opening))];
  return (
    <div class="tree" ref={frame}>
      <table>
        <thead>
          <tr>
            <th scope="col">Betting</th>
            {grid.cards.map((card) => (
              <th key={card} scope="col">
                <Card card={card} mini />
              </th>
            ))}
          </tr>
        </thead>
        {openings.map((before) => (
          <tbody key={before}>
            {before && (
              <tr>
                <th scope="rowgroup" colSpan={grid.cards.length + 1}>
                  After {before} {grid.board && <Card card={grid.board} mini />}
                </th>
              </tr>
            )}
            {grid.rows
              .filter((turn) => opening(turn) === before)
              .map((turn) => (
                <Line key={turn.betting} turn={turn} grid={grid} cursor={cursor} leaks={leaks} />
              ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

function Line({ turn, grid, cursor, leaks }: Props & { turn: Turn }) {
  const { set } = useAddress();
  const moves = turn.moves.filter(({ round }) => round === turn.round);
  return (
    <tr>
      <th scope="row" style={{ "--depth": moves.length }}>
        {capitalized(moves.map(({ verb }) => verb).join(", ") || "start")}
        <span class="byline">seat {turn.seat} acts</span>
      </th>
      {grid.cards.map((card) => {
        const cell = turn.cells.find((one) => one.card === card);
        const leak = leaks.findIndex(({ infoset }) => infoset === cell?.infoset);
        return (
          <td key={card}>
            {cell && (
              <button
                type="button"
                aria-current={cell === cursor}
                tabIndex={cell === cursor ? 0 : -1}
                data-reached={cell.reach >= NEVER}
                onClick={() => set(cursorOf(cell.infoset))}
              >
                <Mix shares={sharesOf(turn, cell.played)} />
                <span class="unseen">An equilibrium:</span>
                <Mix shares={sharesOf(turn, cell.equilibrium)} />
                {leak >= 0 && (
                  <b class="leak-mark" title={`Leak ${leak + 1}`}>
                    {leak + 1}
                  </b>
                )}
              </button>
            )}
          </td>
        );
      })}
    </tr>
  );
}

/** The moves of the rounds before a turn's own. */
function opening({ moves, round }: Turn): string {
  return moves
    .filter((move) => move.round < round)
    .map(({ verb }) => verb)
    .join(", ");
}

/** On a phone the tree is under the cursor's panel, and to follow the cursor would scroll that panel away. */
function isBesideCursor(): boolean {
  return matchMedia("(width > 56rem)").matches;
}
