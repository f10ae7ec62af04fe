package org.leafsim.core.read.table;

/** The sizes past which a file is refused. docs/files.md states them. */
public final class Limits {
    /** Of a text file, and of a workbook once inflated. */
    static final long BYTES = 1L << 29;

    private static final int COLUMNS = 4096;

    /** The header must be within this many rows that are not empty. */
    static final int HEAD_ROWS = 1000;

    private Limits() {}

    static void checkBytes(long bytes, String what) {
        if (bytes > BYTES) {
            throw new IllegalArgumentException(
                    what + " more than the limit of 512 MiB. Split it, or drop some columns.");
        }
    }

    static void checkWidth(int cells, int line) {
        if (cells > COLUMNS) {
            throw new IllegalArgumentException("line " + line + " has more than the limit of " + COLUMNS + " columns.");
        }
    }

    /** Refuses before the heap runs out, which would take the host program down with it. */
    public static void checkMemory(long bytes, int line) {
        if (bytes > Runtime.getRuntime().maxMemory() / 2) {
            throw new IllegalArgumentException("by line " + line
                    + " the table takes half of the Java heap. Raise it with -Xmx, or drop some columns.");
        }
    }
}
