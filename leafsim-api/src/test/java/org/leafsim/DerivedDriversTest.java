package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.data.Measurements;

class DerivedDriversTest {
    private static final double NOON = 43_200;
    private static final Leaf PLAIN = Leaf.typical();
    private static final Leaf OUTDOORS = PLAIN.toBuilder().energyBalance().build();
    private static final Measurements FILE = read("""
            *WEATHER : test

            @ INSI      LAT     LONG  ELEV
              TEST   40.000  -88.000   200
            @DATE  SRAD  TMAX  TMIN
            24152  24.0  27.0  13.0
            24153  18.0  25.0  14.0
            24154  21.0  26.0  12.0
            """);
    private static final Environment WEATHER = FILE.environment();
    private static final Environment JUNE =
            Environment.builder().day(52, 172, 18, 10, 24).build();

    @TempDir
    Path folder;

    private static Measurements read(String text) {
        try {
            Path file = Files.writeString(Files.createTempFile("weather", ".txt"), text);
            Measurements measurements = Measurements.read(file);
            Files.delete(file);
            return measurements;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double saturation(double celsius) {
        return 0.61365 * Math.exp(17.502 * celsius / (240.97 + celsius));
    }

    private static Stepper atNoon(Leaf leaf, Environment weather) {
        Stepper stepper = Simulation.of(leaf).in(weather).start();
        stepper.advance(NOON);
        return stepper;
    }

    @Test
    void aShadedLeafIsNotWarmedByTheFilesSun() {
        Stepper shaded = atNoon(OUTDOORS, WEATHER.toBuilder().ppfd(210).build());
        assertThat(shaded.get("shortwave")).isCloseTo(100, within(1e-9));
        assertThat(shaded.get("tLeaf")).isLessThan(atNoon(OUTDOORS, WEATHER).get("tLeaf") - 1);
        assertThat(Simulation.of(OUTDOORS)
                        .in(WEATHER)
                        .steadyStates("ppfd", 2100)
                        .get(0)
                        .get("shortwave"))
                .isCloseTo(1000, within(1e-9));
    }

    @Test
    void lightFollowsTheRadiationThatItCameFromAndWhatTheUserSetStays() {
        assertThat(WEATHER.toBuilder().shortwave(100).build().driver("ppfd")).isEqualTo(Driver.constant(210));
        Environment both = WEATHER.toBuilder().shortwave(100).ppfd(900).build();
        assertThat(both).isEqualTo(WEATHER.toBuilder().ppfd(900).shortwave(100).build());
        assertThat(atNoon(OUTDOORS, both).get("shortwave")).isEqualTo(100);
    }

    @Test
    void aComponentThatReadsShortwaveGetsItUnderCloudsToo() {
        Leaf sensing = PLAIN.toBuilder()
                .add(Component.builder("sensor")
                        .output("watts", "shortwave", "W m⁻²", "sun")
                        .build())
                .build();
        Stepper leaf = atNoon(sensing, FILE.environmentWithClouds(1));
        assertThat(leaf.get("watts")).isPositive().isCloseTo(leaf.get("ppfd") / 2.1, within(1e-9));
        leaf.set("ppfd", 21);
        assertThat(leaf.get("watts")).isCloseTo(10, within(1e-9));
    }

    @Test
    void theDiffuseShareFollowsTheLight() {
        for (Environment weather : List.of(WEATHER, JUNE)) {
            assertThat(weather.toBuilder()
                            .ppfd(200)
                            .build()
                            .driver("diffuseShare")
                            .at(NOON))
                    .isGreaterThan(0.95);
            assertThat(weather.toBuilder()
                            .ppfd(2100)
                            .build()
                            .driver("diffuseShare")
                            .at(NOON))
                    .isLessThan(0.35);
            assertThat(weather.toBuilder()
                            .set("diffuseShare", 0.5)
                            .ppfd(200)
                            .build()
                            .driver("diffuseShare"))
                    .isEqualTo(Driver.constant(0.5));
        }
    }

    @Test
    void warmedAirKeepsItsWaterAndWarmsAPlainLeaf() {
        Environment hot = JUNE.toBuilder().airTemperature(35).build();
        assertThat(atNoon(OUTDOORS, hot).get("dewPoint")).isCloseTo(10, within(0.05));
        Stepper leaf = atNoon(PLAIN, hot);
        assertThat(leaf.get("tLeaf")).isEqualTo(35);
        assertThat(leaf.get("ds")).isCloseTo(10 * (saturation(35) - saturation(10)), withinPercentage(0.1));
        assertThat(Simulation.of(PLAIN).in(hot).ignoredDrivers()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"rh,50", "vpd,1.2237", "vapourPressure,1.2237", "dewPoint,9.9"})
    void aPlainLeafFeelsEachMeasureOfHumidity(String key, double value) {
        Environment air = JUNE.toBuilder().set(key, value).airTemperature(20.7).build();
        assertThat(atNoon(PLAIN, air).get("ds")).isCloseTo(12.24, within(0.06));
        assertThat(Simulation.of(PLAIN).in(air).ignoredDrivers()).isEmpty();
    }

    @Test
    void thePressureMayComeFirstOrLast() {
        assertThat(Environment.builder().leafVpd(1.4).pressure(70).build())
                .isEqualTo(Environment.builder().pressure(70).leafVpd(1.4).build())
                .isEqualTo(
                        Environment.builder().pressure(70).vapourDifference(20).build());
        Driver falling = Driver.linear(new double[] {0, NOON}, new double[] {100, 50});
        double usual = JUNE.driver("ds").at(NOON);
        Stream.of(
                        JUNE.toBuilder().pressure(falling),
                        Environment.builder().pressure(falling).day(52, 172, 18, 10, 24))
                .forEach(weather ->
                        assertThat(weather.build().driver("ds").at(NOON)).isCloseTo(2 * usual, within(1e-9)));
        Stepper mountain = atNoon(PLAIN, Environment.builder().pressure(50).build());
        mountain.follow(JUNE);
        mountain.advance(NOON);
        assertThat(mountain.get("ds")).isCloseTo(2 * usual, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "true,ppfd,210,shortwave",
        "true,shortwave,100,ppfd",
        "true,tAir,35,rh",
        "false,tLeaf,35,ds",
        "false,pressure,60,ds"
    })
    void steppersBatchesAndCheckpointsAgreeWithTheBuilder(boolean outdoors, String key, double value, String follower) {
        Leaf leaf = outdoors ? OUTDOORS : PLAIN;
        Simulation simulation = Simulation.of(leaf).in(WEATHER);
        double right = atNoon(leaf, WEATHER.toBuilder().set(key, value).build()).get(follower);
        assertThat(Math.abs(right / atNoon(leaf, WEATHER).get(follower) - 1)).isGreaterThan(0.05);
        Path file = folder.resolve("leaf.txt");
        simulation.start().save(file);
        Stepper set = simulation.start().copy();
        Stepper setLater = Stepper.load(file);
        Stepper followed = simulation.start();
        Stepper given = Simulation.of(leaf).start();
        Stepper loaded =
                Stepper.load(file, Environment.builder().set(key, value).build());
        Batch batch = Batch.of(List.of(simulation, simulation, simulation));
        Stepper member = batch.stepper(2);
        Stream.of(set, setLater, member).forEach(stepper -> stepper.set(key, value));
        followed.follow(key, Driver.constant(value));
        given.follow(WEATHER);
        given.follow(Environment.builder().set(key, value).build());
        batch.set(0, key, value);
        batch.follow(1, key, Driver.constant(value));
        set.save(file);
        for (Stepper stepper : List.of(
                set, setLater, followed, given, loaded, member, Stepper.load(file), Stepper.load(file, WEATHER))) {
            stepper.advance(NOON);
            assertThat(stepper.get(follower)).isCloseTo(right, within(1e-9));
        }
        batch.advance(NOON);
        assertThat(new double[] {batch.get(0, follower), batch.get(1, follower)})
                .containsExactly(new double[] {right, right}, within(1e-9));
    }

    @Test
    void tomorrowsDayDropsTheFilesSun() {
        Stepper leaf = atNoon(OUTDOORS, WEATHER);
        leaf.follow(JUNE);
        assertThat(leaf.get("shortwave")).isZero();
    }

    @Test
    void aHumidityThatWasReplacedDoesNotComeBack() {
        Stepper leaf = atNoon(OUTDOORS, JUNE);
        leaf.set("vpd", 0.5);
        leaf.set("tAir", 35);
        assertThat(leaf.get("vpd")).isCloseTo(0.5, within(1e-9));
        Stepper both = atNoon(OUTDOORS, JUNE);
        both.follow(Environment.builder().airTemperature(35).dewPoint(20).build());
        assertThat(both.get("dewPoint")).isCloseTo(20, within(1e-9));
    }

    @Test
    void aRefusedValueLeavesTheTiesAsTheyWere() {
        Stepper leaf = atNoon(PLAIN, JUNE);
        assertThatThrownBy(() -> leaf.set("ds", 1500)).hasMessageContaining("Pa");
        leaf.set("tLeaf", 35);
        assertThat(leaf.get("ds")).isCloseTo(10 * (saturation(35) - saturation(10)), withinPercentage(0.1));
    }

    @Test
    void aHostThatSetsTheLightInAFilesWeatherAllocatesNothing() {
        Stepper leaf = atNoon(OUTDOORS, WEATHER);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The first rounds load classes, and the JIT's own work can show in any one.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            leaf.set("ppfd", 100 + round);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void aFunctionThatOnlyADerivedDriverReadsComesBackFromTheSurroundings() {
        Environment drying = JUNE.toBuilder()
                .relativeHumidity(Driver.function(t -> 80 - t / 2000, Duration.ofHours(1)))
                .build();
        Stepper leaf = atNoon(PLAIN, drying);
        Path file = folder.resolve("leaf.txt");
        leaf.save(file);
        assertThatThrownBy(() -> Stepper.load(file)).hasMessageContaining("rh is a function");
        Stepper loaded = Stepper.load(file, drying);
        Stream.of(leaf, loaded).forEach(stepper -> stepper.advance(7200));
        assertThat(loaded.get("waterLoss")).isEqualTo(leaf.get("waterLoss"));
    }

    @Test
    void madeAndDerivedCoursesGoToSbml() throws IOException {
        Path file = folder.resolve("leaf.xml");
        Driver flecks = Driver.constant(1000).underCanopy(1, Duration.ofMinutes(10), 1);
        Simulation.of(PLAIN)
                .in(JUNE.toBuilder().airTemperature(30).ppfd(flecks).build())
                .start()
                .toSbml(file);
        assertThat(Files.readString(file)).contains("variable=\"ppfd\"", "variable=\"ds\"");
    }

    @Test
    void onlyWhatTheUserSetIsReportedAsIgnored() {
        for (Leaf leaf : List.of(Leaf.builder().build(), PLAIN, OUTDOORS)) {
            for (Environment weather : List.of(WEATHER, FILE.environmentWithClouds(1), JUNE)) {
                assertThat(Simulation.of(leaf).in(weather).run(60).toString()).doesNotContain("Warning");
                assertThat(Simulation.of(leaf).start().follow(weather)).isEmpty();
            }
        }
        assertThat(Simulation.of(OUTDOORS)
                        .in(JUNE.toBuilder().leafTemperature(30).build())
                        .ignoredDrivers())
                .containsExactly("tLeaf");
        assertThat(Simulation.of(PLAIN).in(WEATHER.toBuilder().wind(3).build()).ignoredDrivers())
                .containsExactly("wind");
    }

    @Test
    void whatAFileMeasuredStaysExceptItsShortwave() {
        Environment tower = read("time (s),PPFD,SW_IN,TA,RH\n0,1000,500,20,50\n60,1000,500,20,50\n")
                .environment();
        Environment warmed = tower.toBuilder().airTemperature(30).shortwave(100).build();
        assertThat(Stream.of("rh", "ppfd", "tLeaf")
                        .map(key -> warmed.driver(key).at(0)))
                .containsExactly(50.0, 1000.0, 30.0);
        assertThat(warmed.driver("ds").at(0)).isCloseTo(5 * saturation(30), within(1e-9));
        assertThat(tower.toBuilder().ppfd(21).build().driver("shortwave").at(0)).isCloseTo(10, within(1e-9));
    }

    @Test
    void aChambersLogKeepsItsDeficitAndHasNoAirForAnEnergyBalance() {
        Environment chamber = read("time (s),A,PPFD,Tleaf (C),VPDleaf (kPa)\n0,10,500,32,1.4\n60,11,500,32,1.4\n")
                .environment();
        assertThat(chamber.toBuilder()
                        .leafTemperature(20)
                        .pressure(70)
                        .build()
                        .driver("ds")
                        .at(0))
                .isCloseTo(20, within(1e-9));
        assertThat(Simulation.of(OUTDOORS).in(chamber).ignoredDrivers()).containsExactly("ds", "tLeaf");
    }
}
