package org.leafsim.examples.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times two jobs in turn, as JMH counters. A shared machine's speed drifts by half from one minute to the next, so a
 * ratio near its limit cannot be taken from two separate benchmarks.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Pair {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    public long turns;
    public long firstNanos;
    public long secondNanos;

    /** Allocated by the calling thread. */
    public long firstBytes;

    public long secondBytes;

    @Setup(Level.Iteration)
    public void reset() {
        turns = 0;
        firstNanos = 0;
        secondNanos = 0;
        firstBytes = 0;
        secondBytes = 0;
    }

    /** The second job runs this many times, half before the first and half after; its counters are for one. */
    void time(Runnable first, Runnable second, int repeats) {
        for (int i = 0; i <= repeats; i++) {
            long bytes = THREADS.getCurrentThreadAllocatedBytes();
            long nanos = System.nanoTime();
            if (i == repeats / 2) {
                first.run();
                firstNanos += System.nanoTime() - nanos;
                firstBytes += THREADS.getCurrentThreadAllocatedBytes() - bytes;
            } else {
                second.run();
                secondNanos += (System.nanoTime() - nanos) / repeats;
                secondBytes += (THREADS.getCurrentThreadAllocatedBytes() - bytes) / repeats;
            }
        }
        turns++;
    }
}
