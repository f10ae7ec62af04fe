package org.leafsim.analysis;

import java.io.PrintStream;
import org.leafsim.core.host.ProgressBar;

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
        return new ProgressBar(out, 0)::update;
    }
}
