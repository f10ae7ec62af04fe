package org.leafsim.analysis;

import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicInteger;

/** Hears how far an analysis has come. Calls come from any thread, but one at a time. */
@FunctionalInterface
public interface Progress {
    /** A job has finished {@code done} of its {@code total} parts. An analysis may have several jobs in turn. */
    void update(String job, long done, long total);

    /** A bar on standard error. */
    static Progress console() {
        return console(System.err);
    }

    /** A bar on a stream, drawn again at each percent. */
    static Progress console(PrintStream out) {
        AtomicInteger shown = new AtomicInteger(-1);
        return (job, done, total) -> {
            int percent = total == 0 ? 100 : (int) (100 * done / total);
            if (shown.getAndSet(percent) != percent) {
                out.print(
                        "\r[" + "#".repeat(percent / 4) + " ".repeat(25 - percent / 4) + "] " + percent + " % " + job);
                out.print(percent == 100 ? "\n" : "");
                out.flush();
            }
        };
    }
}
