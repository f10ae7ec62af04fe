package org.leafsim.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.data.Measurements;

class CanopySeasonTest {
    @TempDir
    Path folder;

    @Test
    void aDryingSoilShutsTheCanopy() throws IOException {
        CanopySeason.Season dry = summer(0);
        CanopySeason.Season watered = summer(12);
        assertThat(dry.transpiration()).isBetween(80.0, 0.9 * watered.transpiration());
        assertThat(dry.carbon()).isLessThan(watered.carbon());
        assertThat(dry.transpiration() + dry.soilWater()).isCloseTo(200, within(1e-9));
    }

    private CanopySeason.Season summer(double rain) throws IOException {
        String days = IntStream.range(160, 205)
                .mapToObj(day -> "2020," + day + ",26,32,17," + rain + "\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("summer.csv"), "YEAR,DOY,SRAD,TMAX,TMIN,RAIN\n" + days);
        return CanopySeason.run(Measurements.read(file), 40, 160);
    }
}
