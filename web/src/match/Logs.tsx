import { useState } from "preact/hooks";
import { useResource } from "../api/resource";
import { isComputed, type Match } from "../leaderboard/results";
import { path } from "../links";
import { Panel } from "../ui/Page";
import { Empty, Loaded } from "../ui/states";
import { apiOf } from "./review";

export const logName = ({ id }: Match) => `match-${id}.log`;

/** The match's log, and the logs of those programs that are the reader's. */
export function Logs({ match, programs }: { match: Match; programs: string[] }) {
  const hands = isComputed(match) ? "the sample hands" : "every hand";
  return (
    <Panel title="Logs" lead={`The log has ${hands} in the ACPC's format, with the rules and the seed.`}>
      <div>
        <a class="button" href={`${apiOf(match)}/log`} download={logName(match)}>
          Download the log
        </a>
      </div>
      {programs.map((agent) => (
        <ProgramLog key={agent} match={match} agent={agent} />
      ))}
    </Panel>
  );
}

function ProgramLog({ match, agent }: { match: Match; agent: string }) {
  const [open, setOpen] = useState(match.faults.some((fault) => fault.agent === agent));
  const log = useResource<string>(open ? apiOf(match) + path`/agents/${agent}/log` : null);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>What {agent} wrote</summary>
      {open && (
        <Loaded from={log}>
          {(text) =>
            text ? (
              <textarea class="program-log" readOnly rows={12} aria-label={`The log of ${agent}`} value={text} />
            ) : (
              <Empty title="It wrote nothing.">A program's standard error is kept here, for its owner alone.</Empty>
            )
          }
        </Loaded>
      )}
    </details>
  );
}
