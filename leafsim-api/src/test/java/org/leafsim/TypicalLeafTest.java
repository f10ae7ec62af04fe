package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.analysis.SlownessLoss;

class TypicalLeafTest {
    private static final Duration HOUR = Duration.ofHours(1);

    private static Environment alternating(double period) {
        return Environment.builder()
                .ppfd(Driver.steps(
                        IntStream.range(0, (int) (7200 / period))
                                .mapToDouble(i -> i * period / 2)
                                .toArray(),
                        IntStream.range(0, (int) (7200 / period))
                                .mapToDouble(i -> i % 2 == 0 ? 550 : 50)
                                .toArray()))
                .build();
    }

    private static double steady(Leaf leaf, double ppfd) {
        return Simulation.of(leaf)
                .in(Environment.builder().ppfd(ppfd).build())
                .steadyState()
                .get("A");
    }

    private static double shareOfSteadyGain(Leaf leaf, double period) {
        return Simulation.of(leaf).in(alternating(period)).run(HOUR).last("carbonGain")
                / (3.6 * (steady(leaf, 550) + steady(leaf, 50)) / 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 10})
    void fastFlecksCostItLittleAndThePapersLeafMuch(double period) {
        assertThat(shareOfSteadyGain(Leaf.typical(), period)).isGreaterThan(0.9);
        assertThat(shareOfSteadyGain(Leaf.builder().build(), period)).isLessThan(0.5);
    }

    @Test
    void longShadeCostsMoreThanShort() {
        double[] after = DoubleStream.of(30, 3000)
                .map(shade -> Simulation.of(Leaf.typical())
                                .in(Environment.builder()
                                        .ppfd(Driver.steps(
                                                new double[] {0, 1, 1 + shade}, new double[] {1500, 20, 1500}))
                                        .build())
                                .run(Duration.ofSeconds((long) shade + 31))
                                .last("A")
                        / steady(Leaf.typical(), 1500))
                .toArray();
        assertThat(after[0]).isGreaterThan(0.9);
        assertThat(after[1]).isLessThan(0.6);
    }

    @Test
    void onlyThePapersLossIsWarnedOf() {
        assertThat(SlownessLoss.of(Leaf.builder().build(), alternating(120), HOUR)
                        .warnings())
                .singleElement()
                .asString()
                .contains("Leaf.typical()");
        assertThat(SlownessLoss.of(Leaf.typical(), alternating(120), HOUR).warnings())
                .isEmpty();
    }

    @Test
    void stomataRestWhereTheirAuthorsSay() {
        Environment air = Environment.builder().set("ds", 15).build();
        Snapshot medlyn = Simulation.of(Leaf.typical().with("g1", 4).with("gs0", 0.01))
                .in(air)
                .steadyState();
        assertThat(medlyn.get("gs"))
                .isCloseTo(0.01 + (1 + 4 / Math.sqrt(1.5)) * medlyn.get("A") / 400, withinPercentage(0.01));
        Snapshot ball = Simulation.of(Leaf.typical().toBuilder()
                        .ballBerryStomata()
                        .set("g1", 9)
                        .set("gs0", 0)
                        .build())
                .in(air)
                .steadyState();
        assertThat(ball.get("gsw")).isCloseTo(9 * ball.get("A") * (1 - 1.5 / 3.18) / 400, withinPercentage(0.2));
        assertThat(Leaf.typical().toBuilder().paperStomata().build().get("chiBeta"))
                .isEqualTo(Leaf.builder().build().get("chiBeta"));
    }

    @ParameterizedTest
    @CsvSource({"0, 1500, tauOpen", "100, 1000, tauOpen", "300, 600, tauOpen", "0, 100, tauOpen", "1000, 100, tauClose"
    })
    void stomataTakeTheTimeThatTheirConstantSays(double from, double to, String key) {
        double[] gs = Simulation.of(Leaf.typical())
                .in(Environment.builder()
                        .ppfd(Driver.steps(new double[] {0, 1}, new double[] {from, to}))
                        .build())
                .run(Duration.ofHours(5))
                .values("gs");
        double seconds = IntStream.range(0, gs.length)
                .filter(i -> (gs[i] - gs[0]) / (gs[gs.length - 1] - gs[0]) > 0.9)
                .findFirst()
                .orElseThrow();
        assertThat(seconds).isCloseTo(Math.log(10) * Leaf.typical().get(key), withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.8, -3})
    void drySoilShutsTheStomataWherePsiClosedSays(double closed) {
        List<Snapshot> drying = Simulation.of(Leaf.typical().with("psiClosed", closed))
                .steadyStates("psiSoil", 0, closed / 10, closed, 4 * closed);
        double[] open = drying.stream()
                .mapToDouble(state -> state.get("gs") / drying.get(0).get("gs"))
                .toArray();
        assertThat(open[1]).isGreaterThan(0.9);
        assertThat(open[2]).isBetween(0.07, 0.14);
        assertThat(open[3]).isBetween(1e-4, 0.02);
        assertThat(drying.get(2).get("npq")).isGreaterThan(drying.get(0).get("npq"));
    }

    @Test
    void npqAnswersToCo2AndOvershootsInADarkLeaf() {
        List<Snapshot> states = Simulation.of(Leaf.typical())
                .in(Environment.builder().ppfd(300).build())
                .steadyStates("ca", 80, 400);
        assertThat(states.get(0).get("npq")).isGreaterThan(1.5 * states.get(1).get("npq"));
        assertThat(states.get(1).get("etr")).isCloseTo(states.get(1).get("phiPS2") * 0.84 * 0.5 * 300, within(1e-9));

        // A capacity like that of the plants whose runs show it.
        double[] npq = Simulation.of(Leaf.typical().with("lightCapacity", 0.35))
                .in(Environment.builder()
                        .ppfd(Driver.steps(new double[] {0, 1, 900}, new double[] {0, 100, 0}))
                        .build())
                .run(Duration.ofMinutes(25))
                .values("npq");
        assertThat(npq[0]).isCloseTo(0, within(1e-6));
        assertThat(npq[60]).isGreaterThan(1.5 * npq[899]);
        assertThat(npq[1500]).isBetween(0.2 * npq[899], 0.8 * npq[899]);
    }

    @Test
    void eachSlowProcessCanStillBeReplacedAlone() {
        Component alwaysActive = Component.parse("component: always active\ndefine: ract | 1");
        for (Leaf.Builder changed : List.of(
                Leaf.typical().toBuilder().replace("activation", alwaysActive),
                Leaf.typical().toBuilder().remove("quenching"),
                Leaf.builder().medlynStomata())) {
            assertThat(steady(changed.build(), 1000)).isBetween(10.0, 30.0);
        }
    }
}
