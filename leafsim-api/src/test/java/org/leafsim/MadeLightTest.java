package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leafsim.data.Measurements;

class MadeLightTest {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Duration DAY = Duration.ofDays(1);
    private static final Driver SUN = Driver.clearDay(1800);
    private static final Environment JUNE =
            Environment.builder().day(52, 172, 18, 10, 24).build();

    @TempDir
    Path folder;

    static Stream<Supplier<Driver>> lights() {
        return Stream.of(
                () -> SUN.underCanopy(2, Duration.ofHours(12), 7),
                () -> SUN.withClouds(HOUR, DAY, 52, 172, 7),
                () -> SUN.withClouds(DAY, HOUR, 52, 172, Long.MIN_VALUE).underCanopy(1, HOUR, Long.MAX_VALUE),
                () -> JUNE.driver("ppfd")
                        .underCanopy(1, JUNE.driver("sunHeight"), JUNE.driver("diffuseShare"), HOUR, 7),
                () -> JUNE.driver("ppfd"));
    }

    private static Simulation under(Driver light) {
        return Simulation.of(Leaf.typical())
                .in(Environment.builder().ppfd(light).build());
    }

    @ParameterizedTest
    @MethodSource("lights")
    void itIsDarkEachNightAndBrightEachDay(Supplier<Driver> maker) {
        Driver light = maker.get();
        for (int day : new int[] {1, 2, 400, 36_500}) {
            assertThat(light.at(86_400.0 * day)).isZero();
            assertThat(light.at(86_400.0 * day + 43_200)).isGreaterThan(20);
        }
    }

    @ParameterizedTest
    @MethodSource("lights")
    void itIsTheSameInAnyOrderOnAnyThreadAndAfterTravelling(Supplier<Driver> maker) {
        Driver light = maker.get();
        double[] forward =
                IntStream.range(0, 1000).mapToDouble(i -> light.at(2777.7 * i)).toArray();
        Driver other = maker.get();
        double[] backward = IntStream.range(0, 1000)
                .parallel()
                .mapToDouble(i -> other.at(2777.7 * (999 - i)))
                .toArray();
        Driver copy = Copies.serialized(light, Driver.class);
        assertThat(List.of(other, copy)).allMatch(light::equals).allMatch(one -> one.hashCode() == light.hashCode());
        for (int i = 0; i < 1000; i++) {
            assertThat(forward[i]).isEqualTo(backward[999 - i]).isEqualTo(copy.at(2777.7 * i));
        }
    }

    @ParameterizedTest
    @MethodSource("lights")
    void aCheckpointGoesOnExactlyBeyondItsLength(Supplier<Driver> maker) throws IOException {
        Stepper leaf = under(Driver.constant(100)).start();
        leaf.advance(100.1);
        leaf.follow("ppfd", maker.get());
        leaf.advance(30_000);
        Path file = folder.resolve("leaf.txt");
        leaf.save(file);
        Stepper loaded = Stepper.load(file);
        leaf.advance(DAY);
        loaded.advance(DAY);
        assertThat(loaded.get("carbonGain")).isEqualTo(leaf.get("carbonGain"));
        assertThat(Files.size(file)).isLessThan(60_000);
    }

    @Test
    void threeDaysGainThreeTimesWhatOneDoes() {
        double[] gained = under(SUN.withClouds(HOUR, DAY, 52, 172, 7))
                .sampleEvery(DAY)
                .run(Duration.ofDays(3))
                .values("carbonGain");
        assertThat(gained[3]).isCloseTo(3 * gained[1], withinPercentage(5));
    }

    @Test
    void layersUnderACanopyAbsorbWhatThatCanopyDoes() {
        double canopy = Simulation.of(Canopy.of(Leaf.typical()))
                .in(JUNE.toBuilder().set("lai", 4).build())
                .run(Duration.ofMinutes(630))
                .last("absorbed");
        double layers = 0;
        for (int layer = 0; layer < 16; layer++) {
            Driver light = JUNE.driver("ppfd")
                    .underCanopy((layer + 0.5) / 4, JUNE.driver("sunHeight"), JUNE.driver("diffuseShare"), DAY, layer);
            // The ten minutes around 10:30, on thirty days.
            layers += 0.85
                    / 4
                    * IntStream.range(0, 3000)
                            .mapToDouble(i -> light.at(864 * (i - i % 100) + 37_500 + 6 * (i % 100)))
                            .average()
                            .orElseThrow();
        }
        assertThat(layers).isCloseTo(canopy, withinPercentage(4));
    }

    @Test
    void aCenturyOfCloudsCostsNothingUntilItIsAskedFor() {
        Driver century = SUN.withClouds(HOUR, Duration.ofDays(36_500), 52, 172, 7);
        assertThat(century.at(43_200))
                .isEqualTo(SUN.withClouds(HOUR, HOUR, 52, 172, 7).at(43_200));
    }

    @Test
    void nineteenYearsOfAFilesCloudsPassThroughASmallHeap() throws IOException, InterruptedException {
        Path file = folder.resolve("years.wth");
        Files.writeString(
                file,
                "*WEATHER : test\n\n@ INSI      LAT     LONG\n  TEST   18.520   73.850\n@DATE  SRAD  TMAX  TMIN\n"
                        + LocalDate.of(1980, 1, 1)
                                .datesUntil(LocalDate.of(1999, 1, 1))
                                .map(date ->
                                        DateTimeFormatter.ofPattern("yyDDD").format(date) + "   9.1  28.7   9.0\n")
                                .collect(Collectors.joining()));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java,
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Years.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("6940 bright noons");
    }

    static final class Years {
        public static void main(String[] args) {
            Driver light =
                    Measurements.read(Path.of(args[0])).environmentWithClouds(1).driver("ppfd");
            System.out.println(IntStream.range(0, 6940)
                            .filter(day -> light.at(86_400 * (day + 0.5)) > 100)
                            .count() + " bright noons");
        }
    }

    @Test
    void lightMadeFromAFunctionIsSavedForItsLengthAndComesBackWhole() {
        Simulation simulation =
                under(Driver.function(t -> 900 + t / 100, HOUR).underCanopy(1, Duration.ofMinutes(10), 1));
        Stepper leaf = simulation.start();
        leaf.advance(60);
        Path file = folder.resolve("leaf.txt");
        leaf.save(file);
        Stepper alone = Stepper.load(file);
        Stepper whole = Stepper.load(file, simulation.surroundings());
        Stream.of(leaf, alone, whole).forEach(one -> one.advance(540));
        assertThat(alone.get("carbonGain")).isEqualTo(leaf.get("carbonGain"));
        assertThatThrownBy(() -> alone.advance(60)).hasMessageContaining("Stepper.load(path, surroundings)");
        Stream.of(leaf, whole).forEach(one -> one.advance(600));
        assertThat(whole.get("carbonGain")).isEqualTo(leaf.get("carbonGain"));
    }
}
