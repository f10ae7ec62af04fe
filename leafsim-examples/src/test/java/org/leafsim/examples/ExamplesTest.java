package org.leafsim.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leafsim.Driver;
import org.leafsim.Mitochondrion;
import org.leafsim.analysis.Execution;
import org.leafsim.analysis.Fit;
import org.leafsim.data.Measurements;

class ExamplesTest {
    private static final Path OUTPUT = Path.of("target", "output");
    private static final String[] NONE = {};

    private static Path shared(String name) {
        Path data = Path.of(System.getProperty("leafsim.shared"), "data");
        assumeTrue(Files.isDirectory(data), "No real files at " + data);
        return data.resolve(name);
    }

    @Test
    void theDemoWritesItsDayOrItsFile() {
        Demo.main(NONE);
        assertThat(Measurements.read(OUTPUT.resolve("demo.csv")).size()).isEqualTo(1441);
        Demo.main(new String[] {
            Path.of(System.getProperty("leafsim.root"), "leafsim-examples/samples/induction.csv")
                    .toString()
        });
        assertThat(Measurements.read(OUTPUT.resolve("demo.csv")).duration()).isEqualTo(Duration.ofMinutes(40));
    }

    @Test
    void theExperimentsDrawTheirPictures() throws IOException {
        List<Path> pictures = Stream.of(
                        "light-curves",
                        "co2-curves",
                        "light-step",
                        "co2-step",
                        "oxygen-step",
                        "adp-titration",
                        "calcium-pulses")
                .map(name -> OUTPUT.resolve(name + ".png"))
                .toList();
        for (Path picture : pictures) {
            Files.deleteIfExists(picture);
        }
        PaperExperiments.main(NONE);
        AdpTitration.main(NONE);
        CalciumPulses.main(NONE);
        assertThat(pictures).allSatisfy(picture -> assertThat(picture).isNotEmptyFile());
    }

    @Test
    void aDryingSoilShutsTheCanopyAndItsWaterBalanceCloses() {
        Canopy dry = CanopySeason.run(summer(0), 40, 0, 25);
        Canopy watered = CanopySeason.run(summer(0.6), 40, 0, 25);
        assertThat(dry.soilPotential()).isLessThan(-0.8);
        assertThat(dry.transpiration()).isBetween(80.0, 0.8 * watered.transpiration());
        assertThat(dry.carbon()).isLessThan(watered.carbon());
        assertThat(Stream.of(dry, watered))
                .allSatisfy(canopy -> assertThat(canopy.imbalance()).isCloseTo(0, within(1e-3)));
    }

    private static Measurements summer(double hourlyRain) {
        double[] seconds =
                IntStream.rangeClosed(0, 600).mapToDouble(hour -> 3600.0 * hour).toArray();
        return Measurements.of(
                seconds,
                Map.of(
                        "ppfd",
                                Arrays.stream(seconds)
                                        .map(Driver.clearDay(1900)::at)
                                        .toArray(),
                        "ds", Arrays.stream(seconds).map(time -> 18).toArray(),
                        "precip", Arrays.stream(seconds).map(time -> hourlyRain).toArray()));
    }

    @Test
    void aRealSeasonsWaterBalanceCloses() {
        Canopy canopy =
                CanopySeason.run(Measurements.read(shared("weather/biocro_US-Bo1_2004_hourly.csv")), 40, 121, 274);
        assertThat(canopy.transpiration()).isBetween(300.0, 640.0);
        assertThat(canopy.imbalance()).isCloseTo(0, within(1e-3));
    }

    @Test
    void theRealOxygraphIsFittedToTheSheetsControlRatio() {
        Path file = shared("oxygraph/o2k_rat_pyruvate_malate.xlsx");
        OxygraphFit.SHEET.forEach(
                (chamber, ratio) -> assertThat(OxygraphFit.controlRatio(OxygraphFit.fit(file, chamber)))
                        .isCloseTo(ratio, withinPercentage(5)));
    }

    @Test
    void thePapersMethodFitsTheSyntheticTraceAtASmallScale() {
        Fit<Mitochondrion> fit = MitochondrionStudy.study(32, 0, 60, Execution.allCores());
        assertThat(fit.cost()).isLessThan(0.02);
        assertThat(fit.estimates().stream().flatMap(estimate -> estimate.keys().stream()))
                .contains("p14", "p21");
    }

    @Test
    void intervalsCoverTheTruthAboutAsOftenAsTheySay() {
        for (IntervalCoverage.Coverage coverage :
                List.of(IntervalCoverage.leaf(60, false), IntervalCoverage.mitochondrion(60, false))) {
            assertThat(coverage.covered()).isBetween(0.90, 0.99);
            assertThat(coverage.relativeError()).isLessThan(0.05);
        }
    }
}
