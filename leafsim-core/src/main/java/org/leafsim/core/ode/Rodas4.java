package org.leafsim.core.ode;

import org.jspecify.annotations.Nullable;

/**
 * Single steps of RODAS4 (Hairer and Wanner, Solving Ordinary Differential Equations II, section VI.4): order 4,
 * L-stable and stiffly accurate, with an embedded order 3 and a dense output of order 3. Allocates nothing.
 */
final class Rodas4 {
    static final double GAMMA = 0.25;

    private final StiffSystem system;
    private final int size;
    private final double[] k1;
    private final double[] k2;
    private final double[] k3;
    private final double[] k4;
    private final double[] k5;
    private final double[] stage;
    private final double[] right;

    /** After a step: its result, and the difference between that and the embedded one. */
    final double[] next;

    final double[] error;

    Rodas4(StiffSystem system, int size) {
        this.system = system;
        this.size = size;
        k1 = new double[size];
        k2 = new double[size];
        k3 = new double[size];
        k4 = new double[size];
        k5 = new double[size];
        stage = new double[size];
        right = new double[size];
        next = new double[size];
        error = new double[size];
    }

    /** Steps from the point where the system was last linearized, which gave {@code f}; {@code ft} is df/dt there, or null for 0. */
    void step(double t, double[] y, double[] f, double @Nullable [] ft, double h) {
        double r = 1 / h;
        system.factor(r / GAMMA);
        for (int i = 0; ft != null && i < size; i++) {
            right[i] = f[i] + 0.25 * h * ft[i];
        }
        system.solve(ft == null ? f : right, k1);

        for (int i = 0; i < size; i++) {
            stage[i] = y[i] + 1.544 * k1[i];
            right[i] = -5.6688 * r * k1[i];
        }
        addToRight(-0.1043 * h, ft);
        system.addDerivatives(t + 0.386 * h, stage, right);
        system.solve(right, k2);

        for (int i = 0; i < size; i++) {
            stage[i] = y[i] + 0.9466785280815826 * k1[i] + 0.2557011698983284 * k2[i];
            right[i] = -2.430093356833875 * r * k1[i] - 0.2063599157091915 * r * k2[i];
        }
        addToRight(0.1035 * h, ft);
        system.addDerivatives(t + 0.21 * h, stage, right);
        system.solve(right, k3);

        for (int i = 0; i < size; i++) {
            stage[i] = y[i] + 3.314825187068521 * k1[i] + 2.896124015972201 * k2[i] + 0.9986419139977817 * k3[i];
            right[i] = -0.1073529058151375 * r * k1[i] - 9.594562251023355 * r * k2[i] - 20.47028614809616 * r * k3[i];
        }
        addToRight(-0.0362 * h, ft);
        system.addDerivatives(t + 0.63 * h, stage, right);
        system.solve(right, k4);

        for (int i = 0; i < size; i++) {
            stage[i] = y[i]
                    + 1.221224509226641 * k1[i]
                    + 6.019134481288629 * k2[i]
                    + 12.53708332932087 * k3[i]
                    - 0.687886036105895 * k4[i];
            right[i] = 7.496443313967647 * r * k1[i]
                    - 10.24680431464352 * r * k2[i]
                    - 33.99990352819905 * r * k3[i]
                    + 11.7089089320616 * r * k4[i];
        }
        system.addDerivatives(t + h, stage, right);
        system.solve(right, k5);

        for (int i = 0; i < size; i++) {
            stage[i] += k5[i];
            right[i] = 8.083246795921522 * r * k1[i]
                    - 7.981132988064893 * r * k2[i]
                    - 31.52159432874371 * r * k3[i]
                    + 16.31930543123136 * r * k4[i]
                    - 6.058818238834054 * r * k5[i];
        }
        system.addDerivatives(t + h, stage, right);
        system.solve(right, error);
        for (int i = 0; i < size; i++) {
            next[i] = stage[i] + error[i];
        }
    }

    private void addToRight(double weight, double @Nullable [] ft) {
        for (int i = 0; ft != null && i < size; i++) {
            right[i] += weight * ft[i];
        }
    }

    /** The two vectors that bend {@link #interpolate} for the last step. */
    void curvature(double[] second, double[] third) {
        for (int i = 0; i < size; i++) {
            second[i] = second(i);
            third[i] = third(i);
        }
    }

    double second(int i) {
        return 10.12623508344586 * k1[i]
                - 7.487995877610167 * k2[i]
                - 34.80091861555747 * k3[i]
                - 7.992771707568823 * k4[i]
                + 1.025137723295662 * k5[i];
    }

    double third(int i) {
        return -0.6762803392801253 * k1[i]
                + 6.087714651680015 * k2[i]
                + 16.43084320892478 * k3[i]
                + 24.76722511418386 * k4[i]
                - 6.594389125716872 * k5[i];
    }

    /** One component at the fraction {@code s} of a step. */
    static double interpolate(double s, double from, double to, double second, double third) {
        return from + s * (to - from + (1 - s) * (second + s * third));
    }

    /** The derivative of {@link #interpolate} with respect to {@code s}. */
    static double slope(double s, double from, double to, double second, double third) {
        return to - from + (1 - 2 * s) * second + s * (2 - 3 * s) * third;
    }
}
