package org.leafsim.core.ode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrossingsTest {
    private static Crossings of(DoubleUnaryOperator... signals) {
        return new Crossings(signals.length, (x, values) -> Arrays.setAll(values, i -> signals[i].applyAsDouble(x)));
    }

    @Test
    void crossingsComeInOrderWhicheverSignalHasThem() {
        Crossings crossings = of(x -> x - 7.3, x -> 2.1 - x, x -> 5, x -> Double.NaN);
        assertThat(crossings.find(0, 10)).isEqualTo(2);
        assertThat(new double[] {crossings.before(0), crossings.after(1)})
                .containsExactly(new double[] {2.1, 7.3}, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 4.1, 9.8})
    void aWindowBetweenTwoSamplesIsFound(double centre) {
        Crossings crossings = of(x -> (x - centre) * (x - centre) - 1e-6);
        assertThat(crossings.find(0, 10)).isEqualTo(2);
        assertThat(crossings.after(1) - crossings.after(0)).isCloseTo(2e-3, within(1e-9));
    }

    @Test
    void quadratureTakesAJumpAndANarrowPeak() {
        double[] sums = new double[2];
        Crossings.Path integrands = (x, values) -> {
            values[0] = x < Math.PI ? 1 : 0;
            values[1] = Math.exp(-(x - 6.6) * (x - 6.6) * 25);
        };
        new Quadrature(2, integrands, of(x -> x - Math.PI, x -> x - 6.6), 1e-8).add(0, 10, sums);
        assertThat(sums).containsExactly(new double[] {Math.PI, Math.sqrt(Math.PI) / 5}, within(1e-8));
    }
}
