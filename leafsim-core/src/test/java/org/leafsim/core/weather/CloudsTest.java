package org.leafsim.core.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.Sky;
import org.leafsim.core.course.TabulatedCourse;

class CloudsTest {
    private static final Sun EQUINOX = new Sun(30, 80);
    private static final Course SUNSHINE = Sky.clear(1200, Sun.DAY / 2);

    @ParameterizedTest
    @ValueSource(doubles = {120, 1700, 3600, 86_400})
    void eachMeanIsKeptYearsOn(double interval) {
        Course cloudy = Clouds.USUAL.over(SUNSHINE, EQUINOX, interval, 1, 3);
        double first = interval * Math.floor(30 * 365 * Sun.DAY / interval);
        for (double start = first; start < first + 2 * Sun.DAY; start += interval) {
            assertThat(cloudy.mean(start, start + interval))
                    .isCloseTo(SUNSHINE.mean(start, start + interval), within(1e-6));
        }
    }

    @Test
    void lightThatChangesWithinAMinuteKeepsItsMean() {
        Course flashes = new TabulatedCourse(new double[] {0, 50}, new double[] {0, 600}, false, 60);
        assertThat(Clouds.USUAL.over(flashes, EQUINOX, 3600, 1, 1).mean(43_200, 46_800))
                .isCloseTo(100, within(1e-9));
    }

    @Test
    void noonIsFoundOnAnyClock() {
        Clouds.Over over = (Clouds.Over) Clouds.USUAL
                .over(SUNSHINE.delayed(7 * 3600), EQUINOX, 3600, 1, 1)
                .recipe();
        assertThat(over.noon()).isCloseTo(19 * 3600, within(60.0));
    }

    @Test
    void theSkyChangesNoMoreWhereOneBlockMeetsTheNext() {
        // Noon is at the ends of the blocks.
        Course cloudy = Clouds.USUAL.over(SUNSHINE.delayed(Sun.DAY / 2), EQUINOX, 3600, 1, 5);
        IntToDoubleFunction changeAt = second -> IntStream.range(1, 300)
                .mapToDouble(day -> Math.abs(cloudy.at(day * Sun.DAY + second) - cloudy.at(day * Sun.DAY + second - 1)))
                .average()
                .orElseThrow();
        assertThat(changeAt.applyAsDouble(0)).isCloseTo(changeAt.applyAsDouble(3600), withinPercentage(20));
    }
}
