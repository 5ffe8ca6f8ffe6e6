import { useState } from "preact/hooks";
import { call } from "../api/call";
import { path } from "../links";
import { Copy } from "../ui/Copy";
import { Form } from "../ui/Form";

/** Makes the link with which a member chooses a password. */
export function Reset({ name }: { name: string }) {
  const [link, setLink] = useState("");
  const make = async () => setLink((await call<{ link: string }>("POST", path`/api/members/${name}/invitation`)).link);
  if (link) {
    return (
      <div class="stack tight" role="status">
        Send this to {name} alone. It works once, within 14 days, and is not shown again.
        <Copy label="Password link" text={location.origin + link} />
      </div>
    );
  }
  return (
    <Form button="Make the link" send={make}>
      <p>
        You get a link with which {name} chooses a password. Any earlier link of theirs stops working now. Using the new
        one signs them out everywhere, and revokes their tokens.
      </p>
    </Form>
  );
}
