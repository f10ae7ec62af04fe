package org.leafsim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Oxygraph;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.data.Measurements;
import org.leafsim.data.SharedFiles;

class CalibrationTest {
    private static final Leaf START = Leaf.builder().build();
    private static final Leaf TRUTH = Leaf.builder().vcMax(110).tauOpen(400).build();
    private static final Oxygraph CHAMBER =
            Oxygraph.builder().closed(400).addAdp(Duration.ofMinutes(4), 1).build();

    private static double[] noisy(double[] values, double deviation) {
        Random random = new Random(1);
        return Arrays.stream(values)
                .map(value -> value + deviation * random.nextGaussian())
                .toArray();
    }

    private static Measurements induction() {
        Environment step = Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 100}, new double[] {50, 1200}))
                .build();
        Result run = Simulation.of(TRUTH)
                .in(step)
                .sampleEvery(Duration.ofSeconds(10))
                .run(Duration.ofMinutes(20));
        double[] assimilation = noisy(run.values("uptake"), 0.1);
        assimilation[5] = Double.NaN;
        return Measurements.of(
                run.seconds(),
                Map.of("ppfd", run.values("ppfd"), "A", assimilation, "gsw", noisy(run.values("gsw"), 0.002)));
    }

    private static Measurements curve(Leaf leaf, double light) {
        Curve curve = ResponseCurve.co2(leaf)
                .in(Environment.builder().ppfd(light).build())
                .run();
        double[] seconds = IntStream.range(0, 14).mapToDouble(i -> 120 * i).toArray();
        return Measurements.of(
                seconds,
                Stream.of("ppfd", "ca", "ci", "A", "gsw").collect(Collectors.toMap(key -> key, curve::values)));
    }

    private static Measurements trace(Mitochondrion mitochondrion) {
        Result run = Simulation.of(mitochondrion)
                .in(CHAMBER)
                .sampleEvery(Duration.ofSeconds(2))
                .run(Duration.ofMinutes(12));
        return Measurements.of(run.seconds(), Map.of("oxygen", noisy(run.values("oxygen"), 0.05)));
    }

    @ParameterizedTest
    @EnumSource(Calibration.Method.class)
    void everyMethodRecoversTheTruthWhateverTheThreads(Calibration.Method method) {
        Calibration<Leaf> calibration = Calibration.of(START)
                .against(induction())
                .free("vcMax")
                .free("tauOpen")
                .method(method)
                .starts(2)
                .population(300)
                .seed(5);
        Fit<Leaf> fit = calibration.run();
        assertThat(fit.model().get("vcMax")).isCloseTo(110, withinPercentage(2));
        assertThat(fit.estimate("tauOpen").value()).isCloseTo(400, withinPercentage(2));
        assertThat(fit.rmse("A")).isCloseTo(0.1, within(0.02));
        assertThat(fit.comparison().residuals("A")).hasSize(120);
        assertThat(fit.warnings()).isEmpty();
        assertThat(calibration.using(Execution.serial()).run()).hasToString(fit.toString());
    }

    @Test
    void boundsAndUnidentifiedParametersAreWarnedOf() {
        Fit<Leaf> fit = Calibration.of(START)
                .against(induction())
                .free("vcMax", 130, 300)
                .free("tauOpen")
                .free("haRespiration")
                .starts(1)
                .run();
        assertThat(fit.estimate("vcMax").atBound()).isTrue();
        assertThat(fit.estimate("haRespiration").standardError()).isInfinite();
        assertThat(fit.toString())
                .contains("vcMax ended on its lower bound, 130", "cannot identify", "haRespiration: each interval");
    }

    @Test
    void profilesAgreeWithStandardErrorsWhereTheModelIsNearlyLinear() {
        Calibration<Leaf> calibration = Calibration.of(START)
                .against(induction())
                .free("vcMax")
                .free("tauOpen")
                .starts(1);
        Estimate linear = calibration.run().estimate("tauOpen");
        Estimate profiled = calibration.profileIntervals().run().estimate("tauOpen");
        assertThat(calibration.profileIntervals().run().runs())
                .isGreaterThan(calibration.run().runs());
        assertThat(profiled.upper() - profiled.lower())
                .isCloseTo(linear.upper() - linear.lower(), withinPercentage(10));
    }

    @Test
    void curvesAreFittedAtSteadyStateAndPredictOthers() {
        Leaf truth = TRUTH.with("lightCapacity", 0.7).with("chiBeta", 0.3);
        Fit<Leaf> fit = Calibration.of(START)
                .against(curve(truth, 1500), curve(truth, 200))
                .run();
        assertThat(fit.toString()).contains("at steady state").doesNotContain("tauOpen");
        assertThat(Comparison.ofCurves(fit.model(), curve(truth, 600)).rmse("A"))
                .isLessThan(0.02);
        Fit<Leaf> imposed = Calibration.of(START)
                .againstAssimilation(curve(truth, 1500))
                .free("vcMax")
                .free("lightCapacity")
                .run();
        assertThat(imposed.model().get("vcMax")).isCloseTo(110, withinPercentage(0.5));
    }

    @Test
    void aSeriesAndACurveAreFittedTogether() {
        Fit<Leaf> fit = Calibration.of(START)
                .againstSeries(induction())
                .againstCurves(curve(TRUTH, 800))
                .free("vcMax")
                .free("tauOpen")
                .starts(1)
                .run();
        assertThat(fit.comparison().residuals("A")).hasSize(120 + 14);
        assertThat(fit.model().get("vcMax")).isCloseTo(110, withinPercentage(1));
    }

    @Test
    void aTraceDiffersFromItsOwnModelByItsNoise() {
        Mitochondrion truth = Mitochondrion.builder().build();
        assertThat(Comparison.ofTrace(truth, trace(truth), CHAMBER).rmse("oxygen"))
                .isCloseTo(0.05, within(0.005));
    }

    @Test
    void failedRunsAreCountedAndAvoided() {
        Mitochondrion truth = Mitochondrion.builder().build();
        Fit<Mitochondrion> fit = Calibration.of(truth)
                .against(trace(truth), CHAMBER)
                .free("aTotC", 0.3, 3)
                .method(Calibration.Method.GENETIC)
                .population(20)
                .run();
        assertThat(fit.failedRuns()).isPositive();
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("runs failed"));
        assertThat(fit.model().get("aTotC")).isGreaterThan(0.9);
    }

    @Test
    void theCostDFollowsItsDefinition() {
        Mitochondrion truth = Mitochondrion.builder().build();
        OxygraphCost found = OxygraphCost.of(trace(truth), CHAMBER, 3);
        assertThat(found.intervals()).hasSize(3);
        assertThat(found.measuredRates()).containsExactly(new double[] {6.68, 65, 6.68}, within(0.7));

        OxygraphCost given = found.interval(Duration.ofMinutes(2), Duration.ofMinutes(3))
                .interval(Duration.ofSeconds(260), Duration.ofSeconds(340));
        Mitochondrion leaky = truth.with("p21", 0.058);
        double[] measured = given.measuredRates();
        double[] simulated = given.simulatedRates(leaky);
        assertThat(given.value(leaky))
                .isGreaterThan(0.1)
                .isCloseTo(0.04 * Math.pow(simulated[1] / simulated[0] - measured[1] / measured[0], 2), within(1e-12));
        assertThat(given.value(truth)).isLessThan(1e-3);
        OxygraphCost strict = OxygraphCost.of(trace(truth), CHAMBER, 1e-6)
                .interval(Duration.ofMinutes(2), Duration.ofMinutes(3))
                .interval(Duration.ofSeconds(260), Duration.ofSeconds(340));
        assertThat(strict.value(truth)).isCloseTo(1, within(1e-3));
        assertThat(Calibration.of(leaky)
                        .against(given)
                        .free("p21")
                        .run()
                        .model()
                        .get("p21"))
                .isCloseTo(0.05502, withinPercentage(0.2));
    }

    @Test
    void mistakesFailAtTheCall() {
        assertThatThrownBy(() -> Calibration.of(START).free("vcmax")).hasMessageContaining("\"vcMax\"?");
        assertThatThrownBy(() -> Calibration.of(START).free("s", 0.5, 2)).hasMessageContaining("s = 2");
        assertThatThrownBy(() -> Calibration.of(START).free("s", 0.5, 0.2)).hasMessageContaining("lower one first");
        assertThatThrownBy(() -> Calibration.of(START).run()).hasMessageContaining("against(");
        assertThatThrownBy(() -> Calibration.of(Mitochondrion.builder().build())
                        .against(induction(), Oxygraph.builder().build()))
                .hasMessageContaining("closed");
    }

    @Test
    void aRealLightStepIsFittedWithNoOptions() {
        Fit<Leaf> fit = Calibration.of(START)
                .against(Measurements.read(SharedFiles.get("gas-exchange/light_step_50_1000_50.xlsx")))
                .run();
        assertThat(fit.comparison().rSquared("A")).isGreaterThanOrEqualTo(0.98);
        assertThat(fit.comparison().rSquared("gsw")).isGreaterThanOrEqualTo(0.98);
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("bound"));
    }
}
