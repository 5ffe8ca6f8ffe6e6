import { useEffect, useState } from "preact/hooks";
import { useAddress } from "../ui/address";
import type { Hand, Request } from "./messages";
import type { Sitting } from "./sitting";

export interface Cursor {
  hand: Hand;
  /** How many of the hand's moves the table shows, and how many it could. */
  step: number;
  steps: number;
  /** Whether the person has gone back from the present. A preview does not count. */
  inThePast: boolean;
  goTo(hand: number, step: number): void;
  preview(step: number | null): void;
  toThePresent(): void;
}

/** Where in the sitting the page is looking. Anywhere but the present is in the address. */
export function useCursor(sitting: Sitting, live: Hand, send: (request: Request) => void): Cursor {
  const { given, set } = useAddress();
  const [previewed, preview] = useState<number | null>(null);
  const wanted = Number(given.hand) - 1;
  const earlier = Number.isInteger(wanted) && wanted >= 0 && wanted < live.hand;
  useEffect(() => {
    if (earlier && sitting.connected) send({ type: "recall", hand: wanted });
  }, [earlier, wanted, sitting.connected]);

  const hand = earlier && sitting.recalled?.hand === wanted ? sitting.recalled : live;
  const steps = hand === live ? sitting.shown : hand.scenes.length - 1;
  const chosen = hand.hand === wanted ? Math.max(0, Math.min(steps, Math.floor(Number(given.step)) || 0)) : steps;
  const toThePresent = () => set({ hand: null, step: null });
  return {
    hand,
    step: Math.min(steps, previewed ?? chosen),
    steps,
    inThePast: hand !== live || chosen < steps,
    goTo: (number, step) =>
      number === live.hand && step >= sitting.shown ? toThePresent() : set({ hand: number + 1, step }),
    preview,
    toThePresent,
  };
}
