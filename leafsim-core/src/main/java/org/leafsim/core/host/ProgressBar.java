package org.leafsim.core.host;

import java.io.PrintStream;

/** A bar of text that shows how far a job has come. Calls must come one at a time. */
public final class ProgressBar implements Workers.Listener {
    public static final String PROPERTY = "leafsim.progress";
    private static final long PATIENCE_NANOS = 1_000_000_000;

    private final PrintStream out;
    private final long showFrom;
    private int shown = -1;

    public ProgressBar(PrintStream out, long waitNanos) {
        this.out = out;
        showFrom = System.nanoTime() + waitNanos;
    }

    /** For a job that begins now. Where a person is watching, a bar appears once it proves slow; a host's console stays clean. */
    public static Workers.Listener ifWatched() {
        String asked = System.getProperty(PROPERTY);
        boolean watched = asked == null
                ? System.getProperty("sun.java.command", "").startsWith("jdk.jshell.")
                : Boolean.parseBoolean(asked);
        return watched ? new ProgressBar(System.err, PATIENCE_NANOS) : (job, done, total) -> {};
    }

    @Override
    public void update(String job, long done, long total) {
        int percent = total == 0 ? 100 : (int) (100 * done / total);
        if (percent != shown && System.nanoTime() - showFrom >= 0) {
            shown = percent;
            out.print("\r[" + "#".repeat(percent / 4) + " ".repeat(25 - percent / 4) + "] " + percent + " % " + job);
            out.print(percent == 100 ? "\n" : "");
            out.flush();
        }
    }
}
