import { useResource } from "../api/resource";
import { gameTitle, significant } from "../format";
import { links, path } from "../links";
import { isPlayable } from "../play/games";
import { useAddress } from "../ui/address";
import { Choice } from "../ui/Choice";
import { useAttempt } from "../ui/Form";
import { Panel } from "../ui/Page";
import { Loaded, Problem } from "../ui/states";
import { Curves, Swatch } from "./Curves";
import { canceller, type Run } from "./run";

const AXES = [
  ["iterations", "Iterations"],
  ["seconds", "Time"],
] as const;
const STATES = {
  running: "Solving…",
  finished: "Finished.",
  cancelled: "Cancelled. What was found so far is kept.",
  expired: "Stopped after five minutes, because the lab is busy. What was found so far is kept.",
  failed: "The arena failed during this run. Its log has the cause.",
};

export function Race({ id }: { id: string }) {
  const found = useResource<Run>(path`/api/lab/runs/${id}`, ({ status }) => (status === "running" ? 300 : null));
  const { given, set } = useAddress();
  const { attempt, problem } = useAttempt();
  const by = given.by === "seconds" ? "seconds" : "iterations";
  const cancel = canceller(id);
  return (
    <Panel
      title={found.value ? `Convergence on ${gameTitle(found.value.game)}` : "Convergence"}
      actions={
        found.value && <Choice label="Plot against" options={AXES} value={by} onChange={(x) => set({ by: x })} />
      }
    >
      <Loaded from={found} lines={10}>
        {(run) => (
          <>
            <div class="row lab-state">
              <span role="status">{STATES[run.status]}</span>
              {run.status === "running" && <progress aria-label="Solving" value={shareDone(run)} />}
              {run.status === "running" && cancel && (
                <button type="button" class="small" onClick={() => attempt(() => cancel().then(found.reload))}>
                  Cancel
                </button>
              )}
            </div>
            {problem && <Problem>{problem}</Problem>}
            <Curves curves={run.curves} by={by} />
            <Answers run={run} />
            <p class="quiet small">
              Exploitability is exact, in chips per hand. Time is each algorithm's own solving, without its waits for a
              turn. An iteration of a sampling method is far less work than one of CFR, so compare them by time.
              {!isPlayable(run.game) && " The tables on this page do not deal this game."}
            </p>
          </>
        )}
      </Loaded>
    </Panel>
  );
}

function shareDone({ curves, seconds }: Run): number {
  const shares = curves.map(({ done, points }) => (done ? 1 : (points.at(-1)?.seconds ?? 0) / seconds));
  return shares.reduce((sum, share) => sum + share) / shares.length;
}

function Answers({ run: { id, game, curves } }: { run: Run }) {
  return (
    <table class="lab-answers">
      <thead>
        <tr>
          <th>Algorithm</th>
          <th class="number wide-only">Iterations</th>
          <th class="number wide-only">Seconds</th>
          <th class="number">Exploitability</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {curves.map(({ algorithm, points }, series) => {
          const last = points.at(-1);
          return (
            <tr key={algorithm}>
              <th scope="row">
                <Swatch series={series} /> {algorithm}
              </th>
              <td class="number wide-only">{last?.iterations.toLocaleString("en")}</td>
              <td class="number wide-only">{last?.seconds.toFixed(3)}</td>
              <td class="number">{last ? significant(last.exploitability) : "not yet"}</td>
              <td>
                {last && (
                  <div class="row">
                    {isPlayable(game) && (
                      <a href={links.play(game, `lab:${id}:${algorithm}`)} aria-label={`Play ${algorithm}`}>
                        Play
                      </a>
                    )}
                    <a
                      href={path`/api/lab/runs/${id}/strategies/${algorithm}`}
                      download={`${game}-${algorithm}.json`}
                      aria-label={`Download ${algorithm}`}
                    >
                      Download
                    </a>
                  </div>
                )}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
