package org.leafsim.analysis;

import com.google.errorprone.annotations.CheckReturnValue;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.host.ProgressBar;
import org.leafsim.core.host.Workers;

/**
 * Where an analysis runs, and who hears of its progress. The calling thread always takes part; interrupt it, and the
 * analysis ends with a {@link java.util.concurrent.CancellationException} once the runs under way have finished. Immutable.
 */
public final class Execution {
    private final Executor executor;
    private final int helpers;
    private final @Nullable Progress progress;

    private Execution(Executor executor, int helpers, @Nullable Progress progress) {
        this.executor = executor;
        this.helpers = helpers;
        this.progress = progress;
    }

    /** On all cores, through Java's common pool. The default. */
    public static Execution allCores() {
        return on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors());
    }

    /** On the calling thread alone. */
    public static Execution serial() {
        return on(Runnable::run, 1);
    }

    /** On this many threads: the calling one, and the rest from the executor. */
    public static Execution on(Executor executor, int threads) {
        Checks.within("threads", threads, 1, 4096);
        return new Execution(Objects.requireNonNull(executor, "executor"), threads - 1, null);
    }

    /** Telling a listener, such as {@link Progress#console()}. Without one, slow work shows a bar in JShell, or where the system property {@code leafsim.progress} is true. */
    @CheckReturnValue
    public Execution reporting(Progress listener) {
        return new Execution(executor, helpers, Objects.requireNonNull(listener, "listener"));
    }

    Workers workers() {
        return new Workers(executor, helpers, progress == null ? ProgressBar.ifWatched() : progress::update);
    }

    @Override
    public String toString() {
        return "Execution[" + (helpers + 1) + (helpers == 0 ? " thread]" : " threads]");
    }
}
