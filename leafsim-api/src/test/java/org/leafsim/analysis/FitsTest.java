package org.leafsim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Simulation;
import org.leafsim.data.Measurements;

/** What people do after one fit. */
class FitsTest {
    private static final Calibration<Leaf> TWO_FREE =
            Calibration.of(Leaf.typical()).free("vcMax").free("tauOpen").starts(1);
    private static final Measurements LOG = Logs.of(Logs.TRUTH, 1, 100, 1200, 1200, 200);
    private static final Measurements WEAKER = Logs.of(Logs.TRUTH.with("vcMax", 50), 2, 100, 1200, 1200, 200);

    @Test
    void eachPlantGetsItsOwnValuesButForThoseShared() {
        Calibration<Leaf> plants = TWO_FREE.against("one", LOG).against("two", WEAKER);
        Fits<Leaf> each = plants.runEach();
        assertThat(each.labels()).containsExactly("one", "two");
        assertThat(each.values("vcMax")).containsExactly(new double[] {70, 50}, within(0.5));
        assertThat(each.values("tauOpen")).doesNotHaveDuplicates();
        Fits<Leaf> together = plants.runEach("tauOpen");
        assertThat(together.values("vcMax")).containsExactly(new double[] {70, 50}, within(0.5));
        assertThat(together.values("tauOpen")[0])
                .isEqualTo(together.values("tauOpen")[1])
                .isCloseTo(300, within(5.0));
        assertThat(together.get("one").estimate("tauOpen").standardError())
                .isLessThan(each.get("one").estimate("tauOpen").standardError());
        assertThatThrownBy(() -> plants.runEach("g1")).hasMessageContaining("g1");
    }

    @Test
    void crossValidationKeepsEachLogOutOfItsOwnFit() {
        CrossValidation same =
                TWO_FREE.against(LOG, Logs.of(Logs.TRUTH, 3, 50, 900, 100)).crossValidate();
        assertThat(same.rmse("A")).isCloseTo(0.2, within(0.03));
        assertThat(same.instantRmse("A")).isGreaterThan(1);
        assertThat(TWO_FREE.against(LOG, WEAKER).crossValidate().rmse("A")).isGreaterThan(1.5);
    }

    @Test
    void aBandCoversNewDataAndSamplesHaveTheCovariance() {
        Fit<Leaf> fit = TWO_FREE.against(LOG).run();
        Band band = fit.band(
                Simulation.of(Leaf.typical()).in(Logs.steps(300, 700, 50)).sampleEvery(Duration.ofSeconds(1)),
                Duration.ofMinutes(15),
                "uptake");
        double[] fresh = Logs.of(Logs.TRUTH, 4, 300, 700, 50).values("A");
        double[] lower = band.lower();
        double[] upper = band.upper();
        assertThat(IntStream.range(0, fresh.length)
                                .filter(i -> lower[i] < fresh[i] && fresh[i] < upper[i])
                                .count()
                        / (double) fresh.length)
                .isBetween(0.92, 0.98);
        Estimate estimate = fit.estimate("vcMax");
        assertThat(Math.sqrt(fit.covariance()[0][0])).isCloseTo(estimate.standardError(), withinPercentage(1));
        assertThat(fit.samples(2000, 1).stream()
                        .mapToDouble(leaf -> Math.pow(leaf.get("vcMax") - estimate.value(), 2))
                        .average()
                        .orElseThrow())
                .isCloseTo(fit.covariance()[0][0], withinPercentage(12));
    }

    @Test
    void aSavedFitOpensWhole(@TempDir Path folder) throws IOException {
        Fit<Leaf> fit = TWO_FREE.free("haRespiration").against(LOG).run();
        Path file = folder.resolve("fit.txt");
        fit.save(file);
        Fit<Leaf> again = Fit.load(file, Leaf.class);
        assertThat(again).hasToString(fit.toString());
        assertThat(again.model()).isEqualTo(fit.model());
        assertThat(again.comparison().residuals("A")).isEqualTo(fit.comparison().residuals("A"));
        assertThat(again.samples(3, 1)).isEqualTo(fit.samples(3, 1));
        assertThatThrownBy(() -> Fit.load(file, Mitochondrion.class)).hasMessageContaining("Leaf");
        Files.writeString(file, Files.readString(file).substring(0, 9000));
        assertThatThrownBy(() -> Fit.load(file, Leaf.class))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("fit.txt");
    }

    @Test
    void tooFewRowsAreWarnedOf() {
        Measurements few = Measurements.of(
                new double[] {0, 600, 1200},
                Map.of("ppfd", new double[] {100, 500, 1500}, "A", new double[] {4, 13, 18}));
        assertThat(Calibration.of(Leaf.typical()).against(few).run().warnings())
                .anyMatch(warning -> warning.contains("too few"));
    }

    /** The sample was made with the default tauJAtp of 200 s, which one light step hardly shows. */
    @Test
    void oneStartReachesTheOptimumAndItsIntervalsHoldTheTruth() {
        Measurements sample = Measurements.read(
                Path.of(System.getProperty("leafsim.root"), "leafsim-examples/samples/induction.csv"));
        Calibration<Leaf> calibration =
                Calibration.of(Leaf.builder().vcMax(180).tauOpen(600).build()).against(sample);
        Fit<Leaf> fit = calibration.starts(1).run();
        assertThat(fit.cost()).isCloseTo(calibration.starts(8).run().cost(), withinPercentage(2));
        Map.of("tauJAtp", 200.0, "vcMax", 130.0, "tauOpen", 500.0, "tauClose", 300.0)
                .forEach((key, truth) -> assertThat(truth)
                        .as(key)
                        .isBetween(fit.estimate(key).lower(), fit.estimate(key).upper()));
    }
}
