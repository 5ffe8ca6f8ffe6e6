package org.pokerarena.solver.poker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The public side of a hand: who has put in what, and whose turn it is. Immutable, and written as on the wire. */
public final class Betting {
    /** The ACPC's limit, which is all that ends the raising in a game file with no {@code maxRaises}. */
    private static final int MAX_ACTIONS_IN_ROUND = 64;

    private static final int NOBODY = -1;

    private final Rules rules;
    private final String text;
    private final int round;
    private final int actor;
    private final int[] spent;
    private final int level;
    private final int folded;
    private final int waiting;

    /**
     * Makes a state.
     *
     * @param level what a seat must have put in to stay in the hand
     * @param folded one bit for each seat that has folded
     * @param waiting one bit for each seat that must still act in this round; none once the hand is over
     * @param from the first seat that may have the turn
     */
    private Betting(Rules rules, String text, int round, int[] spent, int level, int folded, int waiting, int from) {
        this.rules = rules;
        this.text = text;
        this.round = round;
        this.spent = spent;
        this.level = level;
        this.folded = folded;
        this.waiting = waiting;
        this.actor = waiting == 0 ? NOBODY : firstOf(waiting, from, spent.length);
    }

    /** The betting once the blinds are in. */
    public static Betting start(Rules rules) {
        int[] spent = new int[rules.players()];
        int level = 0;
        for (int seat = 0; seat < spent.length; seat++) {
            spent[seat] = rules.stakes().get(seat).blind();
            level = Math.max(level, spent[seat]);
        }
        int opener = rules.rounds().get(0).firstSeat();
        return new Betting(rules, "", 0, spent, level, 0, ableToAct(rules, spent, 0), opener);
    }

    /** Replays text such as {@code rc/r}, whose slashes are optional. Empty if any action is unknown or illegal. */
    public static Optional<Betting> parse(Rules rules, String text) {
        Betting betting = start(rules);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != '/') {
                Optional<Action> action = Action.parse(text.charAt(i));
                if (action.isEmpty() || !betting.allows(action.get())) {
                    return Optional.empty();
                }
                betting = betting.after(action.get());
            }
        }
        return Optional.of(betting);
    }

    public Rules rules() {
        return rules;
    }

    /** The round being played, or the one in which the hand ended, from 0. */
    public int round() {
        return round;
    }

    public boolean isOver() {
        return actor == NOBODY;
    }

    /** Whether the hand is over with more than one seat still in it. */
    public boolean isShowdown() {
        return isOver() && spent.length - Integer.bitCount(folded) > 1;
    }

    public boolean isTurnOf(int seat) {
        return !isOver() && actor == seat;
    }

    /** The seat whose turn it is, in a hand that is not over. */
    public int actor() {
        if (isOver()) {
            throw new IllegalStateException("Nobody acts after " + text);
        }
        return actor;
    }

    public boolean boardShows() {
        return rules.boardShowsIn(round);
    }

    public boolean hasFolded(int seat) {
        return (folded & 1 << seat) != 0;
    }

    /** The chips that a seat has put in during the whole hand. */
    public int spent(int seat) {
        return spent[seat];
    }

    public int pot() {
        int pot = 0;
        for (int chips : spent) {
            pot += chips;
        }
        return pot;
    }

    /** The chips that a legal action would add to the pot. */
    public int cost(Action action) {
        return after(action).spent(actor) - spent(actor);
    }

    /** The legal ones of fold, call and raise, in that order. Folding is legal only when facing a bet. */
    public List<Action> legalActions() {
        List<Action> legal = new ArrayList<>(3);
        for (Action action : List.of(Action.FOLD, Action.CALL, Action.RAISE)) {
            if (allows(action)) {
                legal.add(action);
            }
        }
        return legal;
    }

    public boolean allows(Action action) {
        if (isOver()) {
            return false;
        }
        if (action == Action.FOLD) {
            return spent[actor] != level;
        }
        return action == Action.CALL || canRaise();
    }

    /** The betting after the actor's move, which must be legal. */
    public Betting after(Action action) {
        if (!allows(action)) {
            throw new IllegalArgumentException("Cannot " + action + " after \"" + text + "\"");
        }
        int stack = rules.stakes().get(actor).stack();
        int newLevel = level;
        if (action == Action.RAISE) {
            // As at the ACPC dealer, a raise that the stack cannot cover sets the level to that stack.
            newLevel = Math.min(level + rules.rounds().get(round).raiseSize(), stack);
        }
        int[] newSpent = spent.clone();
        int newFolded = folded;
        if (action == Action.FOLD) {
            newFolded |= 1 << actor;
        } else {
            newSpent[actor] = Math.min(newLevel, stack);
        }
        int able = ableToAct(rules, newSpent, newFolded);
        int newWaiting = (action == Action.RAISE ? able : waiting) & ~(1 << actor);
        String newText = text + action.symbol();
        int newRound = round;
        int from = actor + 1;
        if (spent.length - Integer.bitCount(newFolded) == 1) {
            newWaiting = 0;
        } else if (newWaiting == 0 && round + 1 < rules.rounds().size()) {
            newRound++;
            newText += '/';
            newWaiting = Integer.bitCount(able) > 1 ? able : 0;
            from = rules.rounds().get(newRound).firstSeat();
        }
        return new Betting(rules, newText, newRound, newSpent, newLevel, newFolded, newWaiting, from);
    }

    /** The actions taken so far, in order. */
    public List<Action> actions() {
        List<Action> actions = new ArrayList<>(text.length());
        for (int i = 0; i < text.length(); i++) {
            Action.parse(text.charAt(i)).ifPresent(actions::add);
        }
        return actions;
    }

    private boolean canRaise() {
        int roundStart = text.lastIndexOf('/') + 1;
        int raises = 0;
        for (int i = roundStart; i < text.length(); i++) {
            raises += text.charAt(i) == Action.RAISE.symbol() ? 1 : 0;
        }
        return raises < rules.rounds().get(round).maxRaises()
                && text.length() - roundStart + spent.length <= MAX_ACTIONS_IN_ROUND
                && Integer.bitCount(ableToAct(rules, spent, folded)) > 1;
    }

    /** One bit for each seat that has neither folded nor gone all in. */
    private static int ableToAct(Rules rules, int[] spent, int folded) {
        int able = 0;
        for (int seat = 0; seat < spent.length; seat++) {
            able |= spent[seat] < rules.stakes().get(seat).stack() ? 1 << seat : 0;
        }
        return able & ~folded;
    }

    private static int firstOf(int seats, int from, int players) {
        int seat = from % players;
        while ((seats & 1 << seat) == 0) {
            seat = (seat + 1) % players;
        }
        return seat;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Betting that && text.equals(that.text) && rules.equals(that.rules);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The actions' letters, with a slash as soon as a round ends: {@code rc/r}. */
    @Override
    public String toString() {
        return text;
    }
}
