package org.pokerarena.solver.strategy;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pokerarena.solver.input.InputException;
import org.pokerarena.solver.input.TextFile;
import org.pokerarena.solver.poker.Rules;

/**
 * Reads a strategy in any of the forms that {@code docs/strategy-files.md} lists. A file that has a flaw, or more than
 * one reading, gets an {@link InputException} that names the key and the line.
 */
public final class StrategyFile {

    private StrategyFile() {}

    public static Strategy read(Path file, Rules rules) {
        return read(file, rules, note -> {});
    }

    /**
     * Reads a file, and tells how it was understood.
     *
     * @param notes given one sentence for each interpretation that was made, once the whole file has been accepted
     */
    public static Strategy read(Path file, Rules rules, Consumer<String> notes) {
        return parse(TextFile.read(file, Limits.BYTES), rules, file.toString(), notes);
    }

    /**
     * Reads a strategy from text.
     *
     * @param source what to call the text in a message
     */
    public static Strategy parse(String text, Rules rules, String source) {
        return parse(text, rules, source, note -> {});
    }

    /** Reads a strategy from text, and tells how it was understood. */
    public static Strategy parse(String text, Rules rules, String source, Consumer<String> notes) {
        Set<String> made = new LinkedHashSet<>();
        Strategy strategy;
        try {
            strategy = interpret(Document.parse(text, made), rules, made);
        } catch (InputException e) {
            throw refusal(source, e);
        }
        made.forEach(notes);
        return strategy;
    }

    /** The native JSON, with every key, one to a line. */
    public static String format(Strategy strategy) {
        return StrategyFormat.JSON.format(strategy);
    }

    private static Strategy interpret(Document document, Rules rules, Set<String> notes) {
        if (document.game().isPresent()) {
            document.game().get().check(rules, notes);
        }
        List<Entry> entries = new Keys(rules, notes).read(document.rows());
        CardNames cards = CardNames.of(entries, rules, notes);
        Mixes mixes = new Mixes(entries, rules, notes);
        Table table = new Table(rules);
        for (Entry entry : entries) {
            table.put(cards.rename(entry), mixes.of(entry));
        }
        return table.strategy();
    }

    private static InputException refusal(String source, InputException cause) {
        return new InputException("Cannot use the strategy " + source + ": " + cause.getMessage() + ".", cause);
    }
}
