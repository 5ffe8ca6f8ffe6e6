import type { ComponentChildren } from "preact";
import { chips } from "../format";
import { Card } from "./Card";
import type { Scene } from "./scene";
import { label } from "./words";
import "./felt.css";

const TALLEST_PILE = 6;

interface Props {
  scene: Scene;
  /** By seat. */
  names: string[];
  /** The seat that is drawn nearest to the reader. */
  near: number;
  /** A line under a seat's name. */
  note?: (seat: number) => ComponentChildren;
}

/** The table. Give it a key for each hand, and its cards are dealt anew. */
export function Felt({ scene, names, near, note }: Props) {
  const players = scene.seats.length;
  const seat = (after: number) => {
    const at = (near + after) % players;
    return <Seat key={at} scene={scene} seat={at} name={names[at] ?? ""} note={note?.(at)} />;
  };
  return (
    <div class="felt">
      <div class="far">{scene.seats.slice(1).map((_, other) => seat(other + 1))}</div>
      <div class="middle">
        <span class="pot">
          <Chips amount={scene.pot} />
          <span>
            Pot <b>{scene.pot}</b>
          </span>
        </span>
        {scene.board ? <Card card={scene.board} /> : scene.hasBoard && <span class="slot">Board</span>}
      </div>
      <div class="near">{seat(0)}</div>
    </div>
  );
}

function Seat({ scene, seat, name, note }: { scene: Scene; seat: number; name: string; note: ComponentChildren }) {
  const place = scene.seats[seat];
  if (!place) return null;
  const last = scene.moves.findLast((move) => move.seat === seat);
  const fresh = last && (place.folded || last.round === scene.round || last === scene.moves.at(-1));
  const won = scene.result?.chips[seat];
  return (
    <fieldset class="seat" aria-label={name} data-turn={scene.actor === seat} data-folded={place.folded}>
      <Card key={place.card} card={place.card} />
      <div class="beside">
        <div class="plate">
          <b>{name}</b>
          <span>{note ?? `${place.spent} in the pot`}</span>
        </div>
        <div class="said">
          {fresh && (
            <span key={scene.moves.indexOf(last)} data-action={last.action}>
              {label(last)}
            </span>
          )}
          {!!won && <span class={won > 0 ? "won" : "lost"}>{chips(won)}</span>}
        </div>
      </div>
    </fieldset>
  );
}

function Chips({ amount }: { amount: number }) {
  const shown = Math.min(amount, 5 * TALLEST_PILE);
  const piles = Array.from({ length: Math.ceil(shown / TALLEST_PILE) }, (_, pile) =>
    Math.min(TALLEST_PILE, shown - pile * TALLEST_PILE),
  );
  return (
    <span class="chips">
      {piles.map((height, pile) => (
        <span key={pile} class="pile">
          {Array.from({ length: height }, (_, chip) => (
            <i key={chip} />
          ))}
        </span>
      ))}
    </span>
  );
}
