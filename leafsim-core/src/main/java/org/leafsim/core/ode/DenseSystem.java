package org.leafsim.core.ode;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Equations that were not compiled: the Jacobian by central differences, and Hipparchus's pivoting LU. */
final class DenseSystem implements StiffSystem {
    /** {@code f(t, y)}. */
    @FunctionalInterface
    interface Rates {
        double[] at(double t, double[] y);
    }

    private final Rates equations;
    private final double floor;
    private double[] scales;
    private double[] earlierScales;
    private RealMatrix negatedJacobian;
    private RealMatrix earlierJacobian;
    private @Nullable DecompositionSolver factors;

    /** Errors count in the first {@code watched} components, relative to their size plus the floor. */
    DenseSystem(Rates equations, int size, int watched, double floor) {
        scales = new double[watched];
        earlierScales = new double[watched];
        this.equations = equations;
        this.floor = floor;
        negatedJacobian = MatrixUtils.createRealMatrix(size, size);
        earlierJacobian = negatedJacobian.copy();
    }

    @Override
    public void addDerivatives(double t, double[] y, double[] rates) {
        double[] added = equations.at(t, y.clone());
        Arrays.setAll(rates, i -> rates[i] + added[i]);
    }

    private void derivatives(double t, double[] y, double[] rates) {
        System.arraycopy(equations.at(t, y.clone()), 0, rates, 0, rates.length);
    }

    @Override
    public void linearize(double t, double[] y, double[] rates) {
        swap();
        derivatives(t, y, rates);
        Arrays.setAll(scales, i -> floor + Math.abs(y[i]));
        double[] moved = y.clone();
        double[] above = new double[y.length];
        double[] below = new double[y.length];
        for (int column = 0; column < y.length; column++) {
            double shift = 1e-6 * Math.max(Math.abs(y[column]), 1e-3 * floor);
            moved[column] = y[column] + shift;
            derivatives(t, moved, above);
            moved[column] = y[column] - shift;
            derivatives(t, moved, below);
            moved[column] = y[column];
            for (int row = 0; row < y.length; row++) {
                double slope = (above[row] - below[row]) / (2 * shift);
                // At the edge of the equations' domain, only the upper side exists.
                negatedJacobian.setEntry(row, column, Double.isNaN(slope) ? (rates[row] - above[row]) / shift : -slope);
            }
        }
    }

    @Override
    public void revert() {
        swap();
    }

    private void swap() {
        RealMatrix jacobian = negatedJacobian;
        negatedJacobian = earlierJacobian;
        earlierJacobian = jacobian;
        double[] sizes = scales;
        scales = earlierScales;
        earlierScales = sizes;
    }

    @Override
    public double diagonal(int index) {
        return -negatedJacobian.getEntry(index, index);
    }

    @Override
    public boolean softened(double h) {
        return IntStream.range(0, earlierJacobian.getRowDimension())
                .anyMatch(i -> StiffSystem.softened(-earlierJacobian.getEntry(i, i), diagonal(i), h));
    }

    @Override
    public double flip() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public int[] switched() {
        return new int[0];
    }

    @Override
    public boolean dependsOnTime() {
        return true;
    }

    @Override
    public void factor(double shift) {
        RealMatrix matrix = negatedJacobian.copy();
        for (int i = 0; i < matrix.getRowDimension(); i++) {
            matrix.addToEntry(i, i, shift);
        }
        factors = new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
    }

    @Override
    public void solve(double[] b, double[] x) {
        if (factors != null && factors.isNonSingular()) {
            System.arraycopy(factors.solve(new ArrayRealVector(b)).toArray(), 0, x, 0, x.length);
        } else {
            Arrays.fill(x, Double.NaN); // The step is rejected, and a shorter one has another matrix.
        }
    }

    @Override
    public double errorNorm(double[] error) {
        double sum = 0;
        for (int i = 0; i < scales.length; i++) {
            double scaled = error[i] / scales[i];
            sum += scaled * scaled;
        }
        return Math.sqrt(sum / scales.length);
    }

    @Override
    public double errorScale(int index) {
        return scales[index];
    }

    @Override
    public boolean admits(double[] y) {
        return true;
    }
}
