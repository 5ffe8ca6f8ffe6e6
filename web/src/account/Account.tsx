import { useState } from "preact/hooks";
import { call } from "../api/call";
import { useSession } from "../api/session";
import { Form, useAttempt } from "../ui/Form";
import { Page, Panel } from "../ui/Page";
import { Problem } from "../ui/states";
import { NewPassword, Password } from "./fields";
import { SignIn } from "./SignIn";
import { Tokens } from "./Tokens";
import "./account.css";

export function Account() {
  const { member, setMember } = useSession();
  const { attempt, problem } = useAttempt();
  if (!member) return <SignIn />;
  const signOut = () => call("DELETE", "/api/session").then(() => setMember(null));
  return (
    <Page
      narrow
      title={member.name}
      lead={`Signed in as ${member.role === "organiser" ? "an organiser" : "a member"}.`}
      actions={
        <button type="button" onClick={() => attempt(signOut)}>
          Sign out
        </button>
      }
    >
      {problem && <Problem>{problem}</Problem>}
      <Tokens key={member.name} />
      <PasswordChange />
    </Page>
  );
}

function PasswordChange() {
  const [changed, setChanged] = useState(false);
  async function change(fields: FormData, form: HTMLFormElement) {
    setChanged(false);
    await call("POST", "/api/password", Object.fromEntries(fields));
    form.reset();
    setChanged(true);
  }
  return (
    <Panel title="Your password" lead="Changing it signs you out everywhere else. Your API tokens go on working.">
      <Form button="Change it" send={change}>
        <div class="fields">
          <Password label="Current password" name="current" />
          <NewPassword label="New password" />
        </div>
        {changed && (
          <p class="notice" role="status">
            Your password is changed.
          </p>
        )}
      </Form>
    </Panel>
  );
}
