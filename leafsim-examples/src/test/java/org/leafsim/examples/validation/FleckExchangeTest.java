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

    /** In the second, mixing at the plain rate of the memory would lose five points too few. */
    @ParameterizedTest
    @CsvSource({"3.6, 55, 60, 1", "8, 24, 1200, 2.5"})
    void aCanopyLosesWhatItsLeavesLoseUnderRandomFlecks(double lai, double sunHeight, double memory, double points) {
        FleckExchange.Losses losses =
                FleckExchange.compare(WHEAT, new FleckExchange.Scene(lai, sunHeight), memory, 100);
        assertThat(losses.leaves()).isGreaterThan(5);
        assertThat(losses.canopy()).isCloseTo(losses.leaves(), within(points));
    }
}
