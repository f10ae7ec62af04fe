package org.leafsim.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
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
        assertThat(pictures)
                .allSatisfy(picture -> assertThat(colouredColumns(ImageIO.read(picture.toFile())))
                        .as("%s", picture)
                        .isGreaterThan(0.5));
    }

    /** Axes, grids and words are grey, so this is the share of its width in which a picture has data. */
    private static double colouredColumns(BufferedImage picture) {
        return IntStream.range(0, picture.getWidth())
                        .filter(x -> IntStream.range(0, picture.getHeight())
                                .mapToObj(y -> new Color(picture.getRGB(x, y)))
                                .anyMatch(colour -> Math.abs(colour.getRed() - colour.getBlue()) > 60))
                        .count()
                / (double) picture.getWidth();
    }
}
