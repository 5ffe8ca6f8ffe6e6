import type { Competition } from "../api/competition";
import { useResource } from "../api/resource";
import { useSession } from "../api/session";
import { links } from "../links";
import { useAddress } from "../ui/address";
import { Page } from "../ui/Page";
import { Empty, Loaded } from "../ui/states";
import { Tabs } from "../ui/Tabs";
import { Bracket } from "./Bracket";
import { Cross } from "./Cross";
import { Deadline } from "./Deadline";
import { MatchList } from "./MatchList";
import { apiOf, type Board, type BuiltIns, QUIET_MILLIS, useBoard, useOwnAgents, useShowsResults } from "./results";
import { Scatter } from "./Scatter";
import { Standings } from "./Standings";
import { progress, terms } from "./words";
import "./leaderboard.css";

const VIEWS = [
  { view: undefined, text: "Standings", Shown: Standings },
  { view: "bracket", text: "Bracket", Shown: Bracket },
  { view: "cross", text: "Cross table", Shown: Cross },
  { view: "plot", text: "Plot", Shown: Scatter },
  { view: "matches", text: "Matches", Shown: MatchList },
];

export function CompetitionPage({ id }: { id: string }) {
  return <OneCompetition key={id} id={id} />;
}

function OneCompetition({ id }: { id: string }) {
  const asked = useResource<Competition>(apiOf(id), () => QUIET_MILLIS);
  const known = asked.value;
  return (
    <Page title={id} lead={known && terms(known)} actions={known && <Actions competition={known} />}>
      {known ? <Results competition={known} /> : <Loaded from={asked}>{() => null}</Loaded>}
    </Page>
  );
}

function Actions({ competition: { id, rated, started, format } }: { competition: Competition }) {
  const { member } = useSession();
  return (
    <>
      {member?.role === "organiser" && (
        <a class="button" href={links.organise(id)}>
          Organise
        </a>
      )}
      {rated && (format === "ladder" || !started) && (
        <a class="button primary" href={links.submit(id)}>
          Submit an agent
        </a>
      )}
    </>
  );
}

function Results({ competition }: { competition: Competition }) {
  const shown = useShowsResults(competition);
  return (
    <>
      <Deadline competition={competition} />
      {shown && competition.resultsHidden && (
        <p class="notice caution">Only organisers can see these results until they are released.</p>
      )}
      {shown ? (
        <Views id={competition.id} />
      ) : (
        <Empty title="Its results have not been released.">
          They will appear here when an organiser releases them.
        </Empty>
      )}
    </>
  );
}

function Views({ id }: { id: string }) {
  const { given } = useAddress();
  const own = useOwnAgents(id);
  const rankings = useResource<BuiltIns>("/api/built-ins").value?.rankings;
  const ranking = rankings ? rankings.find(({ name }) => name === given.ranking)?.name : given.ranking;
  return (
    <Loaded from={useBoard(id, ranking)} lines={9}>
      {(board) => {
        const views = VIEWS.filter(({ view }) => view !== "bracket" || board.format === "knockout");
        const current = views.find(({ view }) => view === given.view);
        const Shown = current?.Shown ?? Standings;
        const tabs = views.map(({ view, text }) => ({
          text,
          href: links.competition(id, { view }),
          current: view === current?.view,
        }));
        return (
          <>
            <Tabs label="Results" tabs={tabs} />
            <Progress board={board} />
            <Shown board={board} own={own} rankings={rankings ?? []} />
          </>
        );
      }}
    </Loaded>
  );
}

function Progress({ board }: { board: Board }) {
  return (
    <p class="row quiet small" role="status">
      {board.matchesLeft > 0 && (
        <progress aria-label="Matches played" max={board.matches} value={board.matches - board.matchesLeft} />
      )}
      {progress(board)}
    </p>
  );
}
