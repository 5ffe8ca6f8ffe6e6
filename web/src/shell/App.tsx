import { useErrorBoundary } from "preact/hooks";
import { Route, Router } from "preact-iso";
import { Account } from "../account/Account";
import { Welcome } from "../account/Welcome";
import { AgentPage } from "../agent/AgentPage";
import { SessionProvider } from "../api/session";
import { Home } from "../home/Home";
import { Lab } from "../lab/Lab";
import { CompetitionPage } from "../leaderboard/CompetitionPage";
import { Competitions } from "../leaderboard/Competitions";
import { links } from "../links";
import { MatchPage } from "../match/MatchPage";
import { Manage } from "../organise/Manage";
import { Organise } from "../organise/Organise";
import { NewTable } from "../play/NewTable";
import { Players } from "../play/Players";
import { TablePage } from "../play/TablePage";
import { Rules } from "../rules/Rules";
import { SubmissionPage } from "../submit/SubmissionPage";
import { Submit } from "../submit/Submit";
import { Page } from "../ui/Page";
import { Empty } from "../ui/states";
import { Header } from "./Header";
import "./shell.css";

export function App() {
  return (
    <SessionProvider>
      <a class="skip" href="#main">
        Skip to the content
      </a>
      <Header />
      <main id="main" tabIndex={-1}>
        <Pages />
      </main>
    </SessionProvider>
  );
}

function Pages() {
  const [failure] = useErrorBoundary();
  if (failure) return <Broken />;
  return (
    <Router onRouteChange={() => document.getElementById("main")?.focus({ preventScroll: true })}>
      <Route path={links.home} component={Home} />
      <Route path="/play" component={NewTable} />
      <Route path="/tables/:id" component={TablePage} />
      <Route path={links.players()} component={Players} />
      <Route path={links.rules} component={Rules} />

      <Route path={links.competitions} component={Competitions} />
      <Route path="/competitions/:id" component={CompetitionPage} />
      <Route path="/agents/:game/:name" component={AgentPage} />
      <Route path="/matches/:id" component={MatchPage} />

      <Route path={links.account} component={Account} />
      <Route path="/welcome" component={Welcome} />
      <Route path={links.lab} component={Lab} />
      <Route path={links.submit()} component={Submit} />
      <Route path="/submissions/:id" component={SubmissionPage} />
      <Route path={links.organise()} component={Organise} />
      <Route path="/organise/:id" component={Manage} />

      <Route default component={NotFound} />
    </Router>
  );
}

function NotFound() {
  return (
    <Page title="No such page">
      <Empty title="There is nothing at this address.">
        <a href={links.home}>Go to the front page</a>
      </Empty>
    </Page>
  );
}

function Broken() {
  return (
    <Page title="Something went wrong">
      <Empty title="This page could not be drawn.">
        <button type="button" onClick={() => location.assign(links.home)}>
          Start again
        </button>
      </Empty>
    </Page>
  );
}
