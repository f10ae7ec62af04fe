package org.leafsim.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leafsim.data.Measurements;

class ExamplesTest {
    private static final Path OUTPUT = Path.of("target", "output");
    private static final String[] NONE = {};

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
}
