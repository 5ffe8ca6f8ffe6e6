import { useState } from "preact/hooks";
import { call } from "../api/call";
import { count } from "../format";
import { path, query } from "../links";
import { Drop } from "../ui/Drop";
import { useAttempt } from "../ui/Form";
import { useFirst } from "../ui/first";
import { Panel } from "../ui/Page";
import { Loading, Problem } from "../ui/states";
import type { Invited } from "./Links";

const CHANGES = {
  "new-account": "New account",
  enrolled: "Joins the roster",
  "new-team": "New team",
  none: "No change",
};

interface Imported {
  students: (Omit<Invited, "link"> & { team: string; change: keyof typeof CHANGES; link: string | null })[];
  notes: string[];
}

export function Import({ competition, onImported }: { competition: string; onImported: (invited: Invited[]) => void }) {
  const { attempt, busy, problem } = useAttempt();
  const [preview, setPreview] = useState<Imported & { roster: Blob }>();
  const [outcome, setOutcome] = useState("");
  const send = (roster: Blob, apply: boolean) =>
    call<Imported>("POST", path`/api/competitions/${competition}/roster` + query({ apply }), roster);
  async function look(file: File) {
    setPreview(undefined);
    setOutcome("");
    // A copy, so that what is imported is what was shown, even if the file changes meanwhile.
    const roster = new Blob([await file.arrayBuffer()]);
    setPreview({ ...(await send(roster, false)), roster });
  }
  async function apply(roster: Blob) {
    const imported = await send(roster, true);
    setPreview(undefined);
    setOutcome(`Imported, with ${count(changes(imported), "change")}.`);
    onImported(imported.students.flatMap(({ link, ...student }) => (link ? [{ ...student, link }] : [])));
  }
  return (
    <Panel title="Import a roster" lead="You see what it would change first. Importing it twice changes nothing.">
      <Drop
        label="Drop a roster here, or choose a file"
        hint="CSV as Excel, Canvas or Moodle saves it. Each student needs an address, an id or a login."
        onFile={(file) => attempt(() => look(file))}
      />
      {busy && !preview && <Loading lines={3} />}
      {preview && <Preview {...preview} />}
      {problem && <Problem>{problem}</Problem>}
      {preview && (
        <div class="row">
          {changes(preview) > 0 && (
            <button
              type="button"
              class="primary"
              aria-disabled={busy}
              onClick={() => attempt(() => apply(preview.roster))}
            >
              Import
            </button>
          )}
          <button type="button" onClick={() => setPreview(undefined)}>
            Discard
          </button>
        </div>
      )}
      {outcome && <p role="status">{outcome}</p>}
    </Panel>
  );
}

function changes({ students }: Imported): number {
  return students.filter(({ change }) => change !== "none").length;
}

function Preview(imported: Imported) {
  const { shown, more } = useFirst(imported.students);
  return (
    <>
      <p role="status">
        <strong>This is a preview.</strong> It has {count(imported.students.length, "student")}, and would make{" "}
        {count(changes(imported), "change")}.
      </p>
      {imported.notes.map((note) => (
        <p key={note} class="notice small">
          {note}
        </p>
      ))}
      <table>
        <thead>
          <tr>
            <th>Student</th>
            <th class="wide-only">Address</th>
            <th>Team</th>
            <th>Change</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ name, fullName, email, team, change }) => (
            <tr key={name}>
              <th scope="row">
                {fullName || name} <span class="below">{name}</span>
              </th>
              <td class="wide-only breaks">{email}</td>
              <td class="breaks">{team}</td>
              <td>
                <span class={change === "none" ? "tag" : "tag gain"}>{CHANGES[change]}</span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}
