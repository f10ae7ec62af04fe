package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.analysis.InductionTimes;
import org.leafsim.data.Measurements;

class CropWeatherTest {
    private static final Duration DAY = Duration.ofDays(1);
    private static final Environment JUNE =
            Environment.builder().day(52, 172, 18, 10, 24).build();

    private static double mean(Driver driver, double from, double to) {
        return IntStream.range(0, 36_000)
                .mapToDouble(i -> driver.at(from + (to - from) * (i + 0.5) / 36_000))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"RICE,8.7", "WHEAT,15.6", "SOYBEAN,24.2"})
    void aSpeciesInducesAsFastAsPublished(Species species, double minutes) {
        assertThat(InductionTimes.of(Leaf.of(species), 50, 1500).t90() / 60).isCloseTo(minutes, withinPercentage(5));
        assertThat(species.basis()).contains("vcMax", "only the typical leaf's");
    }

    @Test
    void cloudsKeepEachMeanAndFollowTheirSeed() {
        double[] hours = IntStream.range(0, 24).mapToDouble(hour -> 3600 * hour).toArray();
        Driver hourly = Driver.steps(
                hours,
                Arrays.stream(hours)
                        .map(start -> mean(JUNE.driver("ppfd"), start, start + 3600))
                        .toArray());
        Driver cloudy = hourly.withClouds(Duration.ofHours(1), DAY, 52, 172, 1);
        Arrays.stream(hours)
                .forEach(start ->
                        assertThat(mean(cloudy, start, start + 3600)).isCloseTo(hourly.at(start), within(1e-6)));
        assertThat(IntStream.range(0, 60)
                        .mapToDouble(minute -> cloudy.at(43_200 + 60 * minute))
                        .max()
                        .orElseThrow())
                .isGreaterThan(1.15 * hourly.at(43_200));
        assertThat(cloudy)
                .isEqualTo(hourly.withClouds(Duration.ofHours(1), DAY, 52, 172, 1))
                .isNotEqualTo(hourly.withClouds(Duration.ofHours(1), DAY, 52, 172, 2));
        Measurements days =
                Measurements.read(Path.of(System.getProperty("leafsim.root"), "leafsim-examples/samples/season.wth"));
        assertThat(mean(days.environmentWithClouds(3).driver("ppfd"), 86_400, 172_800))
                .isCloseTo(days.values("ppfd")[1], withinPercentage(0.1));
    }

    @Test
    void aBatchTakesAndGivesArraysWithoutAllocating() {
        Batch batch = Batch.of(Collections.nCopies(200, Simulation.of(Leaf.typical())));
        double[] light = IntStream.range(0, 200).mapToDouble(i -> 5 * i).toArray();
        double[] back = new double[200];
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The first rounds load classes, and the JIT's own work can show in any one.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            batch.set("ppfd", light);
            batch.get("ppfd", back);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(back).isEqualTo(light);
        assertThat(least).isZero();
        assertThatThrownBy(() -> batch.get("A", new double[3])).hasMessageContaining("200 members");
    }
}
