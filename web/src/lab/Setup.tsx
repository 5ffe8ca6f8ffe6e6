import { useLocation } from "preact-iso";
import { gameTitle } from "../format";
import { useAddress } from "../ui/address";
import { Form } from "../ui/Form";
import { type Menu, start } from "./run";

const USUAL = { game: "leduc", algorithms: "cfr,cfr+,dcfr,mccfr", seconds: "2" };
const SECONDS = [1, 2, 5, 10];
const ITERATIONS = [10, 100, 1000, 10_000, 100_000];
const ABOUT: Record<string, string> = {
  cfr: "regret matching",
  "cfr+": "regrets floored at zero",
  lcfr: "linear weights",
  dcfr: "old regrets discounted",
  "pcfr+": "predicts the next regret",
  mccfr: "external sampling",
  "mccfr-chance": "samples the cards",
  "mccfr-outcome": "samples one play",
  escher: "no importance weights",
  "fictitious-play": "best responses",
  mcts: "does not converge",
  egt: "excessive gap technique",
  "mirror-prox": "extragradient steps",
};

/** The plan of the next run, which is kept in the address. */
export function Setup({ menu: { games, mostAlgorithms, mostSeconds } }: { menu: Menu }) {
  const { route } = useLocation();
  const { given, set, linkTo } = useAddress();
  const wished: Partial<Record<string, string>> = { ...USUAL, ...given };
  const offer = games.find(({ game }) => game === wished.game) ?? games[0];
  if (!offer) return null;
  const algorithms = offer.algorithms.filter((name) => wished.algorithms?.split(",").includes(name));
  const seconds = SECONDS.find((known) => known === Number(wished.seconds)) ?? Number(USUAL.seconds);
  const iterations = ITERATIONS.find((known) => known === Number(wished.iterations));
  const toggled = (name: string) =>
    algorithms.includes(name) ? algorithms.filter((other) => other !== name) : [...algorithms, name];
  const send = async () => {
    route(linkTo({ run: await start({ game: offer.game, algorithms, seconds, iterations }) }));
    scrollTo({ top: 0 });
  };
  return (
    <Form button="Start" send={send}>
      <label>
        Game
        <select value={offer.game} onChange={(event) => set({ game: event.currentTarget.value })}>
          {games.map(({ game }) => (
            <option key={game} value={game}>
              {gameTitle(game)}
            </option>
          ))}
        </select>
        {offer.players > 2 && <small>With three players, no method is sure to reach an equilibrium.</small>}
      </label>
      <fieldset class="lab-algorithms">
        <legend>Algorithms, up to {mostAlgorithms}</legend>
        {offer.algorithms.map((name) => (
          <label key={name}>
            <input
              type="checkbox"
              value={name}
              checked={algorithms.includes(name)}
              disabled={algorithms.length >= mostAlgorithms && !algorithms.includes(name)}
              onChange={() => set({ algorithms: toggled(name).join(",") })}
            />
            {name} <small>{ABOUT[name]}</small>
          </label>
        ))}
      </fieldset>
      <div class="lab-limits">
        <label>
          Seconds each
          <select value={seconds} onChange={(event) => set({ seconds: event.currentTarget.value })}>
            {SECONDS.filter((option) => option <= mostSeconds).map((option) => (
              <option key={option}>{option}</option>
            ))}
          </select>
        </label>
        <label>
          Most iterations
          <select value={iterations ?? ""} onChange={(event) => set({ iterations: event.currentTarget.value || null })}>
            <option value="">No limit</option>
            {ITERATIONS.map((option) => (
              <option key={option} value={option}>
                {option.toLocaleString("en")}
              </option>
            ))}
          </select>
        </label>
      </div>
    </Form>
  );
}
