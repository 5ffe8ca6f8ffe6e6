package org.pokerarena.solver.poker;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pokerarena.solver.input.InputException;

/**
 * A limit poker game for two or three players, with one hole card each and at most one board card.
 *
 * @param stakes what each seat brings, in seat order
 */
public record Rules(String name, Deck deck, List<Stake> stakes, List<Round> rounds) {
    private static final int JACK = 9;
    private static final Stake ANTE = new Stake(1, Stake.UNLIMITED);
    private static final List<Round> ONE_BET = List.of(new Round(1, 1, 0, false));
    private static final List<Round> LEDUC_ROUNDS = List.of(new Round(2, 2, 0, false), new Round(4, 2, 0, true));

    public static final Rules KUHN = new Rules("kuhn", new Deck(JACK, 3, 1), antes(2), ONE_BET);
    public static final Rules LEDUC = new Rules("leduc", new Deck(JACK, 3, 2), antes(2), LEDUC_ROUNDS);
    public static final Rules KUHN3 = new Rules("kuhn3", new Deck(JACK, 4, 1), antes(3), ONE_BET);
    public static final Rules LEDUC13 = new Rules("leduc13", Deck.topRanks(13, 2), antes(2), LEDUC_ROUNDS);
    public static final List<Rules> BUILT_IN = List.of(KUHN, LEDUC, KUHN3, LEDUC13);

    /**
     * A seat's chips at the start of every hand.
     *
     * @param blind what it must put in before the deal
     * @param stack the most that it can put in, blind included
     */
    public record Stake(int blind, int stack) {
        public static final int UNLIMITED = Integer.MAX_VALUE;

        public Stake {
            require(blind >= 0, "a blind cannot be negative");
            require(blind <= stack, "a blind cannot be larger than its stack");
        }
    }

    /**
     * A round of betting.
     *
     * @param maxRaises how many raises the round allows, its first bet included
     * @param showsBoard whether the board card is turned before it
     */
    public record Round(int raiseSize, int maxRaises, int firstSeat, boolean showsBoard) {
        public Round {
            require(raiseSize >= 0 && maxRaises >= 0, "the size and number of raises cannot be negative");
        }
    }

    public Rules {
        stakes = List.copyOf(stakes);
        rounds = List.copyOf(rounds);
        int players = stakes.size();
        require(players == 2 || players == 3, "a game has two or three players");
        require(rounds.size() == 1 || rounds.size() == 2, "a game has one or two rounds");
        int boardCards = 0;
        for (Round round : rounds) {
            require(round.firstSeat() >= 0 && round.firstSeat() < players, "a round's first player is not seated");
            boardCards += round.showsBoard() ? 1 : 0;
        }
        require(boardCards <= 1, "a game has at most one board card");
        require(players + boardCards <= deck.size(), "the deck has too few cards for one deal");
        boolean anyCanAct = false;
        for (Stake stake : stakes) {
            anyCanAct |= stake.blind() < stake.stack();
        }
        require(anyCanAct, "every stack is used up by its blind, so nobody can act");
    }

    /** The built-in game of that name, in any letter case. */
    public static Optional<Rules> builtIn(String name) {
        return BUILT_IN.stream()
                .filter(rules -> rules.name.equalsIgnoreCase(name))
                .findFirst();
    }

    public int players() {
        return stakes.size();
    }

    public boolean hasBoard() {
        return boardShowsIn(rounds.size() - 1);
    }

    /** Whether the board card lies face up during that round. */
    boolean boardShowsIn(int round) {
        return rounds.get(0).showsBoard() || rounds.get(round).showsBoard();
    }

    /** Whether the two differ at most in their own names and the names of their cards. */
    public boolean playsLike(Rules other) {
        return deck.ranks() == other.deck.ranks()
                && deck.suits() == other.deck.suits()
                && stakes.equals(other.stakes)
                && rounds.equals(other.rounds);
    }

    private static List<Stake> antes(int players) {
        return Collections.nCopies(players, ANTE);
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new InputException(problem);
        }
    }
}
