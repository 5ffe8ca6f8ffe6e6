import { useState } from "preact/hooks";
import { issueToken } from "../account/Tokens";
import type { Competition } from "../api/competition";
import { useSession } from "../api/session";
import { links, path, query } from "../links";
import { useAddress } from "../ui/address";
import { Choice } from "../ui/Choice";
import { Copy } from "../ui/Copy";
import { useAttempt } from "../ui/Form";
import { Panel } from "../ui/Page";
import { Problem } from "../ui/states";

const LANGUAGES = [
  ["python", "Python"],
  ["javascript", "JavaScript"],
  ["java", "Java"],
] as const;
const MODES = [
  ["policy", "Policy"],
  ["live", "Live"],
] as const;
const ABOUT = {
  policy: "A policy gives probabilities for each decision, and is judged exactly.",
  live: "A live agent plays each hand and may adapt. It is judged with intervals.",
};

export function Kit({ competition: { id, game, resultsHidden } }: { competition: Competition }) {
  const { given, set } = useAddress();
  const [language, title] = LANGUAGES.find(([known]) => known === given.language) ?? LANGUAGES[0];
  const mode = given.mode === "live" ? "live" : "policy";
  const folder = `${language}-${mode}-agent`;
  return (
    <div class="stack">
      <Panel title="Start from a kit" lead="A kit plays already. You edit one function.">
        <Choice label="Language" options={LANGUAGES} value={language} onChange={(next) => set({ language: next })} />
        <Choice label="Mode" options={MODES} value={mode} onChange={(next) => set({ mode: next })} />
        <p class="quiet small">{ABOUT[mode]}</p>
        <a class="button" href={`/api/kits/${language}.zip${query({ mode, game })}`} download={`${folder}.zip`}>
          Download the {title} {mode} kit
        </a>
        {game.endsWith(".game") && !resultsHidden && (
          <a class="button" href={path`/api/competitions/${id}/game`} download={game}>
            Download the rules
          </a>
        )}
      </Panel>
      <Panel title="From a terminal" lead="With the arena on your own machine, you can check as often as you like.">
        <h3>Check it</h3>
        <Copy label="The command that checks" text={`arena check --game ${game} ${folder}`} />
        <h3>Sign in</h3>
        <Credentials />
        <h3>Hand it in</h3>
        <Copy label="The command that submits" text={`arena submit --to ${id} ${folder}`} />
      </Panel>
    </div>
  );
}

function Credentials() {
  const { member } = useSession();
  const { attempt, problem } = useAttempt();
  const [token, setToken] = useState("");
  if (!member) return <p class="quiet small">With an account, you get a token here.</p>;
  if (token) {
    return (
      <>
        <Copy label="The command that signs in" text={`export ARENA_URL='${location.origin}' ARENA_TOKEN=${token}`} />
        <p class="quiet small" role="status">
          It is not shown again. You can revoke it from <a href={links.account}>your account</a>.
        </p>
      </>
    );
  }
  return (
    <>
      <button type="button" onClick={() => attempt(async () => setToken((await issueToken("Terminal")).token))}>
        Make a token
      </button>
      {problem && <Problem>{problem}</Problem>}
    </>
  );
}
