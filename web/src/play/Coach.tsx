import { links } from "../links";
import { Verdict } from "../poker/Verdict";
import { ShortRules } from "../rules/Rules";
import { Panel } from "../ui/Page";
import { Empty } from "../ui/states";
import type { Cursor } from "./cursor";
import type { Company } from "./messages";

interface Props {
  company: Company;
  cursor: Cursor;
  onHints: (on: boolean) => void;
}

export function Coach({ company, cursor, onHints }: Props) {
  const { hand, step, steps } = cursor;
  const caughtUp = steps === hand.scenes.length - 1;
  const decisions = !caughtUp ? [] : hand.hint ? [hand.hint] : hand.decisions;
  const alone = company.players.filter(({ person }) => person).length === 1;
  const newcomer = hand.hand === 0 && decisions.length === 0;
  return (
    <Panel
      title={newcomer ? "How to play" : "Coach"}
      actions={
        alone && (
          <label>
            <input type="checkbox" checked={company.hints} onChange={(event) => onHints(event.currentTarget.checked)} />
            Live hints{company.rated && " (unrated)"}
          </label>
        )
      }
    >
      {company.hints && company.rated && (
        <p class="notice caution small">
          Hints start with the next hand, and from then on this sitting is unrated. The hands so far still count.
        </p>
      )}
      {newcomer && <ShortRules game={company.game} />}
      {!newcomer && decisions.length === 0 && (
        <Empty title="The hand is in play.">When it ends, you will see what each of your choices was worth.</Empty>
      )}
      {decisions.map((decision) => (
        <div key={decision.step} class="judged" data-current={step < steps && decision.step === step}>
          <Verdict decision={decision} />
        </div>
      ))}
      {decisions.length > 0 && (
        <p class="quiet small">
          Chips are what a choice wins or loses on average, beside the <a href={links.rules}>equilibrium</a>'s mix,{" "}
          {company.knowsOpponents ? "against this opponent" : "if your opponent played the equilibrium"}.
        </p>
      )}
    </Panel>
  );
}
