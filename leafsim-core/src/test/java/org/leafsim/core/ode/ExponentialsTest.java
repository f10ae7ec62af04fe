package org.leafsim.core.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ExponentialsTest {
    /** One stock that decays, and its running total. */
    private static final class Decay implements Exponentials.Linear {
        final double rate;
        double shift;

        Decay(double rate) {
            this.rate = rate;
        }

        @Override
        public void factor(double given) {
            shift = given;
        }

        @Override
        public void solve(double[] b, double[] x) {
            x[0] = b[0] / (shift + rate);
            x[1] = (b[1] + x[0]) / shift;
        }
    }

    @Test
    void eachMeetsItsBoundForEveryDecayAndKeepsTheTotalConsistent() {
        for (double rate = 1e-3; rate < 1e6; rate *= 1.2) {
            Decay decay = new Decay(rate);
            double[] move = new double[2];
            Exponentials.quick(decay, 2).move(1, new double[] {1, 0}, new double[2], new double[2], move);
            assertThat(move[0]).isCloseTo(Math.exp(-rate), within(0.011));
            assertThat(move[0] + rate * move[1]).isCloseTo(1, within(1e-9));
            Exponentials.fine(decay, 2).move(1, new double[2], new double[] {rate, 0}, new double[2], move);
            assertThat(move[0]).isCloseTo(-Math.expm1(-rate), within(0.0012));
            Exponentials.fine(decay, 2).move(1, new double[2], new double[2], new double[] {rate, 0}, move);
            assertThat(move[0]).isCloseTo(1 + Math.expm1(-rate) / rate, within(0.002));
        }
    }
}
