import { useState } from "preact/hooks";
import { call } from "../api/call";
import { useResource } from "../api/resource";
import { Confirm } from "../ui/Confirm";
import { Copy } from "../ui/Copy";
import { Form } from "../ui/Form";
import { Moment } from "../ui/Moment";
import { Panel } from "../ui/Page";
import { Empty, Loaded } from "../ui/states";

interface Token {
  id: number;
  label: string;
  created: string;
}

/** A token with its secret, which the arena tells only once. */
export type NewToken = Token & { token: string };

export function issueToken(label: string): Promise<NewToken> {
  return call("POST", "/api/tokens", { label });
}

export function Tokens() {
  const list = useResource<{ tokens: Token[] }>("/api/tokens");
  const [made, setMade] = useState<NewToken>();
  async function issue(fields: FormData, form: HTMLFormElement) {
    setMade(await issueToken(String(fields.get("label"))));
    form.reset();
    list.reload();
  }
  async function revoke(id: number) {
    await call("DELETE", `/api/tokens/${id}`);
    if (made?.id === id) setMade(undefined);
    list.reload();
  }
  return (
    <Panel title="API tokens" lead="A bot or a command signs in with one, from the variable ARENA_TOKEN.">
      <Loaded from={list} lines={2}>
        {({ tokens }) =>
          tokens.length ? (
            <ul class="tokens">
              {tokens.map(({ id, label, created }) => (
                <li key={id}>
                  <span>
                    <strong>{label || "No label"}</strong>
                    <span class="quiet small">
                      Made <Moment at={created} />
                    </span>
                  </span>
                  <Confirm button="Revoke" look="small danger" question="Revoke this token?" act={() => revoke(id)}>
                    It stops working for good, and any bot that uses it is disconnected.
                  </Confirm>
                </li>
              ))}
            </ul>
          ) : (
            <Empty title="You have no tokens.">You need none to upload from this page.</Empty>
          )
        }
      </Loaded>
      {made && (
        <div class="notice stack tight" role="status">
          Copy your new token now. It is not shown again.
          <Copy label="New token" text={made.token} />
        </div>
      )}
      <Form inline button="Make a token" send={issue}>
        <label>
          Label
          <input name="label" maxLength={100} placeholder="Such as laptop" />
        </label>
      </Form>
    </Panel>
  );
}
