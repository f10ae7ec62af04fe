package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    @Test
    void drySoilShutsTheStomata() {
        assertThat(Simulation.of(Leaf.typical())
                        .in(Environment.builder().soilWaterPotential(-2).build())
                        .steadyState()
                        .get("gs"))
                .isCloseTo(Leaf.typical().get("gs0"), within(1e-9));
    }
}
