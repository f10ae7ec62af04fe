package org.leafsim.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.Canopy;
import org.leafsim.Leaf;
import org.leafsim.Species;

class FleckExchangeTest {
    private static final Canopy WHEAT = Canopy.of(Leaf.of(Species.WHEAT));

    /** In the second, mixing at the plain rate of the memory would lose several points too few. */
    @ParameterizedTest
    @CsvSource({"2.56, 120, 60, 1", "11.5, 35, 1200, 2.5"})
    void aCanopyLosesWhatItsLeavesLoseUnderRandomFlecks(double lai, double shade, double memory, double points) {
        FleckExchange.Losses losses = FleckExchange.compare(WHEAT, new FleckExchange.Scene(lai, shade), memory, 100);
        assertThat(losses.leaves()).isGreaterThan(5);
        assertThat(losses.canopy()).isCloseTo(losses.leaves(), within(points));
    }
}
