import { significant } from "../format";
import { Mixes, type Share } from "../poker/Mix";
import { Panel } from "../ui/Page";
import { Empty } from "../ui/states";
import type { Leak, Report } from "./types";

export function Leaks({ report: { leaks, leaksKind } }: { report: Report }) {
  const lead =
    leaksKind === "learnt-model"
      ? "They are those of a model learnt from its play, so the frequencies are estimates."
      : "The decisions whose repair lowers its exploitability most.";
  return (
    <Panel title="Its worst leaks" lead={lead}>
      {leaks.length === 0 ? (
        <Empty title="No leak was found.">No single decision stands out as worth repairing.</Empty>
      ) : (
        <ol class="repairs">
          {leaks.map(({ infoset, chipsPerHand, played, repaired, description, bestResponse }) => (
            <li key={infoset} class="stack tight">
              <div class="row apart">
                <code>{infoset}</code>
                <strong class="small">{significant(chipsPerHand)} chips per hand</strong>
              </div>
              <p>{description}</p>
              <Mixes of={{ "It plays": shares(played), Repaired: shares(repaired) }} />
              <p class="quiet small">{bestResponse}</p>
            </li>
          ))}
        </ol>
      )}
    </Panel>
  );
}

/** Where there is nothing to fold to, a call is a check and a raise is a bet. */
function shares({ fold, call = 0, raise = 0 }: Leak["played"]): Share[] {
  const facing = fold !== undefined;
  return [
    { action: "f", verb: "fold", share: fold ?? 0 },
    { action: "c", verb: facing ? "call" : "check", share: call },
    { action: "r", verb: facing ? "raise" : "bet", share: raise },
  ];
}
