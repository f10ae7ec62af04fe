package org.leafsim.core.ode;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RoughlyTest {
    @Test
    void aPowerIsWithinAboutSixPercent() {
        for (double base = 1e-12; base < 1e12; base *= 1.07) {
            for (double exponent : new double[] {-1, -0.5, -0.25, 0.375, 0.75}) {
                assertThat(Roughly.power(base, exponent) / Math.pow(base, exponent))
                        .isBetween(0.94, 1.064);
            }
        }
    }

    @Test
    void noErrorAtAllAllowsAnyStep() {
        assertThat(Roughly.power(0, -0.25)).isGreaterThan(1e50).isFinite();
    }
}
