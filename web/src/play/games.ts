import { useResource } from "../api/resource";
import { path } from "../links";

export const GAMES = [
  { name: "kuhn", short: "Kuhn", players: 2, pitch: "Three cards and one bet. Learn it in a minute." },
  { name: "leduc", short: "Leduc", players: 2, pitch: "Six cards, a board and two rounds. Real poker, in small." },
  { name: "kuhn3", short: "Kuhn for three", players: 3, pitch: "Four cards, one bet and two opponents." },
];

export const GAME_CHOICES = GAMES.map(({ name, short }) => [name, short] as const);

/** Whether a person may sit down to a game on this page. */
export function isPlayable(game: string): boolean {
  return GAMES.some(({ name }) => name === game);
}

/** From the easiest to beat to the hardest. */
const HOUSE: Record<string, string> = {
  random: "Picks any move",
  "always-call": "Never folds, never bets",
  "always-raise": "Bets whenever it can",
  mcts: "Searches, but cannot bluff well",
  "fictitious-play": "Solid, with small leaks",
  mccfr: "Trained on sampled hands",
  cfr: "The classic solver",
  "cfr+": "All but unbeatable",
  exploiter: "Learns your habits",
};

export interface Opponent {
  name: string;
  owner: string | null;
}

export function useOpponents(game: string) {
  return useResource<{ opponents: Opponent[] }>(path`/api/games/${game}/opponents`);
}

export function about({ name, owner }: Opponent): string {
  return owner ? `Published by ${owner}` : (HOUSE[name] ?? "Published");
}

/** House agents by strength, and then the others as they came. */
export function inOrder(opponents: Opponent[]): Opponent[] {
  const order = Object.keys(HOUSE);
  const place = ({ name }: Opponent) => (order.includes(name) ? order.indexOf(name) : order.length);
  return opponents.toSorted((one, other) => place(one) - place(other));
}
