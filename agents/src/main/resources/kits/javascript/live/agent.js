import { CALL, FOLD, RAISE, runLive } from "./arena.js";

/**
 * Your move: one of view.legal.
 * @param {import("./arena.js").View} view
 * @returns {import("./arena.js").Action}
 */
function act(view) {
  const hasPair = view.board?.rank === view.card.rank;
  const isStrong = hasPair || view.card.rank === view.rules.ranks.length - 1;

  if (isStrong && view.legal.includes(RAISE)) {
    return Math.random() < 0.8 ? RAISE : CALL;
  }
  if (!isStrong && view.card.rank === 0 && view.legal.includes(FOLD)) {
    return Math.random() < 0.9 ? FOLD : CALL;
  }
  return CALL;
}

/**
 * Called after each hand. Learn about your opponent here, if you like.
 * @param {import("./arena.js").Result} _result
 */
function handOver(_result) {}

const handsAtOnce = 1;
runLive(act, handOver, handsAtOnce);
