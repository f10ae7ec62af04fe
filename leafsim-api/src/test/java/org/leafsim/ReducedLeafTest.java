package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReducedLeafTest {
    private static final Leaf FULL = Leaf.of(Species.WHEAT);
    private static final Leaf REDUCED = FULL.reduced();
    private static final Leaf OUTDOORS = REDUCED.toBuilder().energyBalance().build();
    private static final Environment CLOUDS =
            Environment.builder().ppfd(Driver.cloudyDay(1800, 3)).build();
    private static final Environment FLECKS = Environment.builder()
            .ppfd(Driver.flecks(100, Duration.ofSeconds(10), 1500, Duration.ofSeconds(10)))
            .build();

    @TempDir
    Path folder;

    private static void assertTotals(Simulation one, Simulation other, double seconds, double percent) {
        Result ours = one.sampleAt(seconds).run(seconds);
        Result theirs = other.sampleAt(seconds).run(seconds);
        for (String key : List.of("carbonGain", "waterLoss")) {
            assertThat(ours.last(key)).as(key).isCloseTo(theirs.last(key), withinPercentage(percent));
        }
    }

    private static Leaf with(Leaf leaf, Component.Builder component) {
        return leaf.toBuilder().add(component.build()).build();
    }

    @Test
    void itGainsAndLosesWhatTheFullLeafDoes() {
        for (Leaf full : List.of(FULL, Leaf.fromFarquhar(Farquhar.of(60, 110).with("tpu", 6)))) {
            assertTotals(
                    Simulation.of(full.reduced()).in(CLOUDS),
                    Simulation.of(full).in(CLOUDS),
                    86_400,
                    2);
            assertTotals(
                    Simulation.of(full.reduced()).in(FLECKS),
                    Simulation.of(full).in(FLECKS),
                    3600,
                    4);
        }
    }

    @Test
    void itsOwnSolverMeetsAStrictOne() {
        Environment days = Environment.builder().day(48, 172, 24, 12, 26).build();
        for (Simulation simulation : List.of(
                Simulation.of(REDUCED).in(CLOUDS),
                Simulation.of(OUTDOORS).in(CLOUDS),
                Simulation.of(OUTDOORS).in(days))) {
            assertTotals(simulation, simulation.using(Solver.stiff(1e-9)), 86_400, 0.2);
        }
        Simulation flecked = Simulation.of(REDUCED).in(FLECKS);
        assertTotals(flecked, flecked.using(Solver.stiff(1e-9)), 3600, 0.2);
        assertTotals(flecked, flecked.using(Solver.dormandPrince54(1e-8)), 1200, 0.2);
        assertTotals(flecked, flecked.using(Solver.rungeKutta(0.25)), 1200, 0.2);
        assertThat(flecked.run(60)).isNotEqualTo(flecked.using(Solver.stiff()).run(60));
    }

    @Test
    void samplesWithinALongStepFollowAFastTransient() {
        Simulation step = Simulation.of(OUTDOORS)
                .in(Environment.builder()
                        .ppfd(Driver.steps(new double[] {0, 60}, new double[] {900, 1000}))
                        .build());
        assertThat(step.run(1800).values("tLeaf"))
                .containsExactly(step.using(Solver.stiff(1e-8)).run(1800).values("tLeaf"), within(0.01));
        assertThat(step.run(1800).values("A"))
                .containsExactly(step.using(Solver.stiff(1e-8)).run(1800).values("A"), within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"600", "1800", "3600"})
    void theSecondsAfterAFallInLightAreRightHoweverLongTheLightThenHolds(double hold) {
        Simulation steps = Simulation.of(Leaf.of(Species.SOYBEAN).reduced())
                .in(Environment.builder()
                        .ppfd(Driver.steps(
                                new double[] {0, hold, 2 * hold, 3 * hold, 4 * hold},
                                new double[] {50, 1500, 50, 1000, 0}))
                        .build());
        assertThat(steps.run(5 * hold).values("A"))
                .containsExactly(steps.using(Solver.stiff(1e-8)).run(5 * hold).values("A"), within(1.0));
    }

    @Test
    void itKeepsTheSlowProcessesAndTheKeys() {
        for (String slot : List.of("stomata", "activation", "electron transport", "quenching", "diffusion")) {
            assertThat(REDUCED.component(slot)).isEqualTo(FULL.component(slot));
        }
        Snapshot full = Simulation.of(FULL).steadyState();
        Snapshot reduced = Simulation.of(REDUCED).steadyState();
        for (String key :
                List.of("A", "uptake", "gsw", "ci", "cc", "E", "vc", "vo", "r", "ract", "phiPS2", "etr", "npq")) {
            assertThat(reduced.unit(key)).isEqualTo(full.unit(key));
            assertThat(reduced.get(key)).as(key).isCloseTo(full.get(key), withinPercentage(10));
        }
        assertThat(reduced.get("A"))
                .isCloseTo(reduced.get("vc") - reduced.get("vo") / 2 - reduced.get("r"), within(1e-9));
        assertThat(REDUCED.get("tauOpen")).isEqualTo(FULL.get("tauOpen"));
        assertThat(REDUCED.reduced()).isEqualTo(REDUCED);
        assertThat(Leaf.typical().reduced()).hasToString("Leaf[typical, reduced]");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 400, 25, 210, 0, 1e-6", "1000, 30, 25, 210, 0, 0.3", "1000, 45, 30, 210, 0, 0.3",
                "800, 400, -8, 210, 0, 0.7",
        "0, 400, -20, 210, 0, 1e-6", "1500, 400, 30, 210, -8, 0.1", "1000, 400, 25, 20, 0, 2.5",
                "1000, 400, 25, 0, 0, 2.5"
    })
    void itIsRightInTheCorners(double ppfd, double ca, double tLeaf, double o2, double psiSoil, double allowed) {
        Environment corner = Environment.builder()
                .ppfd(ppfd)
                .ambientCo2(ca)
                .leafTemperature(tLeaf)
                .vapourDifference(1)
                .oxygen(o2)
                .soilWaterPotential(psiSoil)
                .build();
        assertThat(Simulation.of(REDUCED).in(corner).steadyState().get("A"))
                .isCloseTo(Simulation.of(FULL).in(corner).steadyState().get("A"), within(allowed));
    }

    @Test
    void shutStomataLetNothingIn() {
        Stepper leaf = Simulation.of(REDUCED.with("gs0", 0).with("g1", 0).with("tauOpen", 1e12))
                .start();
        leaf.set("gs", 0);
        leaf.advance(600);
        assertThat(leaf.get("A")).isCloseTo(0, within(1e-3));
        assertThat(leaf.get("ci")).isBetween(35.0, 70.0);
    }

    @Test
    void aComponentThatNeedsAMetaboliteIsRefusedByName() {
        Map<String, Component.Builder> needy = Map.of(
                "dhap", Component.builder("leak").flow("burning", "dhap -> 3 co2 + pi", "1e-4*dhap", "leak"),
                "co2", Component.builder("leak").flow("burning", "store -> co2", "1e-4", "leak"),
                "vRpp", Component.builder("leak").scale("vRpp", "2"),
                "vo", Component.builder("leak").scale("vo", "0.5"));
        needy.forEach((name, component) -> {
            assertThatThrownBy(() -> with(FULL, component).reduced())
                    .hasMessageContainingAll("\"leak\"", "no metabolites");
            assertThatThrownBy(() -> with(REDUCED, component)).hasMessageContainingAll("\"leak\"", "no metabolites");
        });
        assertThatThrownBy(() -> FULL.toBuilder()
                        .mitochondrion(Mitochondrion.builder().build())
                        .build()
                        .reduced())
                .hasMessageContaining("no metabolites");
    }

    @Test
    void aUsersFactorsAndStocksAct() {
        Component.Builder bypass = Component.builder("bypass").scale("oxygenation", "0.5");
        assertThat(Simulation.of(with(REDUCED, bypass)).steadyState().get("A"))
                .isCloseTo(Simulation.of(with(FULL, bypass)).steadyState().get("A"), withinPercentage(4));
        Leaf swinging = with(
                REDUCED,
                Component.builder("swing")
                        .level("x", "1", "", "x")
                        .level("v", "0", "", "v")
                        .change("x", "v - x/1000")
                        .change("v", "-x/100 - v/1000"));
        Result run = Simulation.of(swinging).fromStandardStart().run(600);
        assertThat(run.last("x")).isCloseTo(Math.exp(-0.6) * Math.cos(60), within(0.01));
        Leaf hormone = with(
                REDUCED,
                Component.builder("hormone")
                        .level("aba", "0", "", "x")
                        .change("aba", "relax(aba, E*E, 500, 900)")
                        .scale("g1", "1/(1 + aba)"));
        Simulation ringing = Simulation.of(hormone).in(CLOUDS);
        assertTotals(ringing, ringing.using(Solver.stiff(1e-8)), 86_400, 0.2);
        assertThat(ringing.run(40_000))
                .isNotEqualTo(ringing.using(Solver.stiff()).run(40_000));
    }

    @Test
    void itStepsBatchesAndSavesBitForBit() {
        Simulation simulation = Simulation.of(OUTDOORS).in(CLOUDS);
        Stepper stepper = simulation.start();
        Batch batch = Batch.of(List.of(simulation, simulation.withModel(OUTDOORS.with("vcMax", 60))));
        for (int i = 0; i < 24; i++) {
            stepper.advance(1800);
            assertThat(batch.advance(1800)).isEmpty();
        }
        assertThat(batch.stepper(0).snapshot()).isEqualTo(stepper.snapshot());
        stepper.save(folder.resolve("state.txt"));
        OUTDOORS.save(folder.resolve("leaf.txt"));
        Stepper resumed = Stepper.load(folder.resolve("state.txt"));
        double before = stepper.get("carbonGain");
        stepper.advance(3600);
        resumed.advance(3600);
        assertThat(resumed.snapshot()).isEqualTo(stepper.snapshot());
        assertThat(3.6 * stepper.mean("A")).isCloseTo(stepper.get("carbonGain") - before, withinPercentage(0.3));
        assertThat(Leaf.load(folder.resolve("leaf.txt"))).isEqualTo(OUTDOORS);
    }
}
