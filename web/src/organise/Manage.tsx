import { useState } from "preact/hooks";
import { useLocation } from "preact-iso";
import type { Competition } from "../api/competition";
import { useResource } from "../api/resource";
import { capitalized, gameTitle } from "../format";
import { links, path, query } from "../links";
import { useUploads } from "../submit/uploads";
import { useAddress } from "../ui/address";
import { Page, Panel } from "../ui/Page";
import { Loaded } from "../ui/states";
import { Tabs } from "../ui/Tabs";
import { Create } from "./Create";
import type { Course, Enrolment } from "./course";
import { Entries } from "./Entries";
import { ForOrganisers } from "./ForOrganisers";
import { Grades } from "./Grades";
import { type Invited, Links } from "./Links";
import { Overview } from "./Overview";
import { Roster } from "./Roster";
import { Similar } from "./Similar";
import { Tags } from "./Tags";
import "./organise.css";

const TABS = ["overview", "roster", "entries", "final", "similar", "grades"];

export function Manage({ id }: { id: string }) {
  return (
    <ForOrganisers>
      <Sections key={id} id={id} />
    </ForOrganisers>
  );
}

function Sections({ id }: { id: string }) {
  const found = useResource<Competition>(path`/api/competitions/${id}`, () => 15_000);
  const roster = useResource<{ members: Enrolment[] }>(path`/api/competitions/${id}/members`, () => 15_000);
  const uploads = useUploads(id, found.reload);
  // The arena keeps no link, so these stay in sight on every tab until they are dismissed.
  const [invited, setInvited] = useState<Invited[]>([]);
  const { given } = useAddress();
  const parts = [found, roster, uploads];
  const course: Course | undefined = found.value &&
    roster.value &&
    uploads.value && {
      competition: found.value,
      roster: roster.value.members,
      uploads: uploads.value.submissions,
      reload() {
        for (const part of parts) part.reload();
      },
    };
  const tabs = TABS.filter((name) => name !== "final" || found.value?.format === "ladder");
  const tab = tabs.find((name) => name === given.tab) ?? "overview";
  const onInvited = (added: Invited[]) =>
    setInvited((held) => [...held.filter(({ name }) => !added.some((other) => other.name === name)), ...added]);
  return (
    <Page
      title={id}
      lead={
        found.value && (
          <>
            {gameTitle(found.value.game)} {found.value.format} <Tags of={found.value} />
          </>
        )
      }
      actions={found.value && <a href={links.competition(id)}>Leaderboard</a>}
    >
      <Loaded from={{ ...found, value: course, failure: parts.find((part) => part.failure)?.failure }} lines={8}>
        {(loaded) => (
          <>
            <Tabs
              label={`Organising ${id}`}
              tabs={tabs.map((name) => ({
                text: capitalized(name),
                href: links.organise(id) + query({ from: given.from, tab: name }),
                current: name === tab,
              }))}
            />
            {invited.length > 0 && <Links competition={id} invited={invited} onDone={() => setInvited([])} />}
            {tab === "overview" && <Overview {...loaded} />}
            {tab === "roster" && <Roster course={loaded} onInvited={onInvited} />}
            {tab === "entries" && <Entries {...loaded} />}
            {tab === "final" && <Final of={loaded.competition} />}
            {tab === "similar" && <Similar competition={loaded.competition} />}
            {tab === "grades" && <Grades competition={loaded.competition} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Final({ of }: { of: Competition }) {
  const { route } = useLocation();
  const lead = `A final is a competition of its own. It takes over the roster and the entries of ${of.id} once every deadline has passed, and its results are hidden until you release them.`;
  return (
    <Panel title="A final" lead={lead}>
      <Create finalOf={of} onMade={({ id }) => route(links.organise(id) + query({ from: of.id }))} />
    </Panel>
  );
}
