package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users' own formulas can do to a solver. */
class RoughFormulaTest {
    private static final Leaf FROST = leaf(
            Component.builder("frost").tally("frost", "h", "hours of frost").change("frost", "tLeaf < 0 ? 1/3600 : 0"));

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    private static Leaf leaf(Component.Builder component) {
        return Leaf.typical().toBuilder().add(component.build()).build();
    }

    private static Environment night(double... celsius) {
        return Environment.builder()
                .ppfd(0)
                .leafTemperature(Driver.linear(new double[] {0, 3600, 7200}, celsius))
                .build();
    }

    @Test
    void aThresholdAtTheStartOfARampIsCountedOnce() {
        assertThat(Simulation.of(FROST).in(night(1, 0, -1)).run(7200).last("frost"))
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void anAcclimatedRunPlacesAThresholdToo() {
        Result result = Simulation.of(FROST).in(night(1, -6, -1)).sampleAt(7200).runAcclimated(Duration.ofHours(2));
        assertThat(result.last("frost")).isCloseTo(13.0 / 7, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-5, 1e-7, 1e-10})
    void aDoseMeetsEachTolerance(double tolerance) {
        Leaf leaf = leaf(Component.builder("dose")
                .driver("ozone", 0, "", 0, 500, "ozone")
                .tally("aot", "", "AOT40")
                .change("aot", "max(0, ozone - 40)/3600")
                .tally("tiny", "", "in a unit that makes it small")
                .change("tiny", "ozone > 40 ? 1e-6*exp(ozone/5 - 8) : 0"));
        Environment day = Environment.builder()
                .ppfd(1000)
                .set(leaf.driver("ozone"), Driver.linear(new double[] {0, 21600, 43200}, new double[] {0, 50, 0}))
                .build();
        Result result =
                Simulation.of(leaf).in(day).using(Solver.stiff(tolerance)).run(43200);
        assertThat(result.last("aot")).isCloseTo(12, withinPercentage(100 * tolerance));
        assertThat(result.last("tiny")).isCloseTo(2e-6 * 2160 * Math.expm1(2), withinPercentage(100 * tolerance));
    }

    @Test
    void ourOwnTalliesFollowADriverThatMovesNoStock() {
        Environment dark = Environment.builder()
                .ppfd(0)
                .vapourDifference(Driver.function(t -> 10 + 10 * Math.sin(t / 600), Duration.ofHours(1)))
                .build();
        double gsw = 1.6 * Leaf.builder().build().get("gs0");
        assertThat(Simulation.of(Leaf.builder().build()).in(dark).run(7200).last("waterLoss"))
                .isCloseTo(gsw * (72 + 6 * (1 - Math.cos(12))), withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x > 0.5 ? -1 : 1",
                "x > 0.5 ? -x : 2 - x",
                "x > 0.5 ? -1e-3 : 3e-3",
                "x > ppfd/3000 ? -x*ract : gs"
            })
    void aStockThatChattersIsNamed(String rate) {
        Simulation simulation = Simulation.of(
                leaf(Component.builder("switch").stock("x", "1", "", "x").change("x", rate)));
        for (Runnable call : List.<Runnable>of(
                () -> simulation.run(1000),
                simulation::steadyState,
                () -> simulation.fromStandardStart().using(Solver.coarse()).run(1000),
                () -> simulation.fromStandardStart().start().advance(1000))) {
            assertThatThrownBy(call::run)
                    .isInstanceOf(SimulationException.class)
                    .hasMessageContaining("x chatters");
        }
    }

    @Test
    void aRelayThatSwingsIsNoChatter() {
        Leaf leaf = leaf(Component.builder("swing")
                .level("x", "1", "", "x")
                .level("v", "0", "", "v")
                .change("x", "v")
                .change("v", "x > 0 ? -2 : 2"));
        assertThat(Simulation.of(leaf)
                        .fromStandardStart()
                        .using(Solver.stiff(1e-8))
                        .run(400)
                        .last("x"))
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void anInterruptEndsASpinUpAndALongAdvance() {
        Leaf restless = leaf(Component.builder("clock")
                .level("x", "1", "", "x")
                .level("v", "0", "", "v")
                .change("x", "100*v")
                .change("v", "-100*x"));
        Simulation started = Simulation.of(restless).fromStandardStart();
        Stepper stepper = started.start();
        Batch batch = Batch.of(Collections.nCopies(40, started));
        Thread.currentThread().interrupt();
        for (Runnable call : List.<Runnable>of(
                () -> Simulation.of(restless).start(), () -> stepper.advance(1e7), () -> batch.advance(1e7))) {
            assertThatThrownBy(call::run).isInstanceOf(CancellationException.class);
        }
        assertThat(stepper.seconds()).isZero();
        assertThat(batch.stepper(39).seconds()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"2, 9", "3, -27", "0, 1", "-1, -0.3333333333333", "18, 387420489"})
    void aNegativeBaseTakesAWholeExponent(double n, double power) {
        Leaf leaf = leaf(Component.builder("bell")
                .parameter("n", n, "", -20, 20, "shape")
                .level("x", "0", "", "x")
                .change("x", "-3 - x")
                .output("ofDriver", "(tLeaf - 28)^n", "", "y")
                .output("ofStock", "x^n", "", "y"));
        Snapshot rest = Simulation.of(leaf).steadyState();
        assertThat(List.of(rest.get("ofDriver"), rest.get("ofStock")))
                .allSatisfy(value -> assertThat(value).isCloseTo(power, withinPercentage(1e-6)));
        assertThatThrownBy(() -> Simulation.of(leaf.with("n", 2.5)).steadyState())
                .hasMessageContaining("ofDriver");
    }

    @Test
    void aNanIsBlamedOnItsOwnFormula() {
        double[] times = {0, 60};
        double[] light = {100, 1200};
        Map<String, Component.Builder> culprits = Map.of(
                "culprit",
                        Component.builder("a")
                                .level("culprit", "1", "", "x")
                                .change("culprit", "sqrt(500 - ppfd) - culprit"),
                "burning",
                        Component.builder("b")
                                .flow("burning", "dhap -> 3 co2 + pi", "1e-6*dhap*sqrt(500 - ppfd)", "leak"),
                "factor",
                        Component.builder("c")
                                .let("factor", "sqrt(1 - ppfd/500)")
                                .scale("vcMax", "0.5 + factor"),
                "sum", Component.builder("d").tally("sum", "", "x").change("sum", "sqrt(500 - ppfd)"));
        culprits.forEach((name, component) -> {
            for (Driver driver :
                    List.of(Driver.steps(times, light), Driver.linear(times, light), Driver.constant(1200))) {
                assertThatThrownBy(() -> Simulation.of(leaf(component))
                                .in(Environment.builder().ppfd(driver).build())
                                .run(600))
                        .hasMessageContaining("the formula for " + name + " ");
            }
        });
    }

    @Test
    void thePapersStomataSurviveDew() {
        Simulation hot = Simulation.of(Leaf.builder().energyBalance().build())
                .in(Environment.builder().ppfd(1200).airTemperature(48).build());
        Stepper leaf = hot.in(
                        Environment.builder().ppfd(1200).airTemperature(22).build())
                .start();
        leaf.set("tAir", 48);
        leaf.advance(36_000);
        assertThat(leaf.get("tLeaf")).isCloseTo(hot.steadyState().get("tLeaf"), within(1e-3));
    }
}
