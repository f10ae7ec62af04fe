package org.leafsim.core.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leafsim.core.catalog.Structure.MitoKind;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Input;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.text.Numbers;

/** The manual's equations and tables come from the models. {@code -Dleafsim.updateDocs} writes them again. */
class ManualTablesTest {
    private static final Path DOCS = Path.of(System.getProperty("leafsim.root"), "docs");
    private static final String MARK = "<!-- Generated from the equations: see development.md. -->\n";

    @Test
    void theLeafsPageIsCurrent() throws IOException {
        assertCurrent("leaf.md", reference(Structure.LEAF.equations()));
    }

    @Test
    void theMitochondrionsPageIsCurrent() throws IOException {
        Structure closed = Structure.MITOCHONDRION.with(Medium.CLOSED_CHAMBER);
        assertCurrent(
                "mitochondrion.md",
                reference(closed.equations(), closed.with(MitoKind.DETAILED).equations()));
    }

    private static void assertCurrent(String name, String generated) throws IOException {
        String page = Files.readString(DOCS.resolve(name));
        String current = page.substring(0, page.indexOf(MARK)) + MARK + generated;
        if (System.getProperty("leafsim.updateDocs") != null) {
            Files.writeString(DOCS.resolve(name), current);
        }
        assertThat(Files.readString(DOCS.resolve(name))).isEqualTo(current);
    }

    private static String reference(Equations... variants) {
        Map<String, List<String>> listing = new LinkedHashMap<>();
        Stream.of(variants).forEach(variant -> variant.listing().forEach(listing::putIfAbsent));
        StringBuilder text = new StringBuilder("\n## Equations\n");
        listing.forEach((heading, lines) ->
                text.append("\n### " + heading + "\n\n```text\n" + String.join("\n", lines) + "\n```\n"));
        table(
                text,
                "Drivers",
                "key | default | unit | allowed | meaning",
                Stream.of(variants)
                        .flatMap(variant -> variant.drivers().stream())
                        .map(ManualTablesTest::cells));
        table(
                text,
                "Outputs",
                "key | unit | meaning",
                Stream.of(variants)
                        .flatMap(variant -> variant.outputs().stream())
                        .map(output -> "`" + output.key() + "` | " + output.unit() + " | " + output.description()));
        table(
                text,
                "Parameters",
                "key | default | unit | allowed | meaning | source",
                Stream.of(variants)
                        .flatMap(variant -> variant.parameters().stream())
                        .map(input -> cells(input) + " | " + input.source()));
        return text.toString();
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
