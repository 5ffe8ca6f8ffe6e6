import { useEffect } from "preact/hooks";
import { useLocation } from "preact-iso";
import { gameTitle } from "../format";
import { links } from "../links";
import { useAddress } from "../ui/address";
import { useAttempt } from "../ui/Form";
import { Page } from "../ui/Page";
import { Empty, Loading } from "../ui/states";
import { GAMES } from "./games";
import { takeSeat } from "./tickets";

/** Opens a table and goes to it. The opponent takes every seat but yours and your friends'. */
export function NewTable() {
  const { route } = useLocation();
  const { game = "leduc", opponent = "cfr+", friends = "0" } = useAddress().given;
  const { attempt, problem } = useAttempt();
  useEffect(() => {
    let here = true;
    const seats = GAMES.find(({ name }) => name === game)?.players ?? 2;
    const agents = Array.from({ length: seats - 1 - Math.max(0, Number(friends)) }, () => opponent);
    attempt(async () => {
      const { table } = await takeSeat("/api/tables", { game, agents });
      if (here) route(links.table(table), true);
    });
    return () => {
      here = false;
    };
  }, [game, opponent, friends]);
  return (
    <Page narrow title={gameTitle(game)} lead={problem ? undefined : "Setting the table."}>
      {problem ? <NoTable why={problem} /> : <Loading lines={6} />}
    </Page>
  );
}

export function NoTable({ why }: { why: string }) {
  return (
    <div role="alert">
      <Empty title={why}>
        <a href={links.home}>Choose a new table</a>
      </Empty>
    </div>
  );
}
