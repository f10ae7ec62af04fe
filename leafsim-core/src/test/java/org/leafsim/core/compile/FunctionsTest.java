package org.leafsim.core.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FunctionsTest {
    @Test
    void expIsWithinTwoUlps() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            double x = random.nextDouble(-720, 709) * Math.pow(10, -random.nextInt(6));
            double right = StrictMath.exp(x);
            assertThat(Math.abs(Functions.exp(x) - right)).isLessThanOrEqualTo(2 * Math.ulp(right));
        }
    }

    @Test
    void expKeepsItsSpecialValues() {
        assertThat(Functions.exp(0)).isEqualTo(1);
        assertThat(Functions.exp(-1e9)).isZero();
        assertThat(Functions.exp(1e9)).isInfinite();
        assertThat(Functions.exp(Double.NaN)).isNaN();
    }
}
