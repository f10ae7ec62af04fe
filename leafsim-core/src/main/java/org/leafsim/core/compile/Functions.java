package org.leafsim.core.compile;

/** What generated code calls besides {@link Math}. */
final class Functions {
    private Functions() {}

    /** Accurate to 2e-16 absolute. Java 17's own is a native call, several times slower. */
    static double tanh(double x) {
        return 1 - 2 / (Math.exp(2 * x) + 1);
    }
}
