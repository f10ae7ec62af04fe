package org.leafsim.core.fit.problem;

import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.leafsim.core.text.Rows;

/** Symmetric matrices over the coordinates of a fit, and their parts over some of those. */
public final class Matrices {
    private Matrices() {}

    public static double[][] invert(double[][] curvature) {
        return new CholeskyDecomposition(MatrixUtils.createRealMatrix(curvature), 1e-9, 0)
                .getSolver()
                .getInverse()
                .getData();
    }

    /** Of the product of a part of one symmetric matrix with another. */
    public static double trace(double[][] whole, int[] columns, double[][] part) {
        double sum = 0;
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                sum += whole[columns[i]][columns[j]] * part[i][j];
            }
        }
        return sum;
    }

    public static void add(double[][] matrix, int[] columns, double factor, double[][] part) {
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                matrix[columns[i]][columns[j]] += factor * part[i][j];
            }
        }
    }

    /** Each of the first with each of the second, where that is known to be symmetric. */
    public static double[][] products(double[][] first, double[][] second) {
        double[][] products = new double[first.length][first.length];
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] = Rows.dot(first[i], second[j]);
                products[j][i] = products[i][j];
            }
        }
        return products;
    }

    /** A copy in which these coordinates' rows and columns are zero. */
    public static double[][] without(double[][] matrix, Set<Integer> coordinates) {
        return IntStream.range(0, matrix.length)
                .mapToObj(i -> IntStream.range(0, matrix.length)
                        .mapToDouble(j -> coordinates.contains(i) || coordinates.contains(j) ? 0 : matrix[i][j])
                        .toArray())
                .toArray(double[][]::new);
    }
}
