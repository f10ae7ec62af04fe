package org.leafsim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.data.Measurements;

class InstrumentTest {
    @TempDir
    Path folder;

    /** Through a lag of 8 s and a delay of 2 s, integrated here in steps of 10 ms. */
    private static Measurements lagged() {
        Environment light = Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 60, 120, 180}, new double[] {800, 100, 800, 100}))
                .build();
        Result fine = Simulation.of(Logs.TRUTH)
                .in(light)
                .sampleEvery(Duration.ofMillis(10))
                .run(Duration.ofMinutes(4));
        double[] seen = fine.values("uptake");
        for (int i = 1; i < seen.length; i++) {
            seen[i] = seen[i - 1] + (seen[i] - seen[i - 1]) * 0.01 / 8;
        }
        double[] seconds = IntStream.rangeClosed(0, 240).asDoubleStream().toArray();
        return Measurements.of(
                seconds,
                Map.of(
                        "ppfd",
                        Arrays.stream(seconds).map(light.driver("ppfd")::at).toArray(),
                        "A",
                        Arrays.stream(seconds)
                                .map(time -> seen[Math.max(0, (int) (time * 100 - 200))])
                                .toArray()));
    }

    @Test
    void aChamberCanBeGivenOrFitted() {
        assertThat(Comparison.ofSeries(Logs.TRUTH, lagged()).rmse("A")).isGreaterThan(2);
        Comparison through = Comparison.ofSeries(Logs.TRUTH, lagged().withChamber(8, 2));
        assertThat(through.rmse("A")).isLessThan(0.15);
        assertThat(through.notes()).anyMatch(note -> note.contains("lag of 8 s"));
        Fit<Leaf> fit = Calibration.of(Logs.TRUTH)
                .against(lagged())
                .free("chamberLag")
                .free("chamberDelay")
                .run();
        assertThat(fit.estimate("chamberLag").value()).isCloseTo(8, within(0.2));
        assertThat(fit.estimate("chamberDelay").value()).isCloseTo(2, within(0.6));
    }

    /** An LI-6400's log of 2 cm² with no leaf's worth of change, while the inlet's CO2 steps from 400 to 800 at 60 s. */
    private Measurements co2Step() throws IOException {
        StringBuilder text = new StringBuilder(
                "\"OPEN 6.2.2\"\n$STARTOFDATA$\nObs\tHHMMSS\tFTime\tPhoto\tCond\tArea\tTleaf\tCO2R\tCO2S\tFlow\tPARi\tPress\n");
        for (int second = 0; second < 180; second++) {
            double left = second < 60 ? 0 : 400 * Math.exp(-(second - 59.5) / 6.455);
            double inlet = second < 60 ? 400 : 800;
            text.append(String.format(
                    Locale.ROOT,
                    "%d\t\"10:%02d:%02d\"\t%d\t%f\t0.064\t2\t25\t%f\t%f\t500\t0\t100\n",
                    second + 1,
                    second / 60,
                    second % 60,
                    second,
                    2.5 * left - 1,
                    inlet,
                    inlet - left));
        }
        return Measurements.read(Files.writeString(folder.resolve("log.txt"), text));
    }

    @Test
    void theChambersOwnUptakeAfterACo2StepIsNotTheLeafs() throws IOException {
        Measurements log = co2Step();
        assertThat(log.chamberLag()).isCloseTo(80e-6 * 1e5 / (8.314 * 298.15) / 500e-6, within(0.01));
        Comparison dark = Comparison.ofSeries(Leaf.typical(), log);
        assertThat(Arrays.stream(log.values("A")).max().orElseThrow()).isGreaterThan(500);
        assertThat(Arrays.stream(dark.measured("A")).max().orElseThrow())
                .isGreaterThan(1); // Rows are kept in which it is 2 too high.
        assertThat(dark.rmse("A")).isLessThan(0.3);
    }

    @Test
    void aQuickCurveThatIsTakenForASeriesWarnsOfTheRowsItLoses() throws IOException {
        String rows = IntStream.range(0, 14)
                .mapToObj(i -> i + "," + 2 * i + "," + (5 + 2 * i) + ",0.3,1000," + (100 + 80 * i) + "\n")
                .collect(Collectors.joining());
        Measurements log = Measurements.read(
                Files.writeString(folder.resolve("quick.csv"), "obs,elapsed,A,gsw,Qin,CO2_s\n" + rows));
        assertThat(Calibration.of(Leaf.typical())
                        .against(log)
                        .free("vcMax")
                        .run()
                        .warnings())
                .anyMatch(warning -> warning.contains("13 of 14 rows") && warning.contains("againstAssimilation"));
    }

    @Test
    void aPredictionStartsFromTheFirstGswAndNeverReadsA() {
        double[] seconds = IntStream.range(0, 60).mapToDouble(i -> 10 * i).toArray();
        DoubleFunction<double[]> constant =
                value -> Arrays.stream(seconds).map(time -> value).toArray();
        List<Comparison> both = Stream.of(3.0, 25.0)
                .map(assimilation -> Comparison.ofSeries(
                        Logs.TRUTH,
                        Measurements.of(
                                seconds,
                                Map.of(
                                        "ppfd",
                                        constant.apply(1000),
                                        "gsw",
                                        constant.apply(0.05),
                                        "A",
                                        constant.apply(assimilation)))))
                .toList();
        assertThat(both.get(0).simulated("gsw")[0]).isCloseTo(0.05, within(1e-9));
        assertThat(both.get(0).simulated("gsw")[59]).isGreaterThan(0.1);
        assertThat(both.get(0).simulated("A")).isEqualTo(both.get(1).simulated("A"));
    }

    @Test
    void wildRowsAreSetAsideAndReported() throws IOException {
        StringBuilder text = new StringBuilder("time (s),ppfd,A\n");
        IntStream.range(0, 200)
                .forEach(i ->
                        text.append(i + "," + (i == 50 ? 8_812_820 : 500) + "," + (i == 120 ? 2_770_000 : 12) + "\n"));
        Measurements log = Measurements.read(Files.writeString(folder.resolve("wild.csv"), text));
        assertThat(log.environment().driver("ppfd").at(50)).isEqualTo(500);
        assertThat(log.raw("A")[120]).isEqualTo(2_770_000);
        Fit<Leaf> fit =
                Calibration.of(Leaf.typical()).against(log).free("vcMax").run();
        assertThat(fit.rmse("A")).isLessThan(0.01);
        assertThat(fit.toString()).contains("wild", "line 52", "line 122");
    }

    @Test
    void theProtocolDecidesWhatALogAtOneMinuteIs() {
        double[] minutes = IntStream.range(0, 40).mapToDouble(i -> 60 * i).toArray();
        Function<DoubleUnaryOperator, List<String>> notes = light -> Calibration.of(Logs.TRUTH)
                .free("vcMax")
                .against(Measurements.of(
                        minutes,
                        Map.of(
                                "ppfd",
                                Arrays.stream(minutes).map(light).toArray(),
                                "A",
                                Arrays.stream(minutes)
                                        .map(light)
                                        .map(ppfd -> 20 * ppfd / (ppfd + 300))
                                        .toArray())))
                .run()
                .notes();
        assertThat(notes.apply(time -> time < 1200 ? 1000 : 100))
                .anyMatch(note -> note.contains("taken as a time series"));
        assertThat(notes.apply(time -> 2000 * Math.exp(-time / 600)))
                .anyMatch(note -> note.contains("taken as a curve"));
    }
}
