package org.leafsim.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InductionsTest {
    private static final Path SAMPLES = Path.of(System.getProperty("leafsim.root"), "leafsim-examples/samples/plants");

    @TempDir
    Path root;

    private Path logs;

    @BeforeEach
    void copySamples() throws IOException {
        logs = Files.createDirectories(root.resolve("my logs"));
        for (String name : List.of("control_1.csv", "control_2.csv", "mutant_1.csv", "mutant_2.csv")) {
            Files.copy(SAMPLES.resolve(name), logs.resolve(name));
        }
    }

    @Test
    void aFolderBecomesTablesAndPicturesThoughSomeFilesAreBad() throws IOException {
        Files.writeString(logs.resolve("notes.txt"), "Watered on Monday.");
        Files.write(logs.resolve("broken_1.xlsx"), new byte[] {'P', 'K', 3, 4, 0});
        Files.write(logs.resolve("control_1.xlsx"), new byte[] {0});
        Files.write(logs.resolve(".DS_Store"), new byte[] {0});
        Path output = root.resolve("output");
        List<Long> percents = new ArrayList<>();
        Inductions.run(
                LogFolder.of(logs.toString().split(" ")),
                output,
                (job, done, total) -> percents.add(100 * done / total));

        assertThat(percents).hasSize(7).isSorted().endsWith(100L);
        assertThat(Files.readString(output.resolve("report.txt")))
                .contains("Left out notes", "Left out broken_1", "control (2), mutant (2)");
        String[] k = Files.readAllLines(output.resolve("groups.csv")).stream()
                .filter(line -> line.startsWith("k,s,mutant,2,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        assertThat(Double.parseDouble(k[8]))
                .as("the samples' ratio of tauOpen is 0.52")
                .isBetween(0.45, 0.7);
        assertThat(Files.readAllLines(output.resolve("plants.csv"))).hasSize(5);
        assertThat(Files.readString(output.resolve("groups.svg"))).contains("mutant", "t90");
        for (String picture : List.of("groups.png", "logs/mutant_2.png", "limitations/control_1.png")) {
            var image = ImageIO.read(output.resolve(picture).toFile());
            int panels = image.getWidth() - 420;
            assertThat(image.getRGB(0, 0, panels, image.getHeight(), null, 0, panels))
                    .contains(0xFF0072B2, 0xFFD55E00);
        }
    }

    @Test
    void groupsComeFromATableAsASpreadsheetSavesIt() throws IOException {
        Path table = Files.writeString(
                root.resolve("my groups.csv"),
                "Datei;Linie;Notiz\r\nMUTANT_1.csv;\"spät, 2\"\r\nmutant_2; spät, 2 ;x\r\n;;\r\ncontrol_1.csv;früh;\r\n",
                Charset.forName("windows-1252"));
        assertThat(LogFolder.of((logs + " " + table).split(" ")).groups())
                .containsExactly(
                        entry("mutant_1", "spät, 2"), entry("mutant_2", "spät, 2"), entry("control_1", "früh"));
        Files.writeString(logs.resolve("groups.csv"), "\uFEFFcontrol_2,a\ncontrol_2.csv,b\n");
        LogFolder twice = LogFolder.of(logs.toString());
        assertThat(twice.logs()).hasSize(4);
        assertThatThrownBy(twice::groups).hasMessageContaining("[control_2.csv, b]");
    }

    @Test
    void subfoldersAreGroupsAndAMissingFolderIsNamed() throws IOException {
        assertThat(LogFolder.of(root.toString()).groups()).containsEntry("my logs/mutant_1", "my logs");
        assertThatThrownBy(() -> LogFolder.of("nowhere")).hasMessageContaining("nowhere is no folder");
        assertThatThrownBy(() -> LogFolder.of(logs.toString(), "none.csv")).hasMessageContaining("no file none.csv");
    }
}
