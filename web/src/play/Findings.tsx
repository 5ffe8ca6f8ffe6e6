import { capitalized, count } from "../format";
import { Mixes } from "../poker/Mix";
import { Panel } from "../ui/Page";
import type { Habit, Summary } from "./messages";

interface Props {
  summary: Summary;
  /** Shows a mistake on the table, for as long as the table is open. */
  onMistake?: (hand: number, step: number) => void;
}

export function Findings({ summary: { mistakes, mistakeCount, habits }, onMistake }: Props) {
  function show(hand: number, step: number) {
    onMistake?.(hand, step);
    scrollTo(0, 0);
  }
  return (
    <div class="stack">
      <Panel
        title="Biggest mistakes"
        lead={
          mistakeCount ? `${count(mistakeCount, "mistake")} so far, with the chips that each cost.` : "None so far."
        }
      >
        {mistakeCount > 0 && (
          <ol class="mistakes">
            {mistakes.map(({ hand, decision: { step, situation, options, chosen, gain } }) => (
              <li key={`${hand}/${step}`}>
                <button type="button" disabled={!onMistake} onClick={() => show(hand, step)}>
                  <b class="loss">−{(-gain).toFixed(2)}</b>
                  <span>
                    {capitalized(options.find(({ move }) => move.action === chosen)?.move.verb ?? "")}, {situation}
                  </span>
                  <span class="quiet small">Hand {hand + 1}</span>
                </button>
              </li>
            ))}
          </ol>
        )}
      </Panel>
      <Panel
        title="Exploitable habits"
        lead={
          habits.length
            ? "What an opponent who noticed could win, in chips a hand, if you keep to them."
            : "None yet. A habit shows once you have been in the same spot a few times."
        }
      >
        {habits.map((habit) => (
          <Frequency key={habit.infoset} habit={habit} />
        ))}
      </Panel>
    </div>
  );
}

function Frequency({ habit: { situation, times, shares, chipsPerHand } }: { habit: Habit }) {
  const mix = (whose: "played" | "equilibrium") => shares.map((part) => ({ ...part.move, share: part[whose] }));
  return (
    <div class="habit">
      <p>
        {capitalized(situation)} <b class="loss">−{chipsPerHand.toFixed(3)}</b>
      </p>
      <Mixes of={{ [`You, ${times} times`]: mix("played"), Equilibrium: mix("equilibrium") }} />
    </div>
  );
}
