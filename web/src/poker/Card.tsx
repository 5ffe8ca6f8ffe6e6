import { rankName } from "./words";
import "./poker.css";

const SUITS: Record<string, { symbol: string; name: string; red: boolean }> = {
  c: { symbol: "♣", name: "clubs", red: false },
  d: { symbol: "♦", name: "diamonds", red: true },
  h: { symbol: "♥", name: "hearts", red: true },
  s: { symbol: "♠", name: "spades", red: false },
};

/** Asks for a suit's text form, which a phone would otherwise draw as an emoji. */
const AS_TEXT = "\ufe0e";

/** A card such as `Ks`, a rank such as `K`, or null for one that lies face down. A mini card fits a line of text. */
export function Card({ card, mini }: { card: string | null; mini?: boolean }) {
  const size = mini ? "card mini" : "card";
  if (!card) return <span class={`${size} back`} role="img" aria-label="A hidden card" />;
  const suit = SUITS[card.charAt(1)];
  const label = suit ? `${rankName(card)} of ${suit.name}` : rankName(card);
  return (
    <span class={suit?.red ? `${size} red` : size} role="img" aria-label={label}>
      <b>{card.charAt(0)}</b>
      {suit && <i>{suit.symbol + AS_TEXT}</i>}
    </span>
  );
}
