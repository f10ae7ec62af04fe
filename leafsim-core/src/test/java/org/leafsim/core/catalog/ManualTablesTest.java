package org.leafsim.core.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leafsim.core.Scenarios;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Statement;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.leaf.ReducedLeaf;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.mito.MitoModel;
import org.leafsim.core.text.Numbers;

/** The manual's equations and tables come from the models. {@code -Dleafsim.updateDocs} writes them again. */
class ManualTablesTest {
    private static final Path DOCS = Path.of(System.getProperty("leafsim.root"), "docs");
    private static final String MARK = "<!-- Generated from the equations: see development.md. -->\n";

    @Test
    void theLeafsPageIsCurrent() throws IOException {
        List<ComponentSpec> paper = Stream.concat(LeafModel.paper().stream(), Stream.of(LeafModel.printedRpp()))
                .toList();
        assertCurrent("leaf.md", reference(paper, Set.of(), Set.of(), Scenarios.LEAF.equations()));
        // The typical leaf's page has only what differs.
        assertCurrent(
                "typical-leaf.md",
                reference(
                        LeafModel.builtIn().stream()
                                .filter(component -> !paper.contains(component))
                                .filter(component -> !component.slot().equals(ReducedLeaf.SLOT))
                                .filter(component -> !LeafModel.superseded().contains(component))
                                .toList(),
                        paper.stream()
                                .flatMap(component -> component.statements().stream())
                                .collect(Collectors.toSet()),
                        Set.copyOf(reference(paper, Set.of(), Set.of(), Scenarios.LEAF.equations())
                                .lines()
                                .filter(line -> line.startsWith("| `"))
                                .toList()),
                        Presets.withEnergyBalance(Scenarios.TYPICAL)
                                .adding(LeafModel.trioseLimit())
                                .equations()));
    }

    @Test
    void theReducedLeafsPageIsCurrent() throws IOException {
        Structure reduced = new Structure(ReducedLeaf.of(LeafModel.typical()), List.of(), Medium.CELL);
        String typical = reference(List.of(), Set.of(), Set.of(), Scenarios.TYPICAL.equations());
        assertCurrent(
                "reduced-leaf.md",
                reference(
                                List.of(reduced.component(ReducedLeaf.SLOT)),
                                Set.of(),
                                typical.lines()
                                        .filter(line -> line.startsWith("| `"))
                                        .collect(Collectors.toSet()),
                                reduced.equations())
                        .replaceAll("\n## Drivers\n\n.*\n.*\n", ""));
    }

    @Test
    void theMitochondrionsPageIsCurrent() throws IOException {
        List<ComponentSpec> components = Stream.concat(
                        MitoModel.builtIn().stream(), Stream.of(Medium.CLOSED_BENCH.component()))
                .toList();
        assertCurrent(
                "mitochondrion.md",
                reference(
                        components,
                        Set.of(),
                        Set.of(),
                        Scenarios.MITOCHONDRION.with(Medium.CLOSED_BENCH).equations(),
                        Scenarios.DETAILED.fullestEquations()));
    }

    private static void assertCurrent(String name, String generated) throws IOException {
        String page = Files.readString(DOCS.resolve(name));
        String current = page.substring(0, page.indexOf(MARK)) + MARK + generated;
        if (System.getProperty("leafsim.updateDocs") != null) {
            Files.writeString(DOCS.resolve(name), current);
        }
        assertThat(Files.readString(DOCS.resolve(name))).isEqualTo(current);
    }

    /** A statement as an equation, if it is one. */
    private static Stream<String> lines(Statement one) {
        return switch (one.kind()) {
            case LET -> Stream.of("let " + one.key() + " = " + one.text(1));
            case DEFINE, FUNCTION -> Stream.of(one.key() + " = " + one.text(1));
            case OUTPUT ->
                one.text(1).equals("1000*" + one.key()) ? Stream.empty() : Stream.of(one.key() + " = " + one.text(1));
            case FLOW -> Stream.of(one.key() + " = " + one.text(2), "    " + one.key() + ": " + one.text(1));
            case CHANGE -> Stream.of("d " + one.key() + "/dt = " + one.text(1));
            case ESTIMATE -> Stream.of(one.key() + ", unless given = " + one.text(1));
            case SCALE -> Stream.of(one.key() + " *= " + one.text(1));
            case STOCK, LEVEL ->
                one.text(1).equals("0") ? Stream.empty() : Stream.of(one.key() + "(0) = " + one.text(1));
            case CAPACITY ->
                one.text(1).equals("mesophyllVolume")
                        ? Stream.empty()
                        : Stream.of("capacity of " + one.key() + " = " + one.text(1));
            case CONSERVE -> Stream.of(one.text(1) + " = " + (one.text(2).isEmpty() ? "constant" : one.text(2)));
            default -> Stream.empty();
        };
    }

    private static String reference(
            List<ComponentSpec> components,
            Set<Statement> shownElsewhere,
            Set<String> rowsElsewhere,
            Equations... variants) {
        StringBuilder text = new StringBuilder("\n## Components\n");
        for (ComponentSpec component : components) {
            String equations = component.statements().stream()
                    .filter(one -> !component.name().startsWith("typical ") || !shownElsewhere.contains(one))
                    .flatMap(ManualTablesTest::lines)
                    .collect(Collectors.joining("\n"));
            if (!equations.isEmpty()) {
                String slot =
                        component.slot().equals(component.name()) ? "" : ", in the slot `" + component.slot() + "`";
                text.append("\n### `" + component.name() + "`" + slot + "\n\n```text\n" + equations + "\n```\n");
            }
        }
        table(
                text,
                "Drivers",
                "key | default | unit | allowed | meaning",
                Stream.of(variants)
                        .flatMap(variant -> variant.namedDrivers().stream())
                        .map(ManualTablesTest::cells));
        table(
                text,
                "Outputs",
                "key | unit | meaning",
                Stream.of(variants)
                        .flatMap(variant -> variant.outputs().stream()
                                .limit(variant.outputs().size()
                                        - variant.namedDrivers().size()))
                        .map(output -> "`" + output.key() + "` | " + output.unit() + " | " + output.description()));
        table(
                text,
                "Parameters",
                "key | default | unit | allowed | meaning | source",
                Stream.of(variants)
                        .flatMap(variant -> variant.parameters().stream())
                        .map(input -> cells(input) + " | " + input.source()));
        return text.toString()
                .lines()
                .filter(line -> !rowsElsewhere.contains(line))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String cells(Input input) {
        return String.join(
                " | ",
                "`" + input.key() + "`",
                Numbers.rounded(input.standard(), 9),
                input.unit(),
                input.range().toString(),
                input.description());
    }

    private static void table(StringBuilder text, String heading, String columns, Stream<String> rows) {
        text.append("\n## " + heading + "\n\n| " + columns + " |\n|" + columns.replaceAll("[^|]+", "---") + "|\n");
        rows.distinct().forEach(row -> text.append("| " + row + " |\n"));
    }
}
