import type { Competition } from "../api/competition";
import { useResource } from "../api/resource";
import { count } from "../format";
import { links } from "../links";
import { useAddress } from "../ui/address";
import { Page } from "../ui/Page";
import { Search, useSearch } from "../ui/search";
import { Empty, Loaded } from "../ui/states";
import { Deadline } from "./Deadline";
import { AgentLink, PerHand, Rank } from "./figures";
import { QUIET_MILLIS, useBoard, useOwnAgents, useShowsResults } from "./results";
import { progress, terms } from "./words";
import "./leaderboard.css";

/** Each card keeps asking for its leaders, so only so many are drawn at a time. */
const CARDS = 12;
const LEADERS = 5;

export function Competitions() {
  const { given, linkTo } = useAddress();
  const all = useResource<{ competitions: Competition[] }>("/api/competitions", () => 3 * QUIET_MILLIS);
  const { wanted, fits } = useSearch();
  const from = Math.max(0, Number(wanted ? 0 : given.from) || 0);
  return (
    <Page
      title="Leaderboards"
      lead="Results have the luck taken out: each is exact, or has a 95% interval."
      actions={<Search label="Find a competition" />}
    >
      <Loaded from={all}>
        {({ competitions }) => {
          const found = competitions.filter(({ id, game }) => fits(id, game));
          const more = found.length - from - CARDS;
          if (found.length <= from) return <Empty title="No competition matches that." />;
          return (
            <>
              <div class="competition-cards">
                {found.slice(from, from + CARDS).map((competition) => (
                  <Summary key={competition.id} competition={competition} />
                ))}
              </div>
              <p class="row">
                {from > 0 && <a href={linkTo({ from: Math.max(0, from - CARDS) })}>Back</a>}
                {more > 0 && !wanted && <a href={linkTo({ from: from + CARDS })}>{more} more</a>}
                {more > 0 && wanted && <span class="quiet">{more} more match. Type more of the name.</span>}
              </p>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

function Summary({ competition }: { competition: Competition }) {
  const shown = useShowsResults(competition);
  return (
    <section class="panel stack tight" aria-label={competition.id}>
      <div>
        <h2>
          <a href={links.competition(competition.id)}>{competition.id}</a>
        </h2>
        <p class="quiet small">{terms(competition)}</p>
        <Deadline competition={competition} />
      </div>
      {shown ? <Leaders id={competition.id} /> : <Empty title="Its results have not been released." />}
    </section>
  );
}

function Leaders({ id }: { id: string }) {
  const own = useOwnAgents(id);
  return (
    <Loaded from={useBoard(id)} lines={LEADERS}>
      {(board) => {
        if (board.rows.length === 0) return <Empty title="No results yet.">{progress(board)}</Empty>;
        const shown = board.rows.filter(({ agent }, place) => place < LEADERS || agent === own[0]);
        return (
          <>
            <table class="standings">
              <thead>
                <tr>
                  <th scope="col">Rank</th>
                  <th scope="col">Agent</th>
                  <th scope="col" class="number">
                    Chips per hand
                  </th>
                </tr>
              </thead>
              <tbody>
                {shown.map((row) => (
                  <tr key={row.agent} class={own.includes(row.agent) ? "mine" : undefined}>
                    <td>
                      <Rank rank={row.rank} among={board.rows} />
                    </td>
                    <th scope="row">
                      <AgentLink game={board.game} name={row.agent} own={own.includes(row.agent)} />
                    </th>
                    <td class="number">
                      <PerHand {...row} />
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
            <p class="row apart small">
              <span class="quiet">{progress(board)}</span>
              <a href={links.competition(id)}>Standings of {count(board.rows.length, "agent")}</a>
            </p>
          </>
        );
      }}
    </Loaded>
  );
}
