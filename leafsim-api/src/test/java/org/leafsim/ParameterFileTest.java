package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterFileTest {
    private static final String WRITTEN = """
            # My wheat, at 25 °C
            leafsim leaf, format 2
            base = paper

            vcMax=180 # µmol m⁻² s⁻¹
            parameter.tauOpen = 6e2
            """;
    private static final Leaf MEANT = Leaf.builder().vcMax(180).tauOpen(600).build();

    @TempDir
    Path folder;

    private Leaf load(String text) throws IOException {
        return Leaf.load(Files.writeString(folder.resolve("leaf.txt"), text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void aPersonCanWriteOneInAnyEditor(String charset) throws IOException {
        Path path = Files.write(
                folder.resolve("leaf.txt"), WRITTEN.replace("\n", "\r\n").getBytes(charset));
        assertThat(Leaf.load(path)).isEqualTo(MEANT);
    }

    @Test
    void aSavedOneCanBeEditedButNotCutOff() throws IOException {
        MEANT.save(folder.resolve("saved.txt"));
        String saved = Files.readString(folder.resolve("saved.txt"));
        assertThat(load(saved.replace("vcMax = 180", "vcMax = 150").replaceFirst("parameter.tauOpen.*", "")))
                .isEqualTo(Leaf.builder().vcMax(150).build());
        assertThatThrownBy(() -> load(saved.substring(0, saved.indexOf("parameter.tauOpen"))))
                .hasMessageContaining("truncated");
    }

    @Test
    void itCanHaveComponents() throws IOException {
        Leaf leaf = load(WRITTEN + """
                leaf.a = printed RuP regeneration
                leaf.b = component: shade
                    parameter: clear | 0.5 | | 0 to 1 | share of the light that passes
                    # Every formula that reads the light gets less.
                    scale: ppfd | clear
                clear = 0.25
                """);
        assertThat(Simulation.of(leaf).steadyState().get("A"))
                .isEqualTo(Simulation.of(MEANT.toBuilder().printedRpp().build())
                        .in(Environment.builder().ppfd(375).build())
                        .steadyState()
                        .get("A"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gm = 0,4       | on line 7, "0,4" is not a finite number. Use a decimal point
            gm = 4f        | on line 7
            gm = 400       | on line 7, gm = 400 mol m⁻² s⁻¹ is out of range
            Gm = 0.4       | on line 7, Unknown leaf parameter "Gm". Did you mean "gm"?
            gm 0.4         | line 7 is not of the form key = value
            vcMax = 90     | vcMax is given twice, on lines 5 and 7
            tauOpen = 90   | tauOpen is given twice
            ppfd = 90      | ppfd is a driver
            p0 = 90        | This leaf has no p0
            leaf.1 = Rubsco | Did you mean "Rubisco"?
            """)
    void aMistakeIsNamedWithItsLine(String line, String message) {
        assertThatThrownBy(() -> load(WRITTEN + line))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void itMustSayWhichEquationsItMeans() {
        assertThatThrownBy(() -> load(WRITTEN.replace("base = paper", ""))).hasMessageContaining("base = paper");
    }
}
