package org.pokerarena.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pokerarena.server.sandbox.NoSandbox;
import org.pokerarena.server.sandbox.Runtimes;
import org.pokerarena.server.sandbox.Sandbox;
import org.pokerarena.server.submission.ServerSandbox;
import org.pokerarena.solver.input.InputException;
import picocli.CommandLine.Option;

/** {@code --runtime}, and the choice of a sandbox for a command that runs programs. The caller closes what it opens. */
final class SandboxOptions {
    @Option(
            names = "--runtime",
            paramLabel = "DIR",
            description = "A folder that programs may use, such as a Python environment with NumPy. May be repeated.")
    private List<Path> folders = new ArrayList<>();

    /** The Java, Python and Node that are installed, and then what was asked for. */
    Runtimes runtimes() {
        Runtimes runtimes = Runtimes.detect();
        for (Path folder : folders) {
            runtimes = runtimes.with(folder);
        }
        return runtimes;
    }

    /**
     * For the owner's own programs: the real sandbox, or else none.
     *
     * @param notes hears that there is none, and how to get one
     */
    Sandbox open(Consumer<String> notes) {
        try {
            return Sandbox.bubblewrap(runtimes(), List.of());
        } catch (NoSandbox e) {
            notes.accept("Programs will run with no sandbox, and can do whatever you can. " + e.getMessage());
            return Sandbox.none();
        }
    }

    /** For a server, which keeps its data folder and its secrets out of sight. A bad {@code --runtime} is refused now. */
    ServerSandbox.Opener forServer(List<Path> hidden) {
        folders.forEach(Runtimes.SYSTEM::with);
        return () -> Sandbox.bubblewrap(
                runtimes(), hidden.stream().filter(Files::exists).toList());
    }

    /**
     * For someone else's program: the real sandbox, or else a separate user, or else a refusal.
     *
     * @param hidden files that the program must not read, write or replace
     */
    Sandbox isolate(List<Path> hidden, Consumer<String> notes) {
        Runtimes runtimes = runtimes();
        try {
            return Sandbox.bubblewrap(runtimes, hidden);
        } catch (NoSandbox noNamespaces) {
            try {
                hidden.forEach(SandboxOptions::requireIrreplaceable);
                Sandbox sandbox = Sandbox.separateUser(runtimes, hidden);
                notes.accept(sandbox.describe());
                return sandbox;
            } catch (NoSandbox | InputException noUser) {
                throw new InputException(
                        "A program is graded only in isolation, and neither kind works here.\n  Bubblewrap: "
                                + noNamespaces.getMessage() + "\n  A separate user: " + noUser.getMessage(),
                        noUser);
            }
        }
    }

    /** Whoever may write to a folder can swap a file in it, whatever the file's own permissions. */
    private static void requireIrreplaceable(Path file) {
        int othersWrite = 0b010;
        int sticky = 1 << 9;
        try {
            for (Path folder = file.toRealPath().getParent(); folder != null; folder = folder.getParent()) {
                if (((int) Files.getAttribute(folder, "unix:mode") & (othersWrite | sticky)) == othersWrite) {
                    throw new InputException(
                            "Other users can write to " + folder + ". Close it to them with chmod o-w.");
                }
            }
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }
}
