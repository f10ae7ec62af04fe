package org.leafsim.core.ode;

/** For choosing a step's length, where a few percent do not matter and the next step must wait for the answer. */
public final class Roughly {
    /** The bits of a positive number are nearly its logarithm, scaled and shifted by this. */
    private static final double SHIFT = (1023 - 0.043) * 0x1p52;

    private Roughly() {}

    /** Within about 6 %, for a base that is not negative and an exponent between -1 and 1. */
    public static double power(double base, double exponent) {
        return Double.longBitsToDouble((long) ((Double.doubleToRawLongBits(base) - SHIFT) * exponent + SHIFT));
    }
}
