package org.leafsim.core.host;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Spreads numbered tasks over an executor's threads and the calling one. Since the caller works too, loops can nest
 * and a busy executor cannot stall one. An instance serves one call of the API: an interrupt cancels all its loops.
 */
public final class Workers {
    /** Hears how far a job has come. */
    @FunctionalInterface
    public interface Listener {
        void update(String job, long done, long total);
    }

    private final Executor executor;
    private final int helpers;
    private final Listener listener;
    private final BooleanSupplier interrupted;
    private volatile boolean cancelled;

    public Workers(Executor executor, int helpers, Listener listener) {
        this(executor, helpers, listener, Thread.currentThread()::isInterrupted);
    }

    private Workers(Executor executor, int helpers, Listener listener, BooleanSupplier interrupted) {
        this.interrupted = interrupted;
        this.executor = executor;
        this.helpers = helpers;
        this.listener = listener;
    }

    /** The same threads, for a part of a job that reports its progress itself. */
    public Workers quiet() {
        return new Workers(executor, helpers, (job, done, total) -> {}, () -> cancelled || interrupted.getAsBoolean());
    }

    /** For work that must not be left half done. */
    public static Workers uninterruptible(Executor executor, int helpers) {
        return new Workers(executor, helpers, (job, done, total) -> {}, () -> false);
    }

    /** Runs the tasks, telling the listener of each one that ends. */
    public void forEach(String job, int count, IntConsumer task) {
        int[] done = {0};
        report(job, 0, count);
        forEach(count, index -> {
            task.accept(index);
            synchronized (this) {
                listener.update(job, ++done[0], count);
            }
        });
    }

    /** Returns only when no task is running any more. The first exception ends the loop, and is thrown here. */
    public void forEach(int count, IntConsumer task) {
        Loop loop = new Loop(count, task);
        try {
            for (int i = 0; i < Math.min(helpers, count - 1); i++) {
                executor.execute(loop::work);
            }
        } catch (RejectedExecutionException e) {
            LoggerFactory.getLogger(Workers.class)
                    .warn("The executor takes no more tasks, so the calling thread does the work.", e);
        }
        loop.work();
        loop.await();
        Throwable failure = loop.failure.get();
        if (failure != null) {
            Workers.<RuntimeException>rethrow(failure);
        }
    }

    /** The results in the order of their tasks, whichever thread ran them. */
    public <T> List<T> map(String job, int count, IntFunction<T> task) {
        return gather(count, task, each -> forEach(job, count, each));
    }

    /** As the other, telling nobody. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        return gather(count, task, each -> forEach(count, each));
    }

    private static <T> List<T> gather(int count, IntFunction<T> task, Consumer<IntConsumer> loop) {
        Map<Integer, T> results = new ConcurrentHashMap<>();
        loop.accept(index -> results.put(index, task.apply(index)));
        return IntStream.range(0, count)
                .mapToObj(index -> Objects.requireNonNull(results.get(index)))
                .toList();
    }

    public synchronized void report(String job, long done, long total) {
        listener.update(job, done, total);
    }

    /** Throws once the thread that made the call has been interrupted, and leaves its flag set. */
    public void checkInterrupt() {
        if (cancelled || interrupted.getAsBoolean()) {
            cancelled = true;
            throw new CancellationException("Interrupted.");
        }
    }

    /** Throws if this thread has been interrupted, and leaves its flag set. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted.");
        }
    }

    /** Kotlin and Scala throw checked exceptions from anywhere, and their callers expect to catch them as they are. */
    @SuppressWarnings("unchecked")
    private static <E extends Throwable> void rethrow(Throwable failure) throws E {
        throw (E) failure;
    }

    private final class Loop {
        final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        final Semaphore finished = new Semaphore(0);
        private final AtomicInteger next = new AtomicInteger();
        private final int count;
        private final IntConsumer task;

        Loop(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        /** An interrupt stays visible meanwhile, so that the tasks on other threads can heed it. */
        @SuppressWarnings("ThreadPriorityCheck") // An interrupted thread cannot sleep.
        void await() {
            if (finished.tryAcquire(count)) {
                return;
            }
            try {
                finished.acquire(count);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                while (!finished.tryAcquire(count)) {
                    Thread.yield();
                }
            }
        }

        void work() {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        checkInterrupt();
                        task.accept(index);
                    }
                } catch (Throwable e) {
                    failure.compareAndSet(null, e);
                } finally {
                    finished.release();
                }
            }
        }
    }
}
