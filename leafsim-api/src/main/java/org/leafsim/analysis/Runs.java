package org.leafsim.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leafsim.SimulationException;

/** Counts the runs of one analysis, and those that fail. Thread-safe. */
final class Runs {
    private final AtomicInteger total = new AtomicInteger();
    private final AtomicInteger failed = new AtomicInteger();

    /** Only the first in alphabetical order is kept, which is the same whatever the order of the runs. */
    private volatile @Nullable String reason;

    /** A failed simulation gives an empty result. Any other exception is the caller's mistake, and passes. */
    <T> Optional<T> attempt(Supplier<T> run) {
        total.incrementAndGet();
        try {
            return Optional.of(run.get());
        } catch (SimulationException e) {
            fail(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** As {@link #attempt}; a result that is not finite is a failure too. */
    Optional<double[]> attemptNumbers(Supplier<double[]> run) {
        Optional<double[]> values = attempt(run);
        if (values.isPresent() && !Arrays.stream(values.get()).allMatch(Double::isFinite)) {
            fail("Its result was not a finite number.");
            return Optional.empty();
        }
        return values;
    }

    int total() {
        return total.get();
    }

    int failed() {
        return failed.get();
    }

    String summary() {
        return failed + " of " + total + " runs failed." + (reason == null ? "" : " One of them: " + reason);
    }

    private synchronized void fail(String why) {
        failed.incrementAndGet();
        if (reason == null || why.compareTo(reason) < 0) {
            reason = why;
        }
    }
}
