import { useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import { call } from "../api/call";
import { links, path, query } from "../links";
import { Choice } from "../ui/Choice";
import { Drop } from "../ui/Drop";
import { Form } from "../ui/Form";
import { Panel } from "../ui/Page";
import type { Submission } from "./types";

const PURPOSES = [
  [false, "As my entry"],
  [true, "Only practice"],
] as const;

export function Upload({ competition, closed }: { competition: string; closed: boolean }) {
  const { route } = useLocation();
  const [file, setFile] = useState<File>();
  const [asked, setAsked] = useState(false);
  const practice = asked || closed;
  async function send(fields: FormData) {
    if (!file) throw new Error("Choose a file first.");
    const terms = query({ file: file.name, practice, agent: String(fields.get("agent")).trim() || null });
    const sent = await call<Submission>("POST", path`/api/competitions/${competition}/submissions` + terms, file);
    route(links.submission(sent.id));
  }
  return (
    <Panel title="Hand it in">
      <Form button={practice ? "Upload for practice" : "Upload"} send={send}>
        <Drop
          label="Drop your agent here, or choose a file"
          hint="A zip of its folder, one source file, or a strategy file, of at most 32 MB."
          chosen={file}
          onFile={setFile}
        />
        <div class="stack tight">
          {!closed && <Choice label="What it is for" options={PURPOSES} value={practice} onChange={setAsked} />}
          <p class="quiet small">
            {practice
              ? "It is checked and kept, and your entry stays as it is."
              : "If it passes its check, it becomes your entry. If it fails, nothing changes."}
          </p>
          <details>
            <summary class="small">Name the agent</summary>
            <label>
              Agent's name
              <input name="agent" maxLength={40} autocapitalize="none" spellcheck={false} />
              <small>Otherwise it is that of your entry, or the one in agent.json, or your own.</small>
            </label>
          </details>
        </div>
      </Form>
    </Panel>
  );
}
