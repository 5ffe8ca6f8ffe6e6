package org.pokerarena.agents.protocol;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.pokerarena.solver.poker.Hand;

/** The lines of an ACPC log. */
public final class LogLines {
    private static final int DECIMALS = 6;
    private static final int USUAL_LENGTH = 80;

    private LogLines() {}

    /** A finished hand with every hole card showing: {@code STATE:hand:betting:cards:chips:names}. */
    public static String state(long number, Hand hand, List<String> namesBySeat) {
        StringBuilder line = new StringBuilder(USUAL_LENGTH).append("STATE:").append(number);
        line.append(':').append(hand.betting()).append(':');
        CardField.append(line, hand.deal().holes()::get, hand.board(), hand.betting());
        return appendResults(line, hand::payoff, namesBySeat).toString();
    }

    /** The last line: {@code SCORE:chips:names}. */
    public static String score(List<Double> chips, List<String> names) {
        return appendResults(new StringBuilder("SCORE"), chips::get, names).toString();
    }

    private static StringBuilder appendResults(StringBuilder line, IntToDoubleFunction chips, List<String> names) {
        for (int place = 0; place < names.size(); place++) {
            line.append(place == 0 ? ':' : '|').append(chips(chips.applyAsDouble(place)));
        }
        return appendNames(line.append(':'), names);
    }

    /** The last field of a line. */
    public static String names(List<String> names) {
        return appendNames(new StringBuilder(), names).toString();
    }

    /** A name cannot end its field or its line. */
    private static StringBuilder appendNames(StringBuilder line, List<String> names) {
        for (int place = 0; place < names.size(); place++) {
            String name = names.get(place);
            line.append(place == 0 ? "" : "|");
            for (int i = 0; i < name.length(); i++) {
                char letter = name.charAt(i);
                line.append(letter == ':' || letter == '|' || Character.isISOControl(letter) ? '_' : letter);
            }
        }
        return line;
    }

    /** An amount as a log has it: whole, or else to six decimals. */
    public static String chips(double chips) {
        if (chips == Math.rint(chips)) {
            return Long.toString((long) chips);
        }
        return new BigDecimal(chips)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
