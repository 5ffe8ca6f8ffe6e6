package org.pokerarena.agents.protocol;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A comment in which a bot asks something of an arena, such as {@code #join leduc}. */
public record Request(Verb verb, List<String> words) {
    public Request {
        words = List.copyOf(words);
    }

    public enum Verb {
        LOGIN("TOKEN NAME [LABEL]", 2, 3),
        JOIN("COMPETITION", 1, 1),
        LEAVE("COMPETITION", 1, 1),
        CHALLENGE("COMPETITION AGENT [HANDS]", 2, 3);

        private final String usage;
        private final int fewest;
        private final int most;

        Verb(String usage, int fewest, int most) {
            this.usage = usage;
            this.fewest = fewest;
            this.most = most;
        }

        /** Such as {@code #join COMPETITION}. */
        public String usage() {
            return this + " " + usage;
        }

        @Override
        public String toString() {
            return "#" + name().toLowerCase(Locale.ROOT);
        }
    }

    public static Request of(Verb verb, String... words) {
        return new Request(verb, List.of(words));
    }

    /** Empty for any line that does not start with a verb. */
    public static Optional<Request> parse(String line) {
        if (!line.startsWith("#")) {
            return Optional.empty();
        }
        for (Verb verb : Verb.values()) {
            if (line.regionMatches(true, 1, verb.name(), 0, verb.name().length())) {
                List<String> words = List.of(line.strip().split("\\s+", -1));
                return words.get(0).equalsIgnoreCase(verb.toString())
                        ? Optional.of(new Request(verb, words.subList(1, words.size())))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Whether it has as many words as its verb takes, each of them a single word. */
    public boolean isWellFormed() {
        return words.size() >= verb.fewest
                && words.size() <= verb.most
                && words.stream().allMatch(word -> word.matches("\\S+"));
    }

    /** The line on the wire, less its ending. */
    @Override
    public String toString() {
        return verb + " " + String.join(" ", words);
    }
}
