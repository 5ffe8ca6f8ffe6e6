import { call } from "../api/call";
import { path } from "../links";
import { Dialog } from "../ui/Dialog";
import { Form } from "../ui/Form";
import type { Course, Enrolment } from "./course";
import { DeadlineFields, deadlineOf } from "./deadline";
import { Reset } from "./Reset";

interface Props {
  course: Course;
  student: Enrolment;
  onClose: () => void;
}

export function Student({ course: { competition, reload }, student, onClose }: Props) {
  const { name, fullName, email, studentId, team, deadline, accepted } = student;
  async function send(method: "PUT" | "DELETE", changes?: object) {
    await call(method, path`/api/competitions/${competition.id}/members/${name}`, changes);
    reload();
    onClose();
  }
  return (
    <Dialog title={fullName || name} onClose={onClose}>
      <p class="quiet small breaks">{[name, email, studentId].filter(Boolean).join(" · ")}</p>
      <Form button="Save" send={(fields) => send("PUT", { team: fields.get("team"), ...deadlineOf(fields) })}>
        <label>
          Team
          <input name="team" defaultValue={team} />
          <small>Those with the same team share one entry and one grade.</small>
        </label>
        {competition.deadline ? (
          <DeadlineFields label="Extension" at={deadline} timeZone={competition.timeZone} />
        ) : (
          <p class="quiet small">Once {competition.id} has a deadline, you can extend it here.</p>
        )}
      </Form>
      <details>
        <summary>{accepted ? "Reset their password" : "Make them a new link"}</summary>
        <Reset name={name} />
      </details>
      <details>
        <summary>Take them off the roster</summary>
        <Form button="Take them off" send={() => send("DELETE")}>
          <p>
            They lose their team and any extension. Their account stays, and so does any entry until you withdraw it.
          </p>
        </Form>
      </details>
    </Dialog>
  );
}
