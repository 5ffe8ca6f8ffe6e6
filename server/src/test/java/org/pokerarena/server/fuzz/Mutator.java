package org.pokerarena.server.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Damages samples. Unlike a coverage-guided fuzzer it repeats pieces thousands of times, which finds recursion. */
final class Mutator {
    private static final int MAX_BYTES = 200_000;
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "-0",
            "255",
            "2147483647",
            "2147483648",
            "9223372036854775808",
            "999999999999999999",
            "1e308",
            "1e999",
            "1e-999",
            "1e999999999",
            "NaN",
            "Infinity",
            "1/0",
            "0x10",
            "null",
            "");
    private static final String MARKS = "\"'\\{}[]()<>:;,|/#%=@ \t\r\n\0\33\177\u00ff";

    /** One letter stands for one byte. */
    private final List<String> samples;

    Mutator(List<byte[]> samples) {
        this.samples =
                samples.stream().map(bytes -> new String(bytes, ISO_8859_1)).toList();
    }

    byte[] mutant(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder(any(samples, random));
        do {
            damage(text, random);
            text.setLength(Math.min(text.length(), MAX_BYTES));
        } while (random.nextBoolean());
        return text.toString().getBytes(ISO_8859_1);
    }

    private void damage(StringBuilder text, RandomGenerator random) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + 1 + random.nextInt(1 << random.nextInt(7)));
        switch (random.nextInt(8)) {
            case 0 -> text.delete(from, to);
            case 1 -> text.setLength(from);
            case 2 -> text.replace(from, from + 1, Character.toString(random.nextInt(256)));
            case 3 -> text.insert(from, MARKS.charAt(random.nextInt(MARKS.length())));
            case 4 -> text.insert(from, text.substring(from, to).repeat(1 << random.nextInt(16)));
            case 5 -> {
                String other = any(samples, random);
                int start = random.nextInt(other.length());
                text.replace(from, to, other.substring(start, Math.min(other.length(), start + random.nextInt(80))));
            }
            case 6 -> {
                int start = text.lastIndexOf("\n", from - 1) + 1;
                String line = text.substring(start, Math.max(start, text.indexOf("\n", start) + 1));
                text.insert(start, line.repeat(Math.min(1 << random.nextInt(14), MAX_BYTES / (line.length() + 1))));
            }
            default -> {
                Matcher number = NUMBER.matcher(text);
                if (number.find(from)) {
                    text.replace(number.start(), number.end(), any(NUMBERS, random));
                }
            }
        }
    }

    private static String any(List<String> choices, RandomGenerator random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
