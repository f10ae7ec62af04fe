package org.leafsim.core.compile;

/** What generated code calls besides {@link Math}. */
final class Functions {
    private static final int BITS = 8;
    private static final int PARTS = 1 << BITS;

    /** Adding this rounds to a whole number, which the low bits of the sum then hold. */
    static final double ROUNDER = 0x1.8p52;

    /** ln 2 in two pieces, the first so short that its multiples are exact. */
    private static final double LN2_HIGH = 0x1.62e42feep-1;

    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    /** The bits of 2^(i/PARTS). */
    private static final long[] POWERS = new long[PARTS];

    static {
        for (int i = 0; i < PARTS; i++) {
            POWERS[i] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / PARTS));
        }
    }

    private Functions() {}

    /**
     * Within two ulps. Unlike {@link Math#exp} it can be inlined, so that the fifteen of the temperature responses overlap.
     * With x = k ln 2/PARTS + r, it is a power of two from the table times a short series in r.
     */
    static double exp(double x) {
        if (!(Math.abs(x) < 700)) {
            return Math.exp(x);
        }
        double rounded = x * (PARTS / (LN2_HIGH + LN2_LOW)) + ROUNDER;
        long k = Double.doubleToRawLongBits(rounded);
        double whole = rounded - ROUNDER;
        double r = x - whole * (LN2_HIGH / PARTS) - whole * (LN2_LOW / PARTS);
        double power = Double.longBitsToDouble(POWERS[(int) k & (POWERS.length - 1)] + (k >> BITS << 52));
        double square = r * r;
        return power + power * (r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24)));
    }

    /** Accurate to 4e-16 absolute. Java 17's own is a native call, several times slower. */
    static double tanh(double x) {
        return 1 - 2 / (exp(2 * x) + 1);
    }
}
