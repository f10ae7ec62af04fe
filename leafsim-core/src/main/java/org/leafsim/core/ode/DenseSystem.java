package org.leafsim.core.ode;

import java.util.Arrays;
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
    private final RealMatrix negatedJacobian;
    private @Nullable DecompositionSolver factors;

    DenseSystem(Rates equations, int size, double floor) {
        this.equations = equations;
        this.floor = floor;
        negatedJacobian = MatrixUtils.createRealMatrix(size, size);
    }

    @Override
    public void derivatives(double t, double[] y, double[] rates) {
        System.arraycopy(equations.at(t, y.clone()), 0, rates, 0, rates.length);
    }

    @Override
    public void linearize(double t, double[] y, double[] rates) {
        derivatives(t, y, rates);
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
    public double diagonal(int index) {
        return -negatedJacobian.getEntry(index, index);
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
    public boolean admits(double[] y) {
        return true;
    }
}
