import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useResource } from "../api/resource";
import { count } from "../format";
import type { Match } from "../leaderboard/results";
import { Copy } from "../ui/Copy";
import { Panel } from "../ui/Page";
import { Loaded } from "../ui/states";
import { logName } from "./Logs";
import { apiOf } from "./review";

const noteKey = ({ id }: Match) => `arena.hash.${id}`;

/** Keeps the hash that the arena showed while a match was in play, for as long as the tab is open. */
export function noteHash(match: Match) {
  if (match.seedHash) sessionStorage.setItem(noteKey(match), match.seedHash);
}

export function Fairness({ match }: { match: Match }) {
  const [earlier, setEarlier] = useState(() => sessionStorage.getItem(noteKey(match)) ?? "");
  const [asked, setAsked] = useState(false);
  const deals = useResource<{ hands: number; problem: string | null }>(asked ? `${apiOf(match)}/fairness` : null);
  const hash = useSha256(match.seed ?? "");
  const promised = earlier.trim().toLowerCase();
  const held = /^[0-9a-f]{64}$/.test(promised) ? promised : match.seedHash;
  return (
    <Panel title="Was it fair?" lead="One secret seed dealt every card, and its hash was public before the first hand.">
      <h3>The seed, checked by your browser</h3>
      <Copy label="The seed" text={match.seed ?? ""} />
      <label>
        The hash from before the match, if you kept it
        <input
          class="hash"
          spellcheck={false}
          value={earlier}
          onInput={(event) => setEarlier(event.currentTarget.value)}
        />
      </label>
      {hash === null && <p class="quiet small">A browser hashes only over HTTPS, so use the command below.</p>}
      {hash && promised && (
        <Finding sound={hash === promised}>
          {hash === promised
            ? "The seed has that hash, so it was fixed before the match."
            : "The seed does not have that hash. A match that is begun again, as after a restart, gets a new seed."}
        </Finding>
      )}
      {hash && !promised && (
        <Finding sound={hash === match.seedHash}>
          The seed {hash === match.seedHash ? "has" : "does not have"} the hash that the arena shows now. Only a hash
          from before the match shows that it was fixed then.
        </Finding>
      )}
      <h3>The deals, checked by the arena</h3>
      {asked ? (
        <Loaded from={deals} lines={1}>
          {({ hands, problem }) => (
            <Finding sound={!problem}>
              {problem
                ? `After ${count(hands, "sound hand")}, ${problem}.`
                : `The arena dealt ${count(hands, "hand")} again from the seed, and every card and payment agrees.`}
            </Finding>
          )}
        </Loaded>
      ) : (
        <div>
          <button type="button" onClick={() => setAsked(true)}>
            Check every deal
          </button>
        </div>
      )}
      <h3>Both, checked by you</h3>
      <p class="quiet small">That is the arena checking itself. To take nothing on trust, download the log and run:</p>
      <Copy label="The command that checks the log" text={`./arena verify ${logName(match)} --hash ${held}`} />
    </Panel>
  );
}

function Finding({ sound, children }: { sound: boolean; children: ComponentChildren }) {
  return (
    <p class="small" role="status">
      <span class={sound ? "tag gain" : "tag loss"}>{sound ? "Agrees" : "Differs"}</span> {children}
    </p>
  );
}

/** The hash of some bytes, both in hexadecimal. It is null on a page without HTTPS, which has no such function. */
function useSha256(hex: string) {
  const [hash, setHash] = useState<string | null>();
  useEffect(() => {
    if (!crypto.subtle) return setHash(null);
    const bytes = Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
    crypto.subtle
      .digest("SHA-256", bytes)
      .then((digest) =>
        setHash(Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("")),
      );
  }, [hex]);
  return hash;
}
