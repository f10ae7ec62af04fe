package org.leafsim.core.solve;

import java.util.function.DoubleConsumer;

/**
 * What follows from the drivers alone, such as the temperature responses, as polynomials in time. While the drivers run
 * along straight lines, these cost a third of what the formulas do. Allocates nothing after construction.
 */
final class Drift {
    /** Chebyshev's, as shares of the time covered. */
    private static final double[] NODES = {0.0245, 0.2061, 0.5, 0.7939, 0.9755};

    private final double[] c;
    private final int from;
    private final int to;
    private final DoubleConsumer exactly;

    /** Newton's divided differences, at the same indices as the constants so that HotSpot vectorizes the loops. */
    private final double[][] terms;

    private final double[] fitted;
    private double perLength;

    /** Covers this range of the constants, which {@code exactly} computes for a time. */
    Drift(double[] c, int from, int to, DoubleConsumer exactly) {
        this.c = c;
        this.from = from;
        this.to = to;
        this.exactly = exactly;
        terms = new double[NODES.length][to];
        fitted = new double[to];
    }

    /**
     * Fits the times from 0 to the length. False if that misses a value at either end by more than this share of its size,
     * as it does where a formula has a kink on the way. The constants are left at no time in particular.
     */
    boolean fit(double length, double tolerance) {
        perLength = 1 / length;
        for (int node = 0; node < NODES.length; node++) {
            exactly.accept(NODES[node] * length);
            double[] term = terms[node];
            System.arraycopy(c, from, term, from, to - from);
            for (int earlier = 0; earlier < node; earlier++) {
                double[] known = terms[earlier];
                double perGap = 1 / (NODES[node] - NODES[earlier]);
                for (int i = from; i < to; i++) {
                    term[i] = (term[i] - known[i]) * perGap;
                }
            }
        }
        return meets(length, tolerance) && meets(0, tolerance);
    }

    void moveTo(double t) {
        fill(c, t);
    }

    private boolean meets(double t, double tolerance) {
        exactly.accept(t);
        fill(fitted, t);
        for (int i = from; i < to; i++) {
            if (!(Math.abs(c[i] - fitted[i]) <= tolerance * (Math.abs(c[i]) + Math.abs(terms[0][i])))) {
                return false;
            }
        }
        return true;
    }

    private void fill(double[] values, double t) {
        double share = t * perLength;
        double w1 = share - NODES[0];
        double w2 = w1 * (share - NODES[1]);
        double w3 = w2 * (share - NODES[2]);
        double w4 = w3 * (share - NODES[3]);
        double[] a0 = terms[0];
        double[] a1 = terms[1];
        double[] a2 = terms[2];
        double[] a3 = terms[3];
        double[] a4 = terms[4];
        for (int i = from; i < to; i++) {
            values[i] = a0[i] + (w1 * a1[i] + w2 * a2[i] + (w3 * a3[i] + w4 * a4[i]));
        }
    }
}
