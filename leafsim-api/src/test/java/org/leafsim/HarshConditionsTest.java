package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HarshConditionsTest {
    private static final List<String> AMOUNTS =
            List.of("co2", "hco3", "rubp", "pga", "dhap", "rup", "atp", "nadph", "adp", "nadp", "pi", "gs");
    private static final Map<String, double[]> EXTREMES = new TreeMap<>(Map.of(
            "ppfd", new double[] {0, 0, 2, 300, 2200},
            "ca", new double[] {0, 40, 400, 2000},
            "o2", new double[] {0, 20, 210},
            "ds", new double[] {0, 10, 50},
            "psiSoil", new double[] {0, 0, -3},
            "tLeaf", new double[] {-25, 0, 25, 50}));
    private static final Leaf PAPER = Leaf.builder().build();

    static Stream<Leaf> eachLeaf() {
        return Stream.of(
                PAPER,
                Leaf.typical(),
                Leaf.typical().toBuilder().ballBerryStomata().build());
    }

    @Provide
    Arbitrary<Leaf> leaves() {
        return Arbitraries.of(eachLeaf().toList());
    }

    @Provide
    Arbitrary<Double> tolerances() {
        return Arbitraries.of(1e-3, 3e-4, 1e-4, 1e-5, 1e-7, 1e-10);
    }

    @Property(tries = 240, seed = "6")
    void extremesInAnyOrderLeaveNoStockNegative(
            @ForAll("leaves") Leaf kind, @ForAll("tolerances") double tolerance, @ForAll long seed) {
        Random random = new Random(seed);
        double[] times = {0, 600, 610, 2400, 6000};
        Environment.Builder environment = Environment.builder();
        EXTREMES.forEach((key, choices) -> {
            double[] values = random.ints(times.length, 0, choices.length)
                    .mapToDouble(i -> choices[i])
                    .toArray();
            environment.set(key, seed % 3 == 0 ? Driver.linear(times, values) : Driver.steps(times, values));
        });
        Leaf leaf = kind.toBuilder().set("gs0", random.nextBoolean() ? 0 : 0.01).build();
        assertNoneNegative(Simulation.of(leaf)
                .in(environment.build())
                .using(Solver.stiff(tolerance))
                .run(Duration.ofHours(2)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-4, 1e-5, 1e-7, 1e-10})
    void dawnAfterTwelveDarkHoursRestoresTheLeaf(double tolerance) {
        Driver night = Driver.steps(new double[] {0, 60, 43_260}, new double[] {1500, 0, 1500});
        assertThat(Simulation.of(PAPER).steadyState().get("A")).isCloseTo(23.161574, within(1e-5));
        eachLeaf().forEach(leaf -> {
            Result result = Simulation.of(leaf)
                    .in(Environment.builder().ppfd(night).build())
                    .using(Solver.stiff(tolerance))
                    .sampleEvery(Duration.ofSeconds(10))
                    .run(Duration.ofHours(16));
            assertNoneNegative(result);
            assertThat(result.values("A")[4300]).isCloseTo(-1, within(1e-4));
            assertThat(result.last("A"))
                    .isCloseTo(Simulation.of(leaf).steadyState().get("A"), within(0.01));
        });
    }

    @ParameterizedTest
    @MethodSource("eachLeaf")
    void theDarkSteadyStateIsTheOneReachedAtDusk(Leaf leaf) {
        Snapshot dark =
                Simulation.of(leaf).in(Environment.builder().ppfd(0).build()).steadyState();
        Driver dusk = Driver.steps(new double[] {0, 1}, new double[] {50, 0});
        Result night = Simulation.of(leaf)
                .in(Environment.builder().ppfd(dusk).build())
                .using(Solver.stiff(1e-9))
                .run(Duration.ofDays(10));
        assertThat(dark.get("A")).isCloseTo(-1, within(1e-9));
        AMOUNTS.forEach(key -> assertThat(dark.get(key)).as(key).isCloseTo(night.last(key), within(1e-5)));
    }

    @Property(tries = 120, seed = "7")
    void theSteadyStateIsTheOneTheDynamicsReach(@ForAll("leaves") Leaf leaf, @ForAll long seed) {
        Random random = new Random(seed);
        Simulation simulation = Simulation.of(leaf)
                .in(Environment.builder()
                        .ppfd(random.nextDouble(10, 2200))
                        .ambientCo2(random.nextDouble(30, 2000))
                        .oxygen(random.nextDouble(10, 300))
                        .soilWaterPotential(random.nextDouble(-1.5, 0))
                        .leafTemperature(random.nextDouble(-10, 45))
                        .build());
        Snapshot steady = simulation.steadyState();
        Result run = simulation.fromStandardStart().using(Solver.stiff(1e-8)).run(Duration.ofDays(100));
        AMOUNTS.forEach(key -> assertThat(steady.get(key)).as(key).isCloseTo(run.last(key), within(1e-5)));
    }

    @Test
    void aLeafThatOscillatesHasNoSteadyStateButStillRuns() {
        Simulation starved = Simulation.of(PAPER)
                .in(Environment.builder()
                        .ambientCo2(0)
                        .oxygen(0)
                        .soilWaterPotential(-3)
                        .build());
        assertThatThrownBy(starved::steadyState)
                .isInstanceOf(SimulationException.class)
                .hasMessageContaining("no steady state");
        Result result = starved.run(Duration.ofHours(1));
        assertNoneNegative(result);
        var rubp = Arrays.stream(result.values("rubp")).summaryStatistics();
        assertThat(rubp.getMax() - rubp.getMin()).isGreaterThan(1);
    }

    @ParameterizedTest
    @MethodSource("eachLeaf")
    void aSweepFindsWhatEachPointAloneDoes(Leaf leaf) {
        for (String driver : List.of("ca", "ppfd")) {
            double[] values =
                    IntStream.range(0, 60).mapToDouble(i -> 0.5 * i * i).toArray();
            List<Snapshot> sweep = Simulation.of(leaf).steadyStates(driver, values);
            for (int i = 0; i < values.length; i++) {
                Snapshot alone = Simulation.of(leaf)
                        .in(Environment.builder().set(driver, values[i]).build())
                        .steadyState();
                for (String key : alone.keys()) {
                    assertThat(sweep.get(i).get(key))
                            .as("%s at %s", key, values[i])
                            .isCloseTo(alone.get(key), within(1e-5));
                }
            }
        }
    }

    private static void assertNoneNegative(Result result) {
        AMOUNTS.forEach(
                key -> assertThat(Arrays.stream(result.values(key)).min().orElseThrow())
                        .as(key)
                        .isGreaterThanOrEqualTo(-1e-6));
    }
}
