import random

import arena
from arena import CALL, FOLD, RAISE, Action, Result, View


def act(view: View) -> Action:
    """Your move: one of view.legal."""
    has_pair = view.board is not None and view.board.rank == view.card.rank
    is_strong = has_pair or view.card.rank == len(view.rules.ranks) - 1

    if is_strong and RAISE in view.legal:
        return RAISE if random.random() < 0.8 else CALL
    if not is_strong and view.card.rank == 0 and FOLD in view.legal:
        return FOLD if random.random() < 0.9 else CALL
    return CALL


def hand_over(result: Result) -> None:
    """Called after each hand. Learn about your opponent here, if you like."""


if __name__ == "__main__":
    arena.run_live(act, hand_over, hands_at_once=1)
