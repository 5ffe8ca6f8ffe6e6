package org.pokerarena.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pokerarena.solver.Games.compiled;

import com.google.ortools.Loader;
import com.google.protobuf.Message;
import com.sun.jna.Platform;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pokerarena.solver.Algorithm;
import org.pokerarena.solver.input.InputException;

/** The library as an agent author has it, with no optional dependency on the class path. */
class WithoutOrToolsTest {
    @Test
    void onlyLpIsLostAndItNamesTheDependency() throws Exception {
        Map<String, String> refusals = refusalsWithOnly(Algorithm.class, Refusals.class);

        assertThat(refusals).containsOnlyKeys("lp");
        assertThat(refusals.get("lp")).contains("com.google.ortools:ortools-java");
    }

    @Test
    void missingNativesAreExplainedToo() throws Exception {
        Map<String, String> refusals =
                refusalsWithOnly(Algorithm.class, Refusals.class, Loader.class, Platform.class, Message.class);

        assertThat(refusals.get("lp")).contains("natives for " + System.getProperty("os.name"));
    }

    @SuppressWarnings("unchecked") // The class is Refusals, from another loader.
    private static Map<String, String> refusalsWithOnly(Class<?>... libraries) throws Exception {
        URL[] path = Stream.of(libraries)
                .map(library -> library.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Object refusals =
                    loader.loadClass(Refusals.class.getName()).getConstructor().newInstance();
            return ((Supplier<Map<String, String>>) refusals).get();
        }
    }

    /** Tries on Kuhn poker every algorithm that suits it, and on Leduc the quickest for a target at which lp leads. */
    public static final class Refusals implements Supplier<Map<String, String>> {
        @Override
        public Map<String, String> get() {
            Map<String, String> refusals = new TreeMap<>();
            for (Algorithm algorithm : Algorithm.values()) {
                try {
                    if (algorithm != Algorithm.UCT) {
                        algorithm.start(compiled("kuhn"), 0).iterate();
                    }
                } catch (InputException refusal) {
                    refusals.put(algorithm.toString(), refusal.getMessage());
                }
            }
            Algorithm.quickest(compiled("leduc"), 1e-9)
                    .start(compiled("leduc"), 0)
                    .iterate();
            return refusals;
        }
    }
}
