package org.pokerarena.solver.poker;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A playing card, written as {@code Ks}.
 *
 * @param rank 0 for a two, up to 12 for an ace
 * @param suit 0 to 3, for clubs, diamonds, hearts and spades
 */
public record Card(int rank, int suit) {
    static final String RANKS = "23456789TJQKA";
    static final String SUITS = "cdhs";

    private static final String[] RANK_NAMES = new String[RANKS.length()];
    private static final String[][] NAMES = new String[RANKS.length()][SUITS.length()];

    static {
        for (int rank = 0; rank < RANKS.length(); rank++) {
            RANK_NAMES[rank] = RANKS.substring(rank, rank + 1);
            for (int suit = 0; suit < SUITS.length(); suit++) {
                NAMES[rank][suit] = RANK_NAMES[rank].concat(SUITS.substring(suit, suit + 1));
            }
        }
    }

    public Card {
        if (rank < 0 || rank >= RANKS.length() || suit < 0 || suit >= SUITS.length()) {
            throw new IllegalArgumentException("No card has rank " + rank + " and suit " + suit);
        }
    }

    /** Reads a rank and a suit, in either case. */
    public static Optional<Card> parse(String text) {
        return text.length() == 2 ? parse(text.charAt(0), text.charAt(1)) : Optional.empty();
    }

    public static Optional<Card> parse(char rankLetter, char suitLetter) {
        int rank = RANKS.indexOf(Character.toUpperCase(rankLetter));
        int suit = SUITS.indexOf(Character.toLowerCase(suitLetter));
        return rank < 0 || suit < 0 ? Optional.empty() : Optional.of(new Card(rank, suit));
    }

    /** The card that a literal such as {@code "Ks"} names. */
    public static Card of(String text) {
        return parse(text).orElseThrow(() -> new IllegalArgumentException("Not a card: " + text));
    }

    /** The rank alone, such as {@code K}. */
    public String rankName() {
        return RANK_NAMES[rank];
    }

    /** Written out, because a record's own takes tens of milliseconds to link, at the start of every command. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Card card && rank == card.rank && suit == card.suit;
    }

    @Override
    public int hashCode() {
        return 31 * rank + suit;
    }

    @Override
    public String toString() {
        return NAMES[rank][suit];
    }
}
