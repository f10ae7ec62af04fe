package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leafsim.analysis.Report;
import org.leafsim.analysis.RespiratoryRates;

class MitochondrionTest {
    private static final Mitochondrion SIMPLIFIED = Mitochondrion.builder().build();
    private static final Oxygraph TITRATION = Oxygraph.builder()
            .addAdp(Duration.ofMinutes(5), 0.33)
            .addAdp(Duration.ofMinutes(12), 1)
            .build();

    static Stream<Mitochondrion> kinetics() {
        return Stream.of(
                SIMPLIFIED,
                Mitochondrion.builder().surfaceFit().build(),
                Mitochondrion.builder().detailedKinetics().build());
    }

    @ParameterizedTest
    @MethodSource("kinetics")
    void exhaustionAnoxiaAndRestLeaveNoStockNegative(Mitochondrion mitochondrion) {
        Oxygraph anoxic = TITRATION.toBuilder()
                .closed(120)
                .addCalcium(Duration.ofMinutes(9), 2)
                .build();
        for (Oxygraph chamber : List.of(TITRATION, anoxic, Oxygraph.builder().build())) {
            for (double tolerance : new double[] {1e-3, 1e-5, 1e-9}) {
                Result result = Simulation.of(mitochondrion)
                        .in(chamber)
                        .using(Solver.stiff(tolerance))
                        .run(Duration.ofHours(1));
                for (String key : List.of("nadh", "nad", "adpM", "atpM", "adpC", "atpC", "caM", "caC")) {
                    assertThat(Arrays.stream(result.values(key)).min().orElseThrow())
                            .as(key)
                            .isGreaterThanOrEqualTo(-1e-6);
                }
                assertThat(DoubleStream.of(result.last("eResp"), result.last("gM"), result.last("gC")))
                        .allMatch(Double::isFinite);
                if (result.keys().contains("oxygen")) {
                    assertThat(result.last("oxygen")).isCloseTo(0, within(1e-6));
                    assertThat(result.last("jO")).isCloseTo(0, within(1e-4));
                }
            }
        }
    }

    @Test
    void aClosedChamberLosesWhatItsProteinUses() {
        Oxygraph chamber = TITRATION.toBuilder().protein(0.2).closed().build();
        Result result = Simulation.of(SIMPLIFIED).in(chamber).run(Duration.ofMinutes(10));
        assertThat(result.values("oxygen")[0]).isEqualTo(210);
        assertThat(210 - result.last("oxygen")).isCloseTo(500 * 0.01057 / 2 * result.last("oxygenUsed"), within(1e-9));
    }

    @Test
    void potentialsFollowTheirDefinitions() {
        Snapshot start = Simulation.of(SIMPLIFIED).start().snapshot();
        double vt = 1000 * 8.315 * 310.1 / 96480;
        assertThat(start.get(MitochondrionOutput.E_RESP)).isCloseTo(vt * Math.log(1.35e18), within(1e-9));
        assertThat(start.get(MitochondrionOutput.G_M)).isCloseTo(vt * Math.log(85_500), within(1e-9));
        assertThat(start.get(MitochondrionOutput.G_C)).isCloseTo(vt * Math.log(85_500 * 199), within(1e-9));
    }

    @Test
    @SuppressWarnings("deprecation") // The old way must give the same.
    void theSummaryGivesTheStateRates() {
        Result result = Simulation.of(SIMPLIFIED).in(TITRATION).run(Duration.ofMinutes(14));
        List<RespiratoryStates> states = RespiratoryStates.of(result);
        assertThat(states).hasSize(2);
        RespiratoryStates first = states.get(0);
        assertThat(first.state2()).isCloseTo(1.265561, within(1e-4));
        assertThat(first.state3()).isCloseTo(result.values("jO")[325], withinPercentage(2));
        assertThat(first.state4().orElseThrow()).isCloseTo(1.265561, within(1e-4));
        assertThat(first.controlRatio()).isBetween(9.0, 10.5);
        // Twelve protons per oxygen and four per ATP allow 3 at most; the leak takes a little.
        assertThat(first.adpPerOxygen().orElseThrow()).isBetween(2.7, 3.0);
        assertThat(states.get(1).state4()).isEmpty();
        Report table = RespiratoryRates.byAddition(result);
        assertThat(table.columns().stream()
                        .mapToDouble(column -> table.numbers(column)[0])
                        .toArray())
                .containsExactly(
                        first.seconds(),
                        first.state2(),
                        first.state3(),
                        first.state4().orElseThrow(),
                        first.controlRatio(),
                        first.adpPerOxygen().orElseThrow());
        assertThat(table.numbers("state4")[1]).isNaN();
    }

    @Test
    void tooMuchAdpStopsTheRunClearly() {
        Oxygraph flooded = Oxygraph.builder().addAdp(Duration.ofMinutes(1), 2.5).build();
        SimulationException failure = catchThrowableOfType(
                SimulationException.class,
                () -> Simulation.of(SIMPLIFIED).in(flooded).run(Duration.ofMinutes(5)));
        assertThat(failure).hasMessageContaining("adpC above aTotC");
        assertThat(failure.stock()).contains("atpC");
        assertThat(failure.seconds()).isBetween(60.0, 70.0);
        assertThat(failure.resultSoFar().orElseThrow().size()).isEqualTo((int) failure.seconds() + 1);
    }

    @Test
    void aHostHoldsTheCytosol() {
        Stepper stepper =
                Simulation.of(SIMPLIFIED).in(Cytosol.builder().build()).start();
        stepper.set("adpC", 0.2);
        stepper.set("caC", 0.8);
        stepper.advance(3600);
        Snapshot steady = Simulation.of(SIMPLIFIED)
                .in(Cytosol.builder().adp(0.2).calcium(0.8).build())
                .steadyState();
        assertThat(stepper.get("caC")).isEqualTo(0.8);
        assertThat(stepper.get("atpC")).isEqualTo(1.8);
        assertThat(stepper.get("caM")).isPositive().isCloseTo(steady.get("caM"), withinPercentage(0.01));
        assertThat(stepper.get("jO")).isCloseTo(steady.get("jO"), withinPercentage(0.01));
    }

    @Test
    void calciumThatOutrunsTheExchangerHasNoSteadyState() {
        Simulation overloaded = Simulation.of(SIMPLIFIED)
                .in(Cytosol.builder().adp(0.2).calcium(1.5).build());
        assertThatThrownBy(overloaded::steadyState).hasMessageContaining("no steady state: caM does not settle");
    }

    @Test
    void inAChamberSetStocksGoOnByThemselves() {
        Stepper stepper = Simulation.of(SIMPLIFIED).start();
        stepper.set("caC", 2);
        stepper.set("adpC", 0.5);
        assertThat(stepper.get("caC")).isCloseTo(2, within(1e-12));
        assertThat(stepper.get("atpC")).isEqualTo(1.5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> stepper.set("adpC", 3))
                .withMessageContaining("aTotC");
        stepper.advance(60);
        assertThat(stepper.get("caC")).isLessThan(1);
        assertThat(stepper.get("adpC")).isBetween(0.05, 0.45);
    }

    @Test
    void presetsSwitchBothWays() {
        Mitochondrion table2 = Mitochondrion.builder().surfaceFit().build();
        assertThat(table2.get(MitochondrionParameter.SYNTHESIS_GM_MIDPOINT)).isEqualTo(258.8);
        assertThat(table2.toBuilder().calibrated().build()).isEqualTo(SIMPLIFIED);
    }

    @ParameterizedTest
    @MethodSource("kinetics")
    void withoutASynthesisLoadACoupledLeafRestsAsAPlainOne(Mitochondrion mitochondrion) {
        Leaf coupled = Leaf.builder()
                .mitochondrion(mitochondrion)
                .set("synthesisLoad", 0)
                .build();
        for (double light : new double[] {0, 200, 1500}) {
            Environment environment =
                    Environment.builder().ppfd(light).leafTemperature(30).build();
            Snapshot plain =
                    Simulation.of(Leaf.builder().build()).in(environment).steadyState();
            Snapshot steady = Simulation.of(coupled).in(environment).steadyState();
            plain.keys().forEach(key -> assertThat(steady.get(key)).as(key).isCloseTo(plain.get(key), within(1e-5)));
        }
    }

    @ParameterizedTest
    @MethodSource("kinetics")
    void withASynthesisLoadRespirationRisesInTheLight(Mitochondrion mitochondrion) {
        Environment day = Environment.builder().ppfd(Driver.clearDay(1500)).build();
        Result result = Simulation.of(
                        Leaf.builder().mitochondrion(mitochondrion).build())
                .in(day)
                .sampleAt(0, 43_200)
                .run(Duration.ofDays(1));
        assertThat(result.values("r")[0]).isCloseTo(1, within(1e-6));
        assertThat(result.values("r")[1]).isGreaterThan(1.2);
    }

    @Test
    void theBasalRateFollowsAParameterChangedBetweenSteps() {
        Stepper stepper = Simulation.of(Leaf.builder()
                        .mitochondrion(SIMPLIFIED)
                        .set("synthesisLoad", 0)
                        .build())
                .start();
        stepper.set("basalLoad", 12);
        stepper.advance(3600);
        assertThat(stepper.get("r")).isCloseTo(1, within(1e-4));
    }
}
