package org.leafsim.core.ode;

/**
 * Solves {@code z' = rates + J z + t drift} over a step of any length. The exponentials of hJ are polynomials in R = 1/(1 - hJ/3),
 * so that one factorization serves. Allocates nothing after construction.
 */
public final class Exponentials {
    private static final double GAMMA = 1.0 / 3;

    /** Solves with {@code shift * I - J}. */
    public interface Linear {
        void factor(double shift);

        void solve(double[] b, double[] x);
    }

    /** By rising powers of R from the first: (exp(z) - 1)/z; and from that (exp(z) - 1 - z)/z² and exp(z). */
    private final double[] first;

    private final double[] second;
    private final double[] zeroth;
    private final Linear linear;
    private final double[] right;

    /** The terms from the fourth on are free. The first three then give order 2, and 0 for an infinitely fast decay. */
    private Exponentials(Linear linear, int size, double... free) {
        this.linear = linear;
        right = new double[size];
        first = new double[3 + free.length];
        System.arraycopy(free, 0, first, 3, free.length);
        double sum = 1 - GAMMA;
        double moment = 0.5 / GAMMA - GAMMA;
        for (int k = 3; k < first.length; k++) {
            sum -= first[k];
            moment -= (k + 1) * first[k];
        }
        first[0] = GAMMA;
        first[1] = 3 * sum - moment;
        first[2] = moment - 2 * sum;
        second = new double[first.length];
        zeroth = new double[first.length];
        double tail = 0;
        for (int k = first.length - 1; k >= 0; k--) {
            tail += first[k];
            second[k] = GAMMA * tail;
            zeroth[k] = (first[k] - (k + 1 < first.length ? first[k + 1] : 0)) / GAMMA;
        }
    }

    /** Found by minimax: it errs by at most 0.011 of any decay. */
    public static Exponentials quick(Linear linear, int size) {
        return new Exponentials(linear, size, -0.597506);
    }

    /** Likewise, by 0.0011. */
    public static Exponentials fine(Linear linear, int size) {
        return new Exponentials(linear, size, 2.471962, -3.308474, 1.222434);
    }

    /** It differs from those by up to 0.08 of a decay, and by far more where neither can follow a swing. */
    public static Exponentials ofOrderThree(Linear linear, int size) {
        return new Exponentials(linear, size, -1.0 / 3);
    }

    /** Puts in {@code move} where z is after the time h, from {@code offset}. A solve after this gives h/3 times R. */
    public void move(double h, double[] offset, double[] rates, double[] drift, double[] move) {
        double shift = 1 / (GAMMA * h);
        linear.factor(shift);
        double[] carried = rates; // The first round has nothing to carry, and multiplies it by 0.
        for (int k = first.length - 1; k >= 0; k--) {
            double ofCarried = k == first.length - 1 ? 0 : shift;
            double ofOffset = zeroth[k] * shift;
            double ofRates = first[k] * (1 / GAMMA);
            double ofDrift = second[k] * (1 / GAMMA) * h;
            for (int i = 0; i < right.length; i++) {
                right[i] = (ofOffset * offset[i] + ofRates * rates[i] + ofDrift * drift[i]) + ofCarried * carried[i];
            }
            linear.solve(right, move);
            carried = move;
        }
    }

    /** After {@link #move}: one component of J times that move. */
    public double timesJacobian(int i, double perStep, double[] move) {
        return perStep * (1 / GAMMA) * move[i] - right[i];
    }
}
