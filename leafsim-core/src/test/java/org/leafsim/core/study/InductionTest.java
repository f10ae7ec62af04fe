package org.leafsim.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.core.data.Dataset;

/** Against curves whose figures are known in closed form. Light rises from 100 to 1000 at time 0. */
class InductionTest {
    private static double light(double t) {
        return t < 0 ? 100 : 1000;
    }

    private static DoubleUnaryOperator exponential(double from, double to, double tau) {
        return t -> t < 0 ? from : to + (from - to) * Math.exp(-t / tau);
    }

    private static Induction analyse(double gap, double length, Map<String, DoubleUnaryOperator> curves) {
        double[] times =
                DoubleStream.iterate(-300, t -> t <= length, t -> t + gap).toArray();
        Map<String, double[]> columns = new HashMap<>(
                Map.of("ppfd", Arrays.stream(times).map(InductionTest::light).toArray()));
        curves.forEach(
                (key, curve) -> columns.put(key, Arrays.stream(times).map(curve).toArray()));
        return LoggedSteps.of(Dataset.of(Arrays.stream(times).map(t -> t + 300).toArray(), columns));
    }

    @Test
    void anExponentialHasItsTimesAndItsArea() {
        Induction induction = analyse(5, 3000, Map.of("A", exponential(4, 24, 200)));
        assertThat(induction.get(StepFigure.T50)).isCloseTo(200 * Math.log(2), withinPercentage(0.1));
        assertThat(induction.get(StepFigure.T90)).isCloseTo(200 * Math.log(10), withinPercentage(0.1));
        assertThat(induction.get(StepFigure.FORGONE)).isCloseTo(20 * 200 / 1000.0, withinPercentage(0.1));
        assertThat(induction.warnings()).isEmpty();
        assertThatThrownBy(() -> induction.get(StepFigure.TAU_RUBISCO)).hasMessageContaining("need ci");
    }

    @ParameterizedTest
    @CsvSource({"0.1,0.5,300,400", "0.6,0.15,150,200"})
    void aSigmoidGivesBackItsConstants(double from, double to, double k, double lag) {
        Induction induction = analyse(
                10,
                3600,
                Map.of("gsw", t -> t < 0 ? from : from + (to - from) * Math.exp(-Math.exp((lag - t) / k + 1))));
        assertThat(induction.get(StepFigure.K)).isCloseTo(k, withinPercentage(0.1));
        assertThat(induction.get(StepFigure.LAMBDA)).isCloseTo(lag, withinPercentage(0.1));
        assertThat(induction.get(StepFigure.STEEPEST_SLOPE))
                .isCloseTo(1000 * (to - from) / (Math.E * k), withinPercentage(0.1));
    }

    @Test
    void rubiscoAndTheStomataAreToldApart() {
        DoubleUnaryOperator perVcmax = ci -> (ci - 42.75) / (ci + 404.9 * (1 + 210 / 278.4));
        DoubleUnaryOperator vcmax = exponential(30, 90, 170);
        DoubleUnaryOperator ci = exponential(200, 300, 250);
        Induction both = analyse(
                2,
                3600,
                Map.of("ci", ci, "A", t -> vcmax.applyAsDouble(t) * perVcmax.applyAsDouble(ci.applyAsDouble(t)) - 1));
        assertThat(both.get(StepFigure.TAU_RUBISCO)).isCloseTo(170, withinPercentage(0.1));
        assertThat(both.get(StepFigure.BIOCHEMICAL))
                .isCloseTo(60 * perVcmax.applyAsDouble(300) * 0.17, withinPercentage(0.1));
        Induction stomata =
                analyse(2, 3600, Map.of("ci", ci, "A", t -> 90 * perVcmax.applyAsDouble(ci.applyAsDouble(t)) - 1));
        assertThat(stomata.get(StepFigure.BIOCHEMICAL)).isCloseTo(0, within(1e-3));
        assertThat(stomata.get(StepFigure.STOMATAL)).isGreaterThan(1.5);
    }

    @ParameterizedTest
    @CsvSource({"2,1,0", "2,0.6,0.8", "30,0.4,0"})
    void noiseDoesNotBiasTheTimes(double gap, double noise, double correlation) {
        Random random = new Random(1);
        double[] error = {0};
        DoubleUnaryOperator noisy = t -> exponential(4, 24, 300).applyAsDouble(t)
                + (error[0] = correlation * error[0]
                        + noise * Math.sqrt(1 - correlation * correlation) * random.nextGaussian());
        List<Induction> many = IntStream.range(0, 40)
                .mapToObj(seed -> analyse(gap, 2700, Map.of("A", noisy)))
                .toList();
        Map.of(StepFigure.T50, Math.log(2), StepFigure.T90, Math.log(10))
                .forEach((figure, taus) -> assertThat(many.stream()
                                .mapToDouble(one -> one.get(figure))
                                .average()
                                .orElseThrow())
                        .isCloseTo(300 * taus, withinPercentage(3)));
        assertThat(many.stream().filter(one -> !one.warnings().isEmpty())).hasSizeLessThan(3);
    }

    @Test
    void spikesGapsAndFlashesChangeNothing() {
        DoubleUnaryOperator clean = exponential(4, 24, 300);
        Induction induction = analyse(
                5,
                3000,
                Map.of(
                        "A", t -> t == 100 || t == 3000 ? 45 : t > 400 && t < 450 ? Double.NaN : clean.applyAsDouble(t),
                        "ppfd", t -> t % 600 == 300 ? 3000 : light(t)));
        assertThat(induction.steps()).hasSize(1);
        assertThat(induction.get(StepFigure.T90)).isCloseTo(300 * Math.log(10), withinPercentage(0.5));
    }

    @Test
    void itWarnsOfALeafThatHadNotSettledAndTimesNoNoise() {
        Random random = new Random(2);
        Induction induction =
                analyse(5, 900, Map.of("A", exponential(4, 24, 400), "gsw", t -> 0.2 + 0.01 * random.nextGaussian()));
        assertThat(induction.warnings()).hasSize(2).anyMatch(text -> text.contains("before A had settled"));
        assertThat(induction.table().texts("unsettled")).containsExactly("A");
        assertThat(induction.table().texts("gswT90")).containsExactly("");
        assertThatThrownBy(() -> induction.secondsTo("gsw", 0.5)).hasMessageContaining("noise");
    }

    @Test
    void aStepBetweenRowsIsPlacedBetweenThem() {
        DoubleUnaryOperator a = exponential(4, 24, 100);
        Induction induction = analyse(30, 1500, Map.of("A", t -> a.applyAsDouble(t + 15)));
        assertThat(induction.main().light().time()).isEqualTo(285);
        assertThat(induction.get(StepFigure.T90)).isCloseTo(100 * Math.log(10), withinPercentage(1));
    }

    @Test
    void oneRowBeforeTheStepIsEnough() {
        assertThat(analyse(300, 12_000, Map.of("A", exponential(4, 24, 1500))).get(StepFigure.T90))
                .isCloseTo(1500 * Math.log(10), withinPercentage(1));
    }

    @Test
    void eachRiseAndFallIsFoundAndNoRampOrFleck() {
        DoubleUnaryOperator light = t -> t < 0
                ? 0
                : t < 1
                        ? 60
                        : t < 600
                                ? 100
                                : t < 1200
                                        ? 1000 + 15 * Math.sin(t)
                                        : t < 1800
                                                ? 100
                                                : t < 1810
                                                        ? 900
                                                        : t < 2400 ? 100 : t < 3000 ? 100 + 2 * (t - 2400) : 1300;
        Induction induction = analyse(1, 3600, Map.of("ppfd", light, "A", t -> light.applyAsDouble(t) / 100));
        assertThat(induction.table().numbers("ppfdAfter"))
                .containsExactly(new double[] {100, 1000, 100, 100}, within(1.0));
        assertThat(induction.main().light().from()).isEqualTo(100);
        assertThat(induction.notes()).anyMatch(note -> note.contains("left out"));
        assertThatThrownBy(() -> analyse(10, 40_000, Map.of("ppfd", t -> 900 + 900 * Math.sin(t / 7000), "A", t -> 5)))
                .hasMessageContaining("no step in light");
    }
}
