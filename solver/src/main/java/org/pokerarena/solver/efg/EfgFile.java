package org.pokerarena.solver.efg;

import java.nio.file.Path;
import org.pokerarena.solver.game.Game;
import org.pokerarena.solver.game.GameTree;
import org.pokerarena.solver.input.InputException;
import org.pokerarena.solver.input.TextFile;

/**
 * Reads and writes Gambit's extensive-form files, version 2.
 *
 * <p>Gambit lets labels be empty or repeated, but a profile must name what it plays. Such a label is completed with
 * its number: {@code 2:1} or {@code wait (2:1)} for player 2's information set 1, and {@code 2} or {@code left (2)} for
 * a second action. The first to use a label keeps it.
 */
public final class EfgFile {
    private static final int MAX_BYTES = 64 << 20;

    private EfgFile() {}

    /**
     * The game in a file, named after the file. It need not have perfect recall.
     *
     * @throws InputException naming the line, if the file is malformed or past a limit
     */
    public static Game read(Path file) {
        return EfgParser.parse(TextFile.stem(file), new Tokens(file.toString(), TextFile.read(file, MAX_BYTES)));
    }

    /** As {@link #read}, for text. The name is the game's, and stands for the file in a message. */
    public static Game parse(String name, String text) {
        return EfgParser.parse(name, new Tokens(name, text));
    }

    /** Any game as a file, with every payoff at a terminal node and chance as fractions that sum to exactly 1. */
    public static String format(GameTree tree) {
        return EfgWriter.format(tree);
    }
}
