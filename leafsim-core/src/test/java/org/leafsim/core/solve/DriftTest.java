package org.leafsim.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class DriftTest {
    private final double[] constants = {7, 0, 0, 9};

    private Drift of(DoubleUnaryOperator course) {
        return new Drift(constants, 1, 3, t -> {
            constants[1] = course.applyAsDouble(t);
            constants[2] = 0.3;
        });
    }

    @Test
    void aSmoothCourseIsFollowedAndTheRestLeftAlone() {
        Drift drift = of(t -> Math.exp(t / 10_000));
        assertThat(drift.fit(1800, 1e-7)).isTrue();
        for (int t = 0; t <= 1800; t += 50) {
            drift.moveTo(t);
            assertThat(constants[1]).isCloseTo(Math.exp(t / 10_000.0), within(2e-7));
            assertThat(new double[] {constants[0], constants[2], constants[3]}).containsExactly(7, 0.3, 9);
        }
    }

    @Test
    void aKinkAnywhereOrASteepCourseIsRefused() {
        for (int kink = 10; kink < 1800; kink += 10) {
            int at = kink;
            assertThat(of(t -> 1 + Math.max(0, t - at) / 1e4).fit(1800, 1e-7))
                    .as("at %d s", at)
                    .isFalse();
        }
        assertThat(of(t -> Math.exp(t / 1000)).fit(1800, 1e-7)).isFalse();
    }
}
