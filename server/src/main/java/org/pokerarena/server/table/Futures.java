package org.pokerarena.server.table;

import static java.util.Objects.requireNonNullElse;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;

public final class Futures {
    private Futures() {}

    /** Waits for a result, and throws what the work itself threw. */
    public static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** A {@code finally} for work that may go on after it returns. What the work throws at once fails the result too. */
    public static <T> CompletableFuture<T> withFinally(Supplier<CompletableFuture<T>> work, Runnable last) {
        return begin(work).whenComplete((result, failure) -> last.run());
    }

    /** A {@code catch} for such work, which hears the failure and passes it on. */
    public static <T> CompletableFuture<T> withCatch(Supplier<CompletableFuture<T>> work, Consumer<Throwable> failed) {
        return begin(work).whenComplete((result, failure) -> {
            if (failure != null) {
                failed.accept(
                        failure instanceof CompletionException
                                ? requireNonNullElse(failure.getCause(), failure)
                                : failure);
            }
        });
    }

    private static <T> CompletableFuture<T> begin(Supplier<CompletableFuture<T>> work) {
        return CompletableFuture.completedFuture(work).thenCompose(Supplier::get);
    }
}
