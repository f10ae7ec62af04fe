package org.leafsim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.data.Measurements;
import org.leafsim.data.SharedFiles;

class InductionTimesTest {
    private static final Leaf LEAF = Leaf.typical();

    @TempDir
    Path folder;

    /** An hour and a half each of sun, shade and sun. */
    private static Measurements log(Leaf leaf, double sun, double gap) {
        Driver light = Driver.steps(new double[] {0, 300, 5700, 11_100}, new double[] {100, sun, 100, sun});
        Result result = Simulation.of(leaf)
                .in(Environment.builder().ppfd(light).build())
                .sampleEvery(gap)
                .run(16_500);
        return Measurements.of(
                result.seconds(),
                Stream.of("ppfd", "A", "gsw", "ci").collect(Collectors.toMap(key -> key, result::values)));
    }

    @Test
    void aLeafsLogGivesThatLeafsFigures() {
        InductionTimes logged = InductionTimes.of(log(LEAF, 1500, 2));
        InductionTimes rise = InductionTimes.of(LEAF, 100, 1500);
        for (String figure : logged.columns().subList(5, 20)) {
            assertThat(logged.get(figure)).as(figure).isCloseTo(rise.get(figure), withinPercentage(2));
        }
        assertThat(logged.t90()).isEqualTo(logged.numbers("t90")[0]).isCloseTo(rise.t90(), withinPercentage(0.5));
        assertThat(logged.secondsTo("ci", 0.5)).isCloseTo(rise.secondsTo("ci", 0.5), within(2.0));
        assertThat(logged.numbers("k")[1])
                .isCloseTo(InductionTimes.of(LEAF, 1500, 100).get("k"), withinPercentage(2));
        assertThat(logged.warnings()).isEmpty();
        assertThat(logged.toString()).contains("of the change, not of the final value");
    }

    @Test
    void whereRubiscoLimitsItsTimeConstantIsFound() {
        Leaf poor = LEAF.with("vcMax", LEAF.get("vcMax") / 2).with("tauActivation", 200);
        assertThat(InductionTimes.of(log(poor, 1500, 10)).get("tauRubisco")).isCloseTo(200, withinPercentage(5));
    }

    @Test
    void theLimitationsAddUpAndEachCurveIsDrawn() throws IOException {
        InductionTimes times = InductionTimes.of(log(LEAF, 1500, 30));
        Report limitations = times.limitations();
        assertThat(limitations.texts("step")).containsOnly("1", "3");
        assertThat(limitations.numbers("A")[9]
                        + limitations.numbers("stomatal")[9]
                        + limitations.numbers("biochemical")[9])
                .isCloseTo(times.get("aAfter"), within(1e-9));
        assertThat(limitations.unitOf("stomatal")).isEqualTo("µmol m⁻² s⁻¹");
        times.plot().save(folder.resolve("times.svg"));
        assertThat(Files.readString(folder.resolve("times.svg")))
                .contains("measured", "smoothed", "sigmoid", "exponential");
        assertThatThrownBy(() -> times.get("lamda")).hasMessageContaining("lambda");
        assertThatThrownBy(() -> times.numbers("unsettled")).hasMessageContaining("texts(column)");
    }

    @Test
    void groupsCountPlantsAndNotTheirSteps() throws IOException {
        Map<String, InductionTimes> plants = new HashMap<>();
        Map<String, String> groups = new LinkedHashMap<>();
        for (int tau : new int[] {500, 600, 550, 250, 200, 300}) {
            plants.put("plant " + tau, InductionTimes.of(log(LEAF.with("tauOpen", tau), 1500, 30)));
            groups.put("plant " + tau, tau > 400 ? "wild type" : "<fast>");
        }
        Groups compared = Groups.of(plants, groups);
        double[] k = compared.plants().numbers("k");
        assertThat(compared.mean("k", "wild type")[0]).isCloseTo((k[0] + k[1] + k[2]) / 3, within(1e-9));
        assertThat(compared.ratio("k", "<fast>", "wild type")[2]).isLessThan(0.8);
        assertThat(compared.texts("plants")).containsOnly("3");
        assertThat(compared.texts("against")).containsOnly("", "wild type");
        assertThat(Groups.of(plants, new HashMap<>(groups)).texts("against")).containsOnly("", "<fast>");
        compared.plot("k").save(folder.resolve("groups.svg"));
        assertThat(Files.readString(folder.resolve("groups.svg"))).contains("&lt;fast&gt;", "mean, 95 % interval");

        plants.put("dim", InductionTimes.of(log(LEAF, 600, 30)));
        plants.put("stray", InductionTimes.of(LEAF, 100, 1500));
        groups.put("dim", "shaded");
        groups.put("lost", "shaded");
        Groups uneven = Groups.of(plants, groups);
        assertThat(String.join("\n", uneven.warnings()))
                .contains(
                        "stray: left out",
                        "lost: in a group",
                        "shaded has one plant",
                        "dim: its step is of ppfd 100 to 600");
        assertThatThrownBy(() -> uneven.mean("k", "shaded")).hasMessageContaining("two plants");
        assertThatThrownBy(() -> uneven.mean("k", "wildtype")).hasMessageContaining("wild type");
    }

    @Test
    void groupsOfFitsCompareParametersAndLeaveOutSharedOnes() {
        Map<String, Measurements> logs = new TreeMap<>();
        Map<String, String> groups = new HashMap<>();
        for (int tau : new int[] {580, 620, 290, 310}) {
            logs.put("plant " + tau, log(LEAF.with("tauOpen", tau), 1500, 60));
            groups.put("plant " + tau, tau > 400 ? "slow" : "fast");
        }
        Fits<Leaf> fits =
                Calibration.of(LEAF).against(logs).free("tauOpen").free("vcMax").runEach("vcMax");
        Groups compared = Groups.of(fits, groups);
        assertThat(compared.ratio("tauOpen", "slow", "fast")[0]).isCloseTo(2, withinPercentage(2));
        assertThat(compared.texts("figure")).containsOnly("tauOpen");
        assertThatThrownBy(() -> Groups.of(Map.of("all", fits), groups)).hasMessageContaining("[Fits]");
    }

    /** The times are those at which this smooth record's own rows pass the levels. */
    @Test
    void aRealLogHasARowForEachStep() {
        Measurements log = Measurements.read(SharedFiles.get("crops/faba_1.csv"));
        InductionTimes times = InductionTimes.of(log);
        assertThat(times.numbers("ppfdAfter")).containsExactly(100, 1000, 100, 1000, 100, 1000);
        double level = times.get("aBefore") + 0.9 * (times.get("aAfter") - times.get("aBefore"));
        assertThat(log.environment().driver("ppfd").at(times.numbers("seconds")[1] + 30))
                .isEqualTo(1000);
        assertThat(Driver.linear(log.seconds(), log.values("A")).at(times.numbers("seconds")[1] + times.t90()))
                .isCloseTo(level, within(0.05));
        assertThat(times.texts("unsettled").get(1)).isEqualTo("gsw");
    }

    @Test
    void everyTableGivesItsColumns() throws IOException {
        Measurements log = log(LEAF, 1500, 300);
        Fit<Leaf> fit = Calibration.of(LEAF).against(log).free("tauOpen").run();
        for (Report report : List.of(
                fit,
                fit.comparison(),
                ResponseCurve.light(LEAF).run(),
                InductionTimes.of(log),
                InductionTimes.of(LEAF, 50, 900),
                ControlCoefficients.of(Simulation.of(LEAF), "A"))) {
            report.toCsv(folder.resolve("table.csv"));
            int rows = Files.readAllLines(folder.resolve("table.csv")).size() - 1;
            assertThat(report.columns())
                    .doesNotHaveDuplicates()
                    .allSatisfy(column -> assertThat(report.texts(column)).hasSize(rows));
        }
        assertThat(fit.numbers("value")).containsExactly(fit.estimate("tauOpen").value());
    }
}
