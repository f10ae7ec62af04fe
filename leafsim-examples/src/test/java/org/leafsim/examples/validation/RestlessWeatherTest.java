package org.leafsim.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leafsim.Leaf;

class RestlessWeatherTest {
    /** Where one driver jumps while another ramps, a slope in time that is kept too long puts a quarter of such runs past 0.2 %. */
    @Test
    void aReducedLeafsTotalsHoldWhereJumpsAndRampsMix() {
        Leaf leaf = RestlessWeather.outdoors(Leaf.typical());
        double[] percents = IntStream.range(0, 100)
                .mapToDouble(seed -> RestlessWeather.errors(leaf, seed).totals())
                .sorted()
                .toArray();
        assertThat(percents[95]).isLessThan(0.2);
        assertThat(percents[99]).isLessThan(0.5);
    }
}
