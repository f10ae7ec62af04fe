package org.leafsim.core.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SunTest {
    private static final double HOUR = 3600;

    private static Optional<Daylight> seen(Sun sun, int hours, DoubleUnaryOperator light) {
        double[] starts =
                IntStream.range(0, 2 * hours).mapToDouble(i -> i * HOUR / 2).toArray();
        return Daylight.seenIn(
                sun,
                starts,
                HOUR / 2,
                Arrays.stream(starts)
                        .map(start -> light.applyAsDouble(start + HOUR / 4))
                        .toArray());
    }

    /** The solstices, the days after the equinoxes, and the extremes of the equation of time. */
    @ParameterizedTest
    @CsvSource({"172,23.44,-1.6", "355,-23.44,2.0", "80,0,-7.5", "266,0,7.5", "42,-14.1,-14.2", "307,-15.0,16.4"})
    void itKeepsToTheCalendar(int day, double declination, double minutesAhead) {
        Sun sun = new Sun(50, day);
        assertThat(Math.toDegrees(Math.asin(sun.height(12 * HOUR)))).isCloseTo(40 + declination, within(0.35));
        assertThat(sun.equationOfTime(0) / 60).isCloseTo(minutesAhead, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"-20,246", "52,355", "80,172", "80,355"})
    void theTopOfTheAtmosphereGetsTheSumOfItsMinutes(double latitude, int day) {
        Sun sun = new Sun(latitude, day);
        double height = IntStream.range(0, 1440)
                .mapToDouble(minute -> sun.height(60 * minute + 30))
                .average()
                .orElseThrow();
        assertThat(sun.aboveTheAir(0))
                .isCloseTo(1361 * (1 + 0.033 * Math.cos(2 * Math.PI * day / 365)) * height, within(0.3));
    }

    @ParameterizedTest
    @CsvSource({"0.1,1", "0.3,0.959", "0.5,0.64", "0.8,0.302"})
    void aClearerSkyIsLessDiffuse(double clearness, double share) {
        assertThat(Sun.diffuseShare(clearness * 2.1 * 1361 / 2, 30)).isCloseTo(share, withinPercentage(0.1));
        assertThat(Sun.diffuseShare(clearness, -1)).isOne();
    }

    @Test
    void noonIsFoundThroughMorningFogAndPartsOfDays() {
        Sun sun = new Sun(38, 300);
        Daylight truth = Daylight.at(sun, -121.5, 0);
        assertThat(truth.noon() / HOUR).isCloseTo(19.83, within(0.02));
        Daylight found = seen(
                        sun,
                        60,
                        time -> 2000
                                * truth.height(time)
                                * (time % Sun.DAY > 12 * HOUR && time % Sun.DAY < 19 * HOUR ? 0.4 : 1))
                .orElseThrow();
        assertThat(found.noon()).isCloseTo(truth.noon(), within(300.0));
    }

    @Test
    void noonIsNotGuessedFromHalfADayOrFromLamps() {
        Sun sun = new Sun(52, 355);
        assertThat(seen(sun, 12, time -> 2000 * sun.height(time))).isEmpty();
        assertThat(seen(sun, 48, time -> time % Sun.DAY < 16 * HOUR ? 300 : 0)).isEmpty();
        assertThat(seen(sun, 48, time -> 0)).isEmpty();
    }
}
