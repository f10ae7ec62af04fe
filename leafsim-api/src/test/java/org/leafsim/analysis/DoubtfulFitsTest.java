package org.leafsim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.Leaf;
import org.leafsim.core.text.Numbers;
import org.leafsim.data.Measurements;

/** A fit that cannot be trusted says so, and says why. */
class DoubtfulFitsTest {
    private static final Calibration<Leaf> USUAL =
            Calibration.of(Leaf.typical()).starts(1);

    @TempDir
    Path folder;

    private static Path file(String name) {
        return Path.of("src/test/resources/fitting", "fit-" + name + ".csv");
    }

    @Test
    void aDefaultThatStandsInForAnUnusedColumnIsWarnedOf() {
        Measurements curve = Measurements.read(file("default-driver"));
        assertThat(USUAL.against(curve).run().warnings())
                .anySatisfy(warning -> assertThat(warning).contains("tLeaf = 25 °C", "\"LeafT\""));
        assertThat(Comparison.ofCurves(Leaf.typical(), curve).warnings())
                .singleElement()
                .asString()
                .contains("\"LeafT\"");
        assertThat(USUAL.free("vcMax").against(curve, curve).crossValidate().warnings())
                .singleElement()
                .asString()
                .contains("\"LeafT\"");

        Fit<Leaf> named = USUAL.against(
                        Measurements.reader().column("tLeaf", "LeafT").read(file("default-driver")))
                .run();
        assertThat(named.warnings()).noneMatch(warning -> warning.contains("stands in"));
        assertThat(named.farquhar().vcmax()).isCloseTo(80, withinPercentage(5));
        assertThat(named.farquhar().jmax()).isCloseTo(150, withinPercentage(5));
    }

    @Test
    void aLightCurveWhoseLightWasNotRecognisedIsWarnedOf() throws IOException {
        Path curve = Files.writeString(
                folder.resolve("light.csv"), "A,Ca,Qabs\n-1,400,0\n3,400,85\n9,400,250\n14,400,700\n15,400,1500\n");
        assertThat(USUAL.against(Measurements.read(curve)).run().warnings())
                .anySatisfy(warning -> assertThat(warning).contains("ppfd = 1500", "\"Qabs\""));
    }

    @Test
    void gswIsNotFittedAloneWhileALiesUnused() {
        Calibration<Leaf> withoutA = USUAL.against(Measurements.read(file("no-A")));
        assertThatThrownBy(withoutA::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("column(\"A\", \"Ps\")");
        assertThat(withoutA.matching("gsw").run().notes()).noneMatch(note -> note.contains("A is compared"));
        assertThat(USUAL.against(Measurements.reader().column("A", "Ps").read(file("no-A")))
                        .run()
                        .farquhar()
                        .vcmax())
                .isCloseTo(80, withinPercentage(5));
    }

    @Test
    void aPoorFitOfPooledLeavesNamesTheColumnThatPartsThem() {
        Measurements three = Measurements.read(file("poor-no-warning"));
        assertThat(USUAL.against(three).run().warnings())
                .anySatisfy(warning -> assertThat(warning).contains("fits badly", "R² 0.6", "groupBy(\"Curve\")"));
        Fits<Leaf> each = USUAL.against(three.groupBy("Curve")).runEach();
        assertThat(each.warnings()).noneMatch(warning -> warning.contains("fits badly"));
        assertThat(each.labels().stream()
                        .mapToDouble(label -> each.get(label).farquhar().vcmax())
                        .toArray())
                .containsExactly(new double[] {45, 80, 120}, within(5.0));
        Estimate first = each.get("a").estimate("vcMax");
        assertThat(each.toString())
                .contains(" (" + Numbers.rounded(first.lower(), 3) + " to " + Numbers.rounded(first.upper(), 3) + ")");
    }

    @Test
    void aC4CurveIsCalledThat() {
        double[] ci = {20, 35, 50, 75, 100, 150, 200, 300, 450, 600, 800, 1000};
        Measurements maize = Measurements.of(
                IntStream.range(0, ci.length).mapToDouble(row -> 400.0 * row).toArray(),
                Map.of(
                        "ci",
                        ci,
                        "A",
                        Arrays.stream(ci).map(c -> 42 * Math.tanh((c - 4) / 70)).toArray()));
        assertThat(USUAL.against(maize).run().warnings())
                .anySatisfy(warning -> assertThat(warning).contains("fits badly", "C4"));
    }

    @Test
    void anEmptyGroupSparesTheOthers() {
        Calibration<Leaf> plants =
                USUAL.against(Measurements.read(file("one-empty-group")).groupBy("Curve"));
        Fits<Leaf> each = plants.runEach();
        assertThat(each.labels()).containsExactly("p1", "p3");
        for (Report report : List.of(
                each,
                plants.runEach("vcMax"),
                plants.run(),
                plants.free("vcMax").crossValidate())) {
            assertThat(report.warnings())
                    .anySatisfy(warning -> assertThat(warning).contains("p2", "every value is missing"));
        }
    }

    @Test
    void twoPlantsUnderOneNameAreWarnedOfAndOnePlantsLogsAreNot() {
        Calibration<Leaf> calibration = USUAL.free("vcMax").free("tauOpen");
        Measurements plant = Logs.of(Logs.TRUTH, 1, 100, 1200, 200);
        Leaf other = Logs.TRUTH.with("vcMax", 55).with("g1", 3);
        assertThat(calibration
                        .against("wild type", plant, Logs.of(other, 2, 100, 1200, 200))
                        .runEach()
                        .warnings())
                .anySatisfy(warning -> assertThat(warning).contains("fitted as one leaf", "its own name"));
        assertThat(calibration
                        .against(
                                "one plant",
                                plant,
                                Logs.of(Logs.TRUTH, 2, 100, 1200, 200),
                                Logs.of(Logs.TRUTH, 3, 50, 600, 900))
                        .run()
                        .warnings())
                .isEmpty();
    }

    /** As a tower's misfit goes with its leaf area. */
    @Test
    void aMisfitThatGoesWithADriverIsNotBlamedOnPooledLeaves() throws IOException {
        String rows = IntStream.range(0, 24)
                .mapToObj(row -> 600 * row + (row < 12 ? ",1500,2" : ",100,20"))
                .collect(Collectors.joining("\n"));
        Measurements backwards =
                Measurements.read(Files.writeString(folder.resolve("log.csv"), "seconds,PARi,A\n" + rows));
        assertThat(USUAL.free("vcMax").againstSeries(backwards).run().warnings())
                .anyMatch(warning -> warning.contains("fits badly"))
                .noneMatch(warning -> warning.contains("pooled"));
    }
}
