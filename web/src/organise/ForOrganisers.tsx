import type { ComponentChildren } from "preact";
import { useSession } from "../api/session";
import { links } from "../links";
import { Page } from "../ui/Page";
import { Empty } from "../ui/states";

/** The arena itself refuses anyone else. This says so before they fill in a form. */
export function ForOrganisers({ children }: { children: ComponentChildren }) {
  const { member } = useSession();
  if (member?.role === "organiser") return <>{children}</>;
  return (
    <Page title="Organise">
      <Empty title="This page is for organisers.">
        {member ? <a href={links.submit()}>Submit an agent instead</a> : <a href={links.signIn()}>Sign in</a>}
      </Empty>
    </Page>
  );
}
