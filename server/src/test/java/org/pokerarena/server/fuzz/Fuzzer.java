package org.pokerarena.server.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** The long form of {@link ParsersTest}, which {@code scripts/fuzz} runs: first {@link #main}, and then Jazzer. */
public final class Fuzzer {
    private static final int SECONDS_AN_INPUT = 10;
    private static Parser parser;

    private Fuzzer() {}

    /**
     * With no arguments, lists the parsers. With a parser, seconds and a folder, it writes the samples to the folder's
     * {@code corpus} and tries mutants, and keeps the first input for each place that throws.
     */
    public static void main(String[] args) throws Exception {
        if (args.length == 0) {
            Stream.of(Parser.values())
                    .forEach(each -> System.out.println(
                            each.name().toLowerCase(Locale.ROOT).replace('_', '-')));
            return;
        }
        fuzzerInitialize(args);
        Path folder = Path.of(args[2]);
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        for (byte[] sample : parser.samples()) {
            Files.write(corpus.resolve("sample" + Arrays.hashCode(sample)), sample);
        }
        System.exit(mutate(Instant.now().plusSeconds(Long.parseLong(args[1])), folder));
    }

    public static void fuzzerInitialize(String[] args) {
        parser = Parser.named(args[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        parser.accepts(input);
    }

    private static int mutate(Instant end, Path folder) throws IOException, InterruptedException {
        Mutator mutator = new Mutator(parser.samples());
        ExecutorService reader = Executors.newSingleThreadExecutor();
        Set<String> places = new HashSet<>();
        long tried = 0;
        for (boolean stuck = false; !stuck && Instant.now().isBefore(end); tried++) {
            long seed = ThreadLocalRandom.current().nextLong();
            byte[] input = mutator.mutant(seed);
            try {
                reader.submit(() -> parser.accepts(input)).get(SECONDS_AN_INPUT, TimeUnit.SECONDS);
            } catch (ExecutionException | TimeoutException e) {
                stuck = e instanceof TimeoutException;
                Throwable failure = stuck ? e : e.getCause();
                if (places.add(place(failure))) {
                    System.err.println("Found " + Files.write(folder.resolve("crash" + seed), input));
                    failure.printStackTrace();
                }
            }
        }
        System.err.println("Done " + tried + " mutants");
        return places.isEmpty() ? 0 : 1;
    }

    private static String place(Throwable failure) {
        return failure.getClass() + " "
                + Stream.of(failure.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.pokerarena."))
                        .findFirst();
    }
}
