import { useState } from "preact/hooks";
import { call } from "../api/call";
import type { Competition } from "../api/competition";
import { count } from "../format";
import { path } from "../links";
import { Drop } from "../ui/Drop";
import { Form, useAttempt } from "../ui/Form";
import { Panel } from "../ui/Page";
import { Problem } from "../ui/states";
import { readText, save, saveSheet } from "./files";
import { type Draft, firstDraft, readRubric, rubricFile } from "./rubric";

const BLANK: Draft = { name: "", points: "10", against: "", threshold: "" };

export function Grades({ competition }: { competition: Competition }) {
  const { id, panel, entrants } = competition;
  const key = `arena.rubric.${id}`;
  const [drafts, show] = useState<Draft[]>(
    () => JSON.parse(localStorage.getItem(key) ?? "null") ?? firstDraft(competition),
  );
  const [exported, setExported] = useState(false);
  const { attempt, problem } = useAttempt();
  const opponents = (panel.length ? panel : entrants).map(({ agent }) => agent);
  function edit(next: Draft[]) {
    localStorage.setItem(key, JSON.stringify(next));
    setExported(false);
    show(next);
  }
  async function grade() {
    saveSheet(`${id}-grades.csv`, await call("POST", path`/api/competitions/${id}/grades.csv`, rubricFile(drafts)));
    setExported(true);
  }
  const total = drafts.reduce((sum, { points }) => sum + (Number(points) || 0), 0);
  return (
    <div class="with-aside">
      <Panel
        title="The rubric"
        lead="A criterion earns all of its points or none, so list several thresholds for partial credit. Thresholds are in chips per hand. A live program has no exact exploitability, and earns nothing for it."
        actions={<span class="tag">{count(total, "point")}</span>}
      >
        <Form button="Export grades" send={grade}>
          {drafts.map((draft, index) => (
            <Criterion
              key={index}
              number={index + 1}
              draft={draft}
              opponents={opponents}
              onChange={(next) => edit(next ? drafts.with(index, next) : drafts.toSpliced(index, 1))}
            />
          ))}
          <div>
            <button type="button" class="small" onClick={() => edit([...drafts, BLANK])}>
              Add a criterion
            </button>
          </div>
          {exported && (
            <p class="notice" role="status">
              Exported. The file has a line for everyone on the roster, with the reason for each mark.
            </p>
          )}
        </Form>
      </Panel>
      <Panel
        title="Rubric files"
        lead="This browser remembers the rubric. As a file, students can check against it too."
      >
        <Drop
          label="Drop a rubric here, or choose a file"
          hint="It takes the place of the one shown."
          onFile={(file) => attempt(async () => edit(readRubric(await readText(file))))}
        />
        {problem && <Problem>{problem}</Problem>}
        <button type="button" onClick={() => save(`${id}-rubric.json`, rubricFile(drafts))}>
          Download this rubric
        </button>
      </Panel>
    </div>
  );
}

interface Props {
  number: number;
  draft: Draft;
  opponents: string[];
  /** Gets null to remove it. */
  onChange: (draft: Draft | null) => void;
}

function Criterion({ number, draft, opponents, onChange }: Props) {
  const bound = (field: keyof Draft) => ({
    value: draft[field],
    onInput: (event: { currentTarget: { value: string } }) =>
      onChange({ ...draft, [field]: event.currentTarget.value }),
  });
  return (
    <fieldset class="organise-criterion" aria-label={`Criterion ${number}`}>
      <label>
        Name
        <input required {...bound("name")} />
      </label>
      <label>
        Measure
        <select {...bound("against")}>
          <option value="">Exploitability</option>
          {[...new Set([...opponents, draft.against])].filter(Boolean).map((agent) => (
            <option key={agent} value={agent}>
              Wins from {agent}
            </option>
          ))}
        </select>
      </label>
      <label>
        {draft.against ? "At least" : "At most"}
        <input required type="number" step="any" {...bound("threshold")} />
      </label>
      <label>
        Points
        <input required type="number" step="any" {...bound("points")} />
      </label>
      <button type="button" class="plain" aria-label={`Remove criterion ${number}`} onClick={() => onChange(null)}>
        ✕
      </button>
    </fieldset>
  );
}
