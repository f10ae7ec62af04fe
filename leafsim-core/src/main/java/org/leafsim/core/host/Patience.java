package org.leafsim.core.host;

import java.util.concurrent.CancellationException;

/** Lets a host's step finish in spite of an interrupt, so that the host can still save; but not one that goes on for long. */
public final class Patience {
    private static final long NANOSECONDS = 1_000_000_000;

    private Thread caller = Thread.currentThread();
    private volatile long deadline;

    /** Starts again, for a call that this thread makes. Any thread may then do the work. */
    public void renew() {
        caller = Thread.currentThread();
        deadline = 0;
    }

    public void check() {
        if (caller.isInterrupted()) {
            if (deadline == 0) {
                deadline = System.nanoTime() + NANOSECONDS;
            } else if (System.nanoTime() - deadline > 0) {
                throw new CancellationException("Interrupted.");
            }
        }
    }
}
