package org.leafsim.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
}
