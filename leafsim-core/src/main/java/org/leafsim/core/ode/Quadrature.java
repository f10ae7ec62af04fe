package org.leafsim.core.ode;

import java.util.Arrays;

/** Integrals along a path whose formulas may have thresholds: Gauss's three-point rule, on pieces that are halved until they agree. */
public final class Quadrature {
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    private static final int DEEPEST = 10;
    /** A disagreement this small for each second is rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    private final Crossings.Path integrand;
    private final Crossings crossings;
    private final double tolerance;
    private final double[] values;
    /** For each depth, the two halves of a piece. */
    private final double[][][] halves;

    public Quadrature(int size, Crossings.Path integrand, Crossings crossings, double tolerance) {
        this.integrand = integrand;
        this.crossings = crossings;
        this.tolerance = tolerance;
        values = new double[size];
        halves = new double[DEEPEST + 1][2][size];
    }

    /** Adds the integrals to the sums. */
    public void add(double from, double to, double[] sums) {
        int count = crossings.find(from, to);
        double start = from;
        for (int i = 0; i <= count; i++) {
            double end = i == count ? to : crossings.after(i);
            if (end > start) {
                Arrays.fill(halves[0][0], 0);
                addSmooth(start, end, halves[0][0]);
                refine(start, end, halves[0][0], 1, sums);
                start = end;
            }
        }
    }

    /** As {@link #add}, by a single rule, where the path is known to be smooth. */
    public void addSmooth(double from, double to, double[] sums) {
        for (int node = 0; node < NODES.length; node++) {
            integrand.at(from + NODES[node] * (to - from), values);
            double weight = WEIGHTS[node] * (to - from);
            for (int i = 0; i < values.length; i++) {
                sums[i] += weight * values[i];
            }
        }
    }

    private void refine(double from, double to, double[] whole, int depth, double[] sums) {
        double middle = (from + to) / 2;
        double[] left = halves[depth][0];
        double[] right = halves[depth][1];
        Arrays.fill(left, 0);
        Arrays.fill(right, 0);
        addSmooth(from, middle, left);
        addSmooth(middle, to, right);
        boolean differ = false;
        for (int i = 0; i < sums.length; i++) {
            double size = Math.abs(left[i]) + Math.abs(right[i]) + 1e-3 * Math.abs(sums[i]);
            differ |= Math.abs(left[i] + right[i] - whole[i]) > tolerance * size + NEGLIGIBLE * (to - from);
        }
        if (differ && depth < DEEPEST) {
            refine(from, middle, left, depth + 1, sums);
            refine(middle, to, right, depth + 1, sums);
        } else {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += left[i] + right[i];
            }
        }
    }
}
