package org.leafsim.core.language;

/** The sizes past which a formula or a model is refused. docs/extending.md states them. */
final class Limits {
    static final int NAME = 40;
    /** Characters, of a formula or any other text. */
    static final int TEXT = 2000;
    /** Brackets, calls, signs and powers within one another. */
    static final int NESTING = 50;

    static final int CALLS = 8;
    /** Operations of one formula, with its functions written out. */
    static final int OPERATIONS = 20_000;
    /** Operations that wait on one another, through all the names that a formula reads. The compiler recurses. */
    static final int DEPTH = 500;

    static final int STATEMENTS = 3000;
    static final int STOCKS = 100;

    private Limits() {}

    static void check(long count, int limit, String what) {
        if (count > limit) {
            throw new IllegalArgumentException("more than the limit of " + limit + " " + what + ".");
        }
    }
}
