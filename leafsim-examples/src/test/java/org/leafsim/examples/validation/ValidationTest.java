package org.leafsim.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.analysis.Execution;
import org.leafsim.analysis.Fit;

class ValidationTest {
    private static Path shared(String name) {
        Path data = Path.of(System.getProperty("leafsim.shared"), "data");
        assumeTrue(Files.isDirectory(data), "No real files at " + data);
        return data.resolve(name);
    }

    @Test
    void theQuickFiguresAreThoseOnThePage() {
        String data = shared("").toString();
        assertThatCode(() -> Validate.main(new String[] {data, "--quick"})).doesNotThrowAnyException();
    }

    @Test
    void everySectionHasItsTableAndEveryMarkItsSection() throws IOException {
        Page page = new Page(Files.readAllLines(Path.of(System.getProperty("leafsim.root"), "docs", "validation.md")));
        assertThat(page.lines().stream().filter(line -> line.startsWith("<!-- figures")))
                .containsExactlyInAnyOrderElementsOf(Validate.SECTIONS.stream()
                        .map(section -> Page.mark(section.name()))
                        .toList());
        assertThat(Validate.SECTIONS)
                .allSatisfy(section -> assertThat(page.table(section.name())).hasSizeGreaterThan(2));
    }

    @Test
    void aFigureThatMovesByMoreThanRoundingIsCaught() {
        DoubleFunction<Table> table = bias -> new Table("leaf", "bias").row("LB90-5 | %.2f", bias);
        Page page =
                new Page(List.of("Before", Page.mark("test"), "| old |", "", "After")).with("test", table.apply(-0.5));
        assertThat(page.lines())
                .containsExactly(
                        "Before", Page.mark("test"), "| leaf | bias |", "|---|---|", "| LB90-5 | −0.50 |", "", "After");
        assertThat(page.differences("test", table.apply(-0.51))).isEmpty();
        assertThat(page.differences("test", table.apply(-0.52)))
                .singleElement()
                .asString()
                .contains("−0.50", "−0.52");
        assertThat(page.differences("test", table.apply(0.5))).hasSize(1);
        assertThat(page.differences("test", table.apply(Double.NaN))).hasSize(1);
        assertThat(page.differences("test", table.apply(-0.5).row("another | 1")))
                .hasSize(1);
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
    void theRealOxygraphIsFittedToTheSheetsControlRatio() {
        Path file = shared("oxygraph/o2k_rat_pyruvate_malate.xlsx");
        OxygraphFit.SHEET.forEach(
                (chamber, ratio) -> assertThat(OxygraphFit.controlRatio(OxygraphFit.fit(file, chamber)))
                        .isCloseTo(ratio, withinPercentage(5)));
    }

    @Test
    void thePapersMethodFitsTheSyntheticTraceAtASmallScale() {
        Fit<Mitochondrion> fit =
                MitochondrionStudy.study(32, 0, 60, Execution.allCores()).fit();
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
