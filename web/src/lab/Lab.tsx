import { useResource } from "../api/resource";
import { useAddress } from "../ui/address";
import { Page, Panel } from "../ui/Page";
import { Empty, Loaded } from "../ui/states";
import { Race } from "./Race";
import type { Menu } from "./run";
import { Setup } from "./Setup";
import "./lab.css";

export function Lab() {
  const menu = useResource<Menu>("/api/lab");
  const { run } = useAddress().given;
  return (
    <Page title="The lab" lead="Race solvers towards an equilibrium, then play what they found.">
      <div class="with-aside">
        {run ? (
          <Race key={run} id={run} />
        ) : (
          <div class="lab-idle panel">
            <Empty title="Pick a game and some algorithms.">
              You will watch each one's exploitability fall: what an opponent could gain by knowing its strategy. At an
              equilibrium that is 0.
            </Empty>
          </div>
        )}
        <Panel title="A new run">
          <Loaded from={menu} lines={8}>
            {(offered) => <Setup menu={offered} />}
          </Loaded>
        </Panel>
      </div>
    </Page>
  );
}
