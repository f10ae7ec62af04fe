package org.leafsim.core.run;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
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
    public <T> Optional<T> attempt(Supplier<T> run, Predicate<T> isFinite) {
        Optional<T> values = attempt(run);
        if (values.isPresent() && !isFinite.test(values.get())) {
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

    private void fail(String why) {
        failed.incrementAndGet();
        keep(why);
    }

    private synchronized void keep(String why) {
        if (reason == null || why.compareTo(reason) < 0) {
            reason = why;
        }
    }

    /** As it stood when a saved analysis ended. */
    public static RunCounter of(int total, int failed, @Nullable String reason) {
        RunCounter runs = new RunCounter();
        runs.total.set(total);
        runs.failed.set(failed);
        runs.reason = reason;
        return runs;
    }

    public Optional<String> reason() {
        return Optional.ofNullable(reason);
    }

    /** Counts another's runs too. */
    public void add(RunCounter other) {
        total.addAndGet(other.total());
        failed.addAndGet(other.failed());
        other.reason().ifPresent(this::keep);
    }
}
