package org.leafsim.core.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.solve.RunFailure;

/** Counts the runs of one analysis, and those that fail. Thread-safe. */
public final class RunCounter {
    private final Class<? extends RuntimeException> failure;
    private final AtomicInteger total = new AtomicInteger();
    private final AtomicInteger failed = new AtomicInteger();

    /** Only the first in alphabetical order is kept, which is the same whatever the order of the runs. */
    private volatile @Nullable String reason;

    public RunCounter() {
        this(RunFailure.class);
    }

    /** For runs of a user's own, whose failures arrive as this. */
    public RunCounter(Class<? extends RuntimeException> failure) {
        this.failure = failure;
    }

    /** A failed simulation gives an empty result. Any other exception is the caller's mistake, and passes. */
    public <T> Optional<T> attempt(Supplier<T> run) {
        total.incrementAndGet();
        try {
            return Optional.of(run.get());
        } catch (RuntimeException e) {
            if (!failure.isInstance(e)) {
                throw e;
            }
            fail(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** As {@link #attempt}; a result that is not finite is a failure too. */
    public Optional<double[]> attemptNumbers(Supplier<double[]> run) {
        Optional<double[]> values = attempt(run);
        if (values.isPresent() && !Arrays.stream(values.get()).allMatch(Double::isFinite)) {
            fail("Its result was not a finite number.");
            return Optional.empty();
        }
        return values;
    }

    public int total() {
        return total.get();
    }

    public int failed() {
        return failed.get();
    }

    public String summary() {
        return failed + " of " + total + " runs failed." + (reason == null ? "" : " One of them: " + reason);
    }

    private synchronized void fail(String why) {
        failed.incrementAndGet();
        if (reason == null || why.compareTo(reason) < 0) {
            reason = why;
        }
    }
}
