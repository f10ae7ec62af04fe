package org.leafsim.core.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteKeepsTheOldFileAndLeavesNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.txt"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("kept.txt: disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.txt");
    }

    @Test
    void aMissingFolderIsNamed() {
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("absent/a.txt"), "text"))
                .hasMessageContaining("there is no folder");
    }

    @Test
    void textNeverBecomesAFormulaAndNumbersStayNumbers() {
        Path file = folder.resolve("table.csv");
        List<String> headings = List.of("=name", CsvOutput.heading("A", "µmol m⁻² s⁻¹"), "gap");
        CsvOutput.write(file, headings, 1, row -> List.of(" @SUM(1,2)", -1.5, Double.NaN));
        assertThat(file).hasContent("'=name,A [umol m-2 s-1],gap\n\"' @SUM(1,2)\",-1.5,\n");
    }
}
