package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RealAirTest {
    private static final Leaf OUTDOORS =
            Leaf.typical().toBuilder().energyBalance().build();

    private static Snapshot steady(Leaf leaf, Environment.Builder air) {
        return Simulation.of(leaf).in(air.build()).steadyState();
    }

    @Test
    void dissolvedGasesFollowPartialPressures() {
        Leaf open = Leaf.builder().set("gs0", 2).set("chiBeta", 1e-6).build();
        double thin = steady(open, Environment.builder().pressure(70)).get("A");
        assertThat(thin)
                .isLessThan(steady(open, Environment.builder()).get("A") - 0.5)
                .isCloseTo(
                        steady(open, Environment.builder().ambientCo2(280).oxygen(147))
                                .get("A"),
                        within(0.25));
    }

    @Test
    void ciAndTranspirationAreAnInstruments() {
        Snapshot leaf = steady(
                Leaf.typical(),
                Environment.builder().set("gbw", 2).set("ds", 20).pressure(84));
        double water = 1 / (1 / leaf.get("gsw") + 1 / 2.0);
        double inside = 3.1799 / 84;
        double transpiration = water * 0.02 / (1 - (inside + inside - 0.02) / 2);
        double co2 = 1 / (1.6 / leaf.get("gsw") + 1.37 / 2);
        assertThat(leaf.get("E")).isCloseTo(1000 * transpiration, withinPercentage(0.01));
        assertThat(leaf.get("ci"))
                .isCloseTo(
                        ((co2 - transpiration / 2) * 400 - leaf.get("A")) / (co2 + transpiration / 2),
                        withinPercentage(0.01));
    }

    @Test
    void theDefaultCaseOfTealeavesIsMet() {
        Leaf leaf = OUTDOORS.with("leafWidth", 0.1).with("stomatalRatio", 1).with("gs0", 0.517 / 1.6);
        Snapshot state = steady(
                leaf,
                Environment.builder()
                        .ppfd(0)
                        .airTemperature(25)
                        .relativeHumidity(50)
                        .pressure(101.32)
                        .shortwave(1000)
                        .longwave(5.670374e-8 * Math.pow(278.15, 4))
                        .wind(2));
        assertThat(state.get("gsw")).isCloseTo(0.517, within(1e-6));
        assertThat(state.get("tLeaf") + 273.15).isCloseTo(301.42, within(0.5));
    }

    @Test
    void aStillClearNightBringsDewAndFrost() {
        Snapshot night = steady(
                OUTDOORS,
                Environment.builder()
                        .ppfd(0)
                        .airTemperature(1)
                        .relativeHumidity(98)
                        .wind(0));
        assertThat(night.get("tLeaf")).isBetween(-6.0, 0.0);
        assertThat(night.get("dew")).isPositive();
        assertThat(night.get("latentHeat")).isNegative();
        assertThat(night.get("E")).isZero();
    }

    @Test
    void everyMeasureOfHumidityGivesTheSameLeaf() {
        Snapshot first = steady(OUTDOORS, Environment.builder().relativeHumidity(40));
        assertThat(first.get("dewPoint")).isCloseTo(10.5, within(0.1));
        for (String key : List.of("vpd", "vapourPressure", "dewPoint")) {
            assertThat(steady(
                                    OUTDOORS,
                                    Environment.builder().relativeHumidity(90).set(key, first.get(key)))
                            .get("latentHeat"))
                    .as(key)
                    .isCloseTo(first.get("latentHeat"), within(1e-4));
        }
    }

    @Test
    void aDriverThatTheLeafIgnoresIsReported() {
        Environment air = Environment.builder().wind(3).leafTemperature(30).build();
        assertThat(Simulation.of(Leaf.typical())
                        .in(air)
                        .run(Duration.ofSeconds(1))
                        .ignoredDrivers())
                .containsExactly("wind");
        assertThat(Simulation.of(OUTDOORS).in(air).run(Duration.ofSeconds(1)).ignoredDrivers())
                .containsExactly("tLeaf");
    }

    /** The fluxes are added up here from what a result reports, and held against the heat that the leaf has stored. */
    @Property(tries = 40, seed = "11")
    void energyIsConserved(@ForAll long seed) {
        Random random = new Random(seed);
        Environment.Builder weather = Environment.builder();
        new TreeMap<>(Map.of(
                        "ppfd",
                        new double[] {-500, 2200},
                        "tAir",
                        new double[] {-15, 42},
                        "rh",
                        new double[] {5, 100},
                        "wind",
                        new double[] {-2, 8},
                        "longwave",
                        new double[] {180, 450}))
                .forEach((key, range) -> weather.set(
                        key,
                        Driver.linear(
                                new double[] {0, 40, 150, 300},
                                random.doubles(4, range[0], range[1])
                                        .map(x -> key.equals("tAir") ? x : Math.max(0, x))
                                        .toArray())));
        Leaf leaf = OUTDOORS.with("heatCapacity", random.nextDouble(400, 4000))
                .with("leafWidth", random.nextDouble(0.005, 0.3));
        Result run = Simulation.of(leaf)
                .in(weather.build())
                .using(Solver.stiff(1e-8))
                .sampleEvery(Duration.ofMillis(50))
                .run(Duration.ofMinutes(5));
        double[] radiation = run.values("netRadiation");
        double[] sensible = run.values("sensibleHeat");
        double[] latent = run.values("latentHeat");
        double joules = IntStream.range(0, run.size())
                .mapToDouble(
                        i -> (i == 0 || i == run.size() - 1 ? 0.025 : 0.05) * (radiation[i] - sensible[i] - latent[i]))
                .sum();
        assertThat(joules)
                .isCloseTo(leaf.get("heatCapacity") * (run.last("tLeaf") - run.values("tLeaf")[0]), within(1.0));
        assertThat(run.last("latentHeat"))
                .isCloseTo(
                        44.5 * (run.last("E") - run.last("dew")),
                        within(0.04 * Math.abs(run.last("latentHeat")) + 1e-9));
    }
}
