package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leafsim.analysis.Calibration;
import org.leafsim.data.Measurements;

class FarquharTest {
    static Stream<Farquhar> terms() {
        return Stream.of(
                Farquhar.of(30, 60),
                Farquhar.of(100, 180),
                Farquhar.of(140, 230).with("rd", 1),
                Farquhar.of(100, 180).with("tpu", 8),
                Farquhar.photoGea().with("vcmax", 80).with("jmax", 150));
    }

    @Test
    void theModelGivesWhatIsWorkedOutByHand() {
        Farquhar model = Farquhar.of(100, 180);
        // 100·(250 − 42.75)/(250 + 404.9·(1 + 210/278.4)) − 1.5; then J = 23.47 at a light of 100.
        assertThat(model.assimilation(250, 2000, 25)).isCloseTo(20.081, within(0.002));
        assertThat(model.assimilation(250, 100, 25)).isCloseTo(23.472 * 207.25 / (1000 + 342) - 1.5, within(0.002));
        assertThat(model.with("tpu", 5).assimilation(900, 2000, 25)).isCloseTo(13.5, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("terms")
    void aLeafFollowsFarquharsCurvesAndGivesItsVcmaxBack(Farquhar terms) {
        Leaf leaf = Leaf.fromFarquhar(terms);
        for (double ppfd : new double[] {50, 300, 900, 2000}) {
            for (Snapshot state : Simulation.of(leaf)
                    .in(Environment.builder().ppfd(ppfd).build())
                    .steadyStates("ca", 170, 260, 400, 600, 950)) {
                assertThat(state.get("A")).isCloseTo(terms.assimilation(state.get("ci"), ppfd, 25), within(1.0));
            }
        }
        assertThat(leaf.farquhar(terms).vcmax()).isCloseTo(terms.vcmax(), withinPercentage(5));
        assertThat(Leaf.fromFarquhar(terms)).isEqualTo(leaf);
    }

    @Test
    void aCurveOfCiAloneGivesItsTerms() {
        Farquhar truth = Farquhar.of(80, 150);
        double[] ci = {50, 100, 150, 200, 270, 350, 450, 600, 800, 1000, 1200};
        Measurements curve = Measurements.of(
                IntStream.range(0, ci.length).mapToDouble(i -> 150 * i).toArray(),
                Map.of(
                        "ci",
                        ci,
                        "ppfd",
                        Arrays.stream(ci).map(x -> 1800).toArray(),
                        "A",
                        Arrays.stream(ci)
                                .map(x -> truth.assimilation(x, 1800, 25))
                                .toArray()));
        Farquhar found = Calibration.of(Leaf.typical()).against(curve).run().farquhar();
        assertThat(found.vcmax()).isCloseTo(80, withinPercentage(5));
        assertThat(found.jmax()).isCloseTo(150, withinPercentage(5));
    }

    @Test
    void vcmaxIsNotPassedOffAsAParameter() {
        assertThatThrownBy(() -> Leaf.typical().with("Vcmax", 100)).hasMessageContaining("fromFarquhar");
        assertThatThrownBy(() -> Leaf.fromFarquhar(-1, 100)).hasMessageContaining("vcmax");
    }
}
