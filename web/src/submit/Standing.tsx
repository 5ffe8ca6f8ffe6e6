import type { Competition } from "../api/competition";
import { gameTitle } from "../format";
import { links } from "../links";
import { Confirm } from "../ui/Confirm";
import { Due } from "../ui/Moment";
import { Panel } from "../ui/Page";
import type { Place } from "./types";
import { withdraw } from "./uploads";

interface Props {
  competition: Competition;
  place: Place;
  onChange: () => void;
}

export function Standing({ competition: { id, game, resultsHidden }, place, onChange }: Props) {
  const ranks = resultsHidden ? (
    <span class="tag">Results not released</span>
  ) : (
    <a href={links.competition(id)}>Leaderboard</a>
  );
  return (
    <Panel title={`Your entry in ${id}`} actions={ranks}>
      <dl class="facts">
        <dt>Entered</dt>
        <dd class="stack tight">
          {place.entries.length === 0 && "Nothing yet"}
          {place.entries.map(({ agent, version }) => (
            <div key={agent} class="row">
              <span>
                <a href={links.agent(game, agent)}>{agent}</a>, version {version}
              </span>
              {!place.closed && (
                <Confirm
                  button="Withdraw"
                  look="small"
                  question={`Withdraw ${agent}?`}
                  act={() => withdraw(id, agent).then(onChange)}
                >
                  It leaves the leaderboard. You can enter it again only while {id} takes entries.
                </Confirm>
              )}
            </div>
          ))}
        </dd>
        <dt>Deadline</dt>
        <dd>
          {place.deadline ? (
            <>
              <Due at={place.deadline} /> {place.extended && <span class="tag gain">Extended for you</span>}
            </>
          ) : (
            "None"
          )}
        </dd>
        <dt>Game</dt>
        <dd>{gameTitle(game)}</dd>
        {place.team && (
          <>
            <dt>Team</dt>
            <dd>{place.team}</dd>
          </>
        )}
      </dl>
      {place.closed && <p class="notice caution">{place.closed} You can still upload for practice.</p>}
    </Panel>
  );
}
