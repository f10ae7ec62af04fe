package org.leafsim.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leafsim.Leaf;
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

    /** In each, darkness binds all phosphate, and release 0.1 mistimed the cycle's restart by 0.02 to 0.045 in A. */
    @Test
    void aLockedCycleRestartsOnTime() {
        for (int seed : new int[] {974, 1309, 1554}) {
            assertThat(SolverAccuracy.largestError(Leaf.builder().build(), seed))
                    .isLessThan(0.01);
        }
    }

    @Test
    void aCornerWithNoSteadyStateOscillatesOrCreeps() {
        assertThat(IntStream.of(0, 252, 662)
                        .mapToObj(seed -> SolverAccuracy.fate(
                                RandomLeaves.corner(Leaf.builder().build(), seed))))
                .containsExactly("steady", "empties and creeps", "oscillates");
    }

    @Test
    void aDryingSoilShutsTheCanopy() throws IOException {
        CanopySeason.Season dry = summer(0);
        CanopySeason.Season watered = summer(12);
        assertThat(dry.transpiration()).isBetween(80.0, 0.9 * watered.transpiration());
        assertThat(dry.carbon()).isLessThan(watered.carbon());
    }

    private static CanopySeason.Season summer(double rain) throws IOException {
        String days = IntStream.range(160, 185)
                .mapToObj(day -> "2020," + day + ",26,32,17," + rain + "\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(Path.of("target", "summer.csv"), "year,doy,srad,tmax,tmin,rain\n" + days);
        return CanopySeason.run(Measurements.reader().latitude(40).read(file), 40, 160, "rain");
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
