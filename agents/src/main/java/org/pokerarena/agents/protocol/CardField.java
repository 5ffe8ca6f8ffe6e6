package org.pokerarena.agents.protocol;

import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pokerarena.solver.poker.Betting;
import org.pokerarena.solver.poker.Card;

/** The cards of a line, such as {@code Ks|/Qh}: a place for each seat's hole card, then the board round by round. */
final class CardField {
    private final @Nullable Card[] holes;
    private Optional<Card> board = Optional.empty();

    private CardField(int seats) {
        holes = new Card[seats];
    }

    /** The function gives a seat's card, or null if it is hidden. */
    static StringBuilder append(
            StringBuilder line, IntFunction<@Nullable Card> holes, Optional<Card> board, Betting betting) {
        for (int seat = 0; seat < betting.rules().players(); seat++) {
            Card hole = holes.apply(seat);
            if (seat > 0) {
                line.append('|');
            }
            if (hole != null) {
                line.append(hole);
            }
        }
        for (int round = 0; round <= betting.round(); round++) {
            if (round > 0) {
                line.append('/');
            }
            if (betting.rules().rounds().get(round).showsBoard()) {
                line.append(board.orElseThrow());
            }
        }
        return line;
    }

    /**
     * Reads the rest of a line. Empty unless that has exactly the places that the betting calls for. It goes backwards,
     * since nothing parts a first round's board card from the last hole card.
     */
    static Optional<CardField> parse(String line, int start, Betting betting) {
        CardField field = new CardField(betting.rules().players());
        int end = line.length();
        for (int round = betting.round(); round >= 0; round--) {
            if (betting.rules().rounds().get(round).showsBoard()) {
                field.board = cardBefore(line, start, end);
                end -= 2;
            }
            if (round > 0 && !line.startsWith("/", --end)) {
                return Optional.empty();
            }
        }
        for (int seat = field.holes.length - 1; seat >= 0; seat--) {
            field.holes[seat] = cardBefore(line, start, end).orElse(null);
            end -= field.holes[seat] == null ? 0 : 2;
            if (seat > 0 && !line.startsWith("|", --end)) {
                return Optional.empty();
            }
        }
        return end == start && field.board.isPresent() == betting.boardShows() ? Optional.of(field) : Optional.empty();
    }

    /** Empty if it is hidden, or there is no such seat. */
    Optional<Card> hole(int seat) {
        return seat >= 0 && seat < holes.length ? Optional.ofNullable(holes[seat]) : Optional.empty();
    }

    Optional<Card> board() {
        return board;
    }

    private static Optional<Card> cardBefore(String line, int start, int end) {
        return end - start < 2 ? Optional.empty() : Card.parse(line.charAt(end - 2), line.charAt(end - 1));
    }
}
