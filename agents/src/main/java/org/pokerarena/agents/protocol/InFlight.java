package org.pokerarena.agents.protocol;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The comment with which a client offers to play several hands at once, such as {@code #inflight 100}. The states and
 * the answers stay those of plain ACPC, and each already names its hand.
 */
public final class InFlight {
    /** A larger offer stands for this many. */
    public static final int MOST_HANDS = 1000;

    private static final String WORD = "#inflight";
    private static final Pattern OFFER = Pattern.compile(WORD + "\\s+([1-9]\\d{0,8})\\s*", Pattern.CASE_INSENSITIVE);
    private static final Pattern ATTEMPT = Pattern.compile(WORD + "(\\s|$)", Pattern.CASE_INSENSITIVE);

    public static final String USAGE = WORD + " HANDS, with a number from 1 to " + MOST_HANDS;

    private InFlight() {}

    public static String offer(int hands) {
        if (hands < 1) {
            throw new IllegalArgumentException("Cannot play " + hands + " hands at once");
        }
        return WORD + " " + Math.min(hands, MOST_HANDS);
    }

    /** Whether the line is meant as an offer, well formed or not. */
    public static boolean isOffer(String line) {
        return line.regionMatches(true, 0, WORD, 0, WORD.length())
                && ATTEMPT.matcher(line).lookingAt();
    }

    /** Empty unless the line is a well-formed offer. */
    public static OptionalInt hands(String line) {
        if (!isOffer(line)) {
            return OptionalInt.empty();
        }
        Matcher offer = OFFER.matcher(line);
        return offer.matches()
                ? OptionalInt.of(Math.min(MOST_HANDS, Integer.parseInt(offer.group(1))))
                : OptionalInt.empty();
    }
}
