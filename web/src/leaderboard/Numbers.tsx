import { signed } from "../format";
import { links } from "../links";
import { AgentLink } from "./figures";
import { tint } from "./heat";
import type { Board, Cell } from "./results";

/** Text keeps its contrast on a colour of this opacity. */
export const BEHIND_TEXT = 0.45;

export interface Window {
  rows: string[];
  columns: string[];
  cells: (Cell | null)[][];
}

interface Props {
  board: Board;
  shown: Window;
  scale: number;
  own: string[];
  cursor?: { agent?: string; opponent?: string };
}

/** With three players two agents meet many times, so their cell opens the list of those matches. */
export function linkToMatches(competition: string, agent: string, opponent: string, { matches }: Cell): string {
  const [first, second] = matches;
  return first && !second ? links.match(first) : links.competition(competition, { view: "matches", agent, opponent });
}

/** A square of a cross table, written out. */
export function Numbers({ board, shown: { rows, columns, cells }, scale, own, cursor }: Props) {
  return (
    <div class="cross">
      <table>
        <thead>
          <tr>
            <td />
            {columns.map((opponent) => (
              <th key={opponent} scope="col" title={opponent}>
                {opponent}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((agent, row) => (
            <tr key={agent}>
              <th scope="row" title={agent}>
                <AgentLink game={board.game} name={agent} own={own.includes(agent)} />
              </th>
              {columns.map((opponent, column) => {
                const cell = cells[row]?.[column];
                return (
                  <td
                    key={opponent}
                    aria-current={agent === cursor?.agent && opponent === cursor.opponent ? "true" : undefined}
                    style={{ background: cell ? tint(cell.chipsPerHand, scale, BEHIND_TEXT) : "none" }}
                  >
                    {cell && (
                      <a href={linkToMatches(board.id, agent, opponent, cell)} title={`${agent} against ${opponent}`}>
                        {signed(cell.chipsPerHand, 3)}
                        <small>{certainty(cell)}</small>
                      </a>
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function certainty({ forfeit, kind, ci95 }: Cell): string {
  if (forfeit) return "forfeit";
  return kind === "exact" ? "exact" : `±${ci95.toFixed(3)}`;
}
