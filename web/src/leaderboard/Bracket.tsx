import { links } from "../links";
import { useAddress } from "../ui/address";
import { Choice } from "../ui/Choice";
import { Empty } from "../ui/states";
import { AgentLink } from "./figures";
import type { Board, Tie } from "./results";
import "./bracket.css";

/** A bracket opens at the first round with no more ties than this. */
const LEGIBLE_TIES = 8;
const LAST_ROUNDS: Record<number, string> = { 1: "Final", 2: "Semi-finals", 4: "Quarter-finals" };

const roundName = (ties: unknown[]) => LAST_ROUNDS[ties.length] ?? `Last ${2 * ties.length}`;

export function Bracket({ board, own }: { board: Board; own: string[] }) {
  const { given, set } = useAddress();
  const { bracket } = board;
  if (bracket.length === 0) return <Empty title="The draw is made when the knockout starts." />;
  const rounds = withRoundsToCome(bracket);
  const legible = rounds.findIndex((ties) => ties.length <= LEGIBLE_TIES);
  const starts = rounds.slice(0, legible + 1).map((ties, round) => [round, roundName(ties)] as const);
  const from = starts.find(([round]) => `${round}` === given.round)?.[0] ?? Math.min(legible, bracket.length - 1);
  const champion = rounds.at(-1)?.[0]?.winner;
  return (
    <section class="panel stack tight" aria-label="Bracket">
      <div class="row apart">
        <h2>{champion ? `${champion} wins` : "The higher score goes through"}</h2>
        {legible > 0 && (
          <Choice label="Start from" options={starts} value={from} onChange={(round) => set({ round })} />
        )}
      </div>
      <div class="bracket">
        {rounds.slice(from).map((ties) => (
          <div key={ties.length} class="round">
            <h3>{roundName(ties)}</h3>
            <ol>
              {ties.map((tie, place) => (
                <li key={place}>
                  <Pairing tie={tie} game={board.game} own={own} bye={ties === bracket[0] && tie.agents.length < 2} />
                </li>
              ))}
            </ol>
          </div>
        ))}
      </div>
    </section>
  );
}

/** Adds the rounds that are not drawn yet, with the winners who are already through to them. */
function withRoundsToCome(rounds: Tie[][]): Tie[][] {
  const last = rounds.at(-1) ?? [];
  if (last.length < 2) return rounds;
  const next = Array.from({ length: last.length / 2 }, (_, place) => ({
    agents: last.slice(2 * place, 2 * place + 2).flatMap(({ winner }) => winner ?? []),
    match: null,
    winner: null,
  }));
  return withRoundsToCome([...rounds, next]);
}

function Pairing({ tie, game, own, bye }: { tie: Tie; game: string; own: string[]; bye: boolean }) {
  return (
    <div class="pairing">
      {[tie.agents[0], tie.agents[1]].map((agent, side) => (
        <p key={side} class={agent && tie.winner === agent ? "through" : undefined}>
          <span>
            {agent ? <AgentLink game={game} name={agent} own={own.includes(agent)} /> : bye ? "Bye" : "To be decided"}
          </span>
          {agent && tie.winner === agent && tie.match && (
            <a class="small" href={links.match(tie.match)} aria-label={`won: ${tie.agents.join(" against ")}`}>
              won
            </a>
          )}
        </p>
      ))}
    </div>
  );
}
