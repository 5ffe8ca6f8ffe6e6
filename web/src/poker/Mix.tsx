import { Fragment } from "preact";
import { percent } from "../format";
import type { Action } from "./scene";
import "./poker.css";

export interface Share {
  action: Action;
  verb: string;
  share: number;
}

/** How often each action is taken, as one bar. A part is labelled as fully as its width allows. */
export function Mix({ shares }: { shares: Share[] }) {
  const taken = shares.filter(({ share }) => share >= 0.005);
  const words = taken.map(({ verb, share }) => `${verb} ${percent(share)}`).join(", ");
  return (
    <span class="mix" role="img" aria-label={words} title={words}>
      {taken.map(({ action, verb, share }) => (
        <span key={action} data-action={action} style={{ flexGrow: share }}>
          <span class="full">
            {verb} {percent(share)}
          </span>
          <span class="brief">{action.toUpperCase()}</span>
        </span>
      ))}
    </span>
  );
}

/** Mixes of one decision, one above another, each beside whose it is. */
export function Mixes({ of }: { of: Record<string, Share[]> }) {
  return (
    <dl class="facts small">
      {Object.entries(of).map(([whose, shares]) => (
        <Fragment key={whose}>
          <dt>{whose}</dt>
          <dd>
            <Mix shares={shares} />
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
