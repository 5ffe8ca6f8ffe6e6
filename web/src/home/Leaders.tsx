import { useResource } from "../api/resource";
import { gameTitle } from "../format";
import { Rank } from "../leaderboard/figures";
import type { Board } from "../leaderboard/results";
import { links, path } from "../links";
import { Figure } from "../ui/Figure";
import { Panel } from "../ui/Page";
import { Empty, Loaded } from "../ui/states";

const SHOWN = 5;

/** The top of a ladder. */
export function Leaders({ competition }: { competition: string }) {
  const board = useResource<Board>(path`/api/competitions/${competition}/leaderboard`, ({ matches, matchesLeft }) =>
    matches > 0 && matchesLeft === 0 ? 30_000 : 2000,
  );
  return (
    <Panel
      title={`Best at ${gameTitle(competition)}`}
      actions={<a href={links.competition(competition)}>All agents</a>}
    >
      <Loaded from={board} lines={SHOWN + 1}>
        {({ game, rows }) =>
          rows.length === 0 ? (
            <Empty title="No match has ended yet.">The house agents are training.</Empty>
          ) : (
            <table>
              <thead>
                <tr>
                  <th>Rank</th>
                  <th>Agent</th>
                  <th class="number">Chips per hand</th>
                </tr>
              </thead>
              <tbody>
                {rows.slice(0, SHOWN).map(({ rank, agent, chipsPerHand, ci95 }) => (
                  <tr key={agent}>
                    <td>
                      <Rank rank={rank} among={rows} />
                    </td>
                    <th scope="row">
                      <a href={links.agent(game, agent)}>{agent}</a>
                    </th>
                    <td class="number">
                      {chipsPerHand !== null && <Figure value={chipsPerHand} ci95={ci95} decimals={2} />}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )
        }
      </Loaded>
    </Panel>
  );
}
