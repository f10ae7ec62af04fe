package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.ode.ODEIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
    private static final Simulation LEAF = Simulation.of(Leaf.builder().build());
    private static final Environment INDUCTION = Environment.builder()
            .ppfd(Driver.steps(new double[] {0, 300}, new double[] {50, 1500}))
            .build();

    @Property(tries = 20, seed = "8")
    void resultsDoNotDependOnTheSamplingGrid(@ForAll long seed) {
        Simulation day =
                LEAF.in(Environment.builder().ppfd(Driver.cloudyDay(1800, seed)).build());
        Result fine = day.sampleEvery(Duration.ofSeconds(5)).run(Duration.ofHours(10));
        int[] chosen = new Random(seed).ints(30, 0, fine.size()).sorted().toArray();
        Result sparse = day.sampleAt(
                        Arrays.stream(chosen).mapToDouble(i -> 5.0 * i).toArray())
                .run(Duration.ofHours(11));
        for (String key : List.of("A", "carbonGain", "gs")) {
            double[] all = fine.values(key);
            assertThat(sparse.values(key))
                    .containsExactly(
                            Arrays.stream(chosen).mapToDouble(i -> all[i]).toArray(), within(1e-4));
        }
    }

    @Property(tries = 15, seed = "9")
    void theDefaultToleranceKeepsAWithinAHundredthOnAnyDay(@ForAll long seed) {
        Random random = new Random(seed);
        Simulation day = LEAF.in(Environment.builder()
                        .ppfd(Driver.cloudyDay(random.nextDouble(500, 2200), seed))
                        .leafTemperature(random.nextDouble(10, 35))
                        .build())
                .sampleEvery(Duration.ofSeconds(20));
        assertThat(day.run(Duration.ofDays(1)).values("A"))
                .containsExactly(
                        day.using(Solver.stiff(1e-8)).run(Duration.ofDays(1)).values("A"), within(0.01));
    }

    @Test
    void aSwitchThatFlipsThereAndBackIsNotSteppedOver() {
        // NADPH overshoots for a few seconds, and jNadph's target dips below it. Missing that costs 2e-3 mM.
        Simulation step = Simulation.of(
                        Leaf.builder().set("tauJAtp", 300).set("tauJNadph", 100).build())
                .in(Environment.builder()
                        .ppfd(Driver.steps(new double[] {0, 1}, new double[] {20, 300}))
                        .build());
        assertThat(step.run(Duration.ofMinutes(2)).values("nadph"))
                .containsExactly(
                        step.using(Solver.stiff(1e-9))
                                .run(Duration.ofMinutes(2))
                                .values("nadph"),
                        within(1e-4));
    }

    @Test
    void aSampleOnAStepSeesTheNewValue() {
        Result result = LEAF.in(INDUCTION).sampleAt(0, 299.999, 300).run(Duration.ofMinutes(5));
        assertThat(result.values(LeafDriver.PPFD)).containsExactly(50, 50, 1500);
        assertThat(result.values("yII")[2]).isCloseTo(0.40088701, within(1e-6));
    }

    @Test
    void talliesAreIntegratedWithTheModel() {
        Result result = LEAF.sampleAt(0, 1000).run(Duration.ofSeconds(1000));
        assertThat(result.values("carbonGain")).containsExactly(new double[] {0, 23.161574}, within(1e-5));
        assertThat(result.values("store")).containsExactly(new double[] {0, 23.161574}, within(1e-5));
        assertThat(result.last("waterLoss")).isCloseTo(1.6 * 0.29200861 * 10, within(1e-6));
    }

    @Test
    void theGridEndsAtTheEndOfTheRun() {
        assertThat(LEAF.sampleEvery(Duration.ofSeconds(4))
                        .run(Duration.ofSeconds(10))
                        .seconds())
                .containsExactly(0, 4, 8, 10);
        assertThat(LEAF.sampleEvery(Duration.ofMillis(100))
                        .run(Duration.ofMillis(400))
                        .seconds())
                .containsExactly(0, 0.1, 0.2, 0.3, 0.4);
        assertThat(LEAF.run(Duration.ZERO).seconds()).containsExactly(0);
    }

    @Test
    void aRunContinuesFromASnapshot() {
        Result whole = LEAF.in(INDUCTION).sampleAt(400, 900).run(Duration.ofMinutes(15));
        Result rest = LEAF.startingFrom(whole.snapshot(0)).run(Duration.ofSeconds(500));
        assertThat(rest.last("A")).isCloseTo(whole.last("A"), within(1e-3));
        assertThat(rest.last("carbonGain"))
                .isCloseTo(whole.last("carbonGain") - whole.values("carbonGain")[0], within(1e-3));
        assertThat(rest.values("store")[0]).isCloseTo(0, within(1e-12));
    }

    @Test
    void rampsAndFunctionsAgree() {
        Function<Driver, double[]> run =
                light -> LEAF.in(Environment.builder().ppfd(light).build())
                        .run(Duration.ofMinutes(15))
                        .values("A");
        assertThat(run.apply(Driver.function(t -> Math.min(100 + 2 * t, 1300))))
                .containsExactly(
                        run.apply(Driver.linear(new double[] {0, 600}, new double[] {100, 1300})), within(0.003));
        assertThat(run.apply(Driver.function(t -> t >= 500.5 && t < 502 ? 0 : 900)))
                .containsExactly(
                        run.apply(Driver.steps(new double[] {0, 500.5, 502}, new double[] {900, 0, 900})),
                        within(0.01));
    }

    @Test
    void aFailedRunSaysWhenAndCarriesTheResultSoFar() {
        Environment broken = Environment.builder()
                .ppfd(Driver.function(t -> t < 100 ? 500 : Double.NaN))
                .build();
        SimulationException failure = catchThrowableOfType(
                SimulationException.class, () -> LEAF.in(broken).run(Duration.ofHours(1)));
        assertThat(failure).hasMessageContaining("At 100 s").hasMessageContaining("ppfd = NaN");
        assertThat(failure.resultSoFar().orElseThrow().size()).isEqualTo(100);
    }

    static Stream<DoubleFunction<Solver>> fixedSteps() {
        return Stream.of(Solver::euler, Solver::heun, Solver::rungeKutta);
    }

    @ParameterizedTest
    @MethodSource("fixedSteps")
    void aFixedStepThatIsTooLongNamesOneThatWorks(DoubleFunction<Solver> solver) {
        Simulation dusk = LEAF.in(Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 1}, new double[] {1500, 0}))
                .build());
        Duration duration = Duration.ofSeconds(10);
        SimulationException failure = catchThrowableOfType(
                SimulationException.class, () -> dusk.using(solver.apply(0.01)).run(duration));
        Matcher advice = Pattern.compile("A step of (\\S+) s is stable").matcher(failure.getMessage());
        assertThat(advice.find()).as(failure.getMessage()).isTrue();
        assertThat(dusk.using(solver.apply(Double.parseDouble(advice.group(1))))
                        .run(duration)
                        .values("A"))
                .containsExactly(dusk.run(duration).values("A"), within(0.01));
    }

    @Test
    void aUsersIntegratorKeepsItsHandlers() {
        ODEIntegrator integrator = Solver.rosenbrockIntegrator(1e-8, 1e-5);
        double[] latest = {0};
        integrator.addStepHandler(step -> latest[0] = step.getCurrentState().getTime());
        LEAF.in(INDUCTION).using(Solver.of(integrator)).run(Duration.ofSeconds(400));
        assertThat(latest[0]).isEqualTo(400);
        assertThat(integrator.getStepHandlers()).hasSize(1);
    }

    @Test
    void oneSimulationRunsOnManyThreads() {
        Simulation shared = LEAF.in(INDUCTION);
        double[] gains = IntStream.range(0, 40)
                .parallel()
                .mapToDouble(i -> shared.run(Duration.ofMinutes(20)).last("carbonGain"))
                .toArray();
        assertThat(gains).containsOnly(shared.run(Duration.ofMinutes(20)).last("carbonGain"));
    }

    @Test
    void toStringShowsWhatDiffersFromTheDefaults() {
        Simulation simulation =
                Simulation.of(Leaf.builder().vcMax(180).tauOpen(900).build()).in(INDUCTION);
        assertThat(simulation)
                .hasToString(
                        "Simulation[Leaf[vcMax = 180 µmol m⁻² s⁻¹] in Environment[ppfd = 50 to 1500 µmol m⁻² s⁻¹ in 2 steps]]");
        assertThat(simulation.run(Duration.ofHours(1)).toString())
                .startsWith("Result: 3601 samples")
                .hasLineCount(10);
    }
}
