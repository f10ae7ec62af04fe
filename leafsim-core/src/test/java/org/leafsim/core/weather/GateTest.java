package org.leafsim.core.weather;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leafsim.core.weather.Gate.Fault;

class GateTest {
    private static double[] series(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    @Test
    void aFifthOfTheRowsIsAFaultOfTheColumn() {
        double[] most = series(20, day -> 20);
        Fault few = Gate.extremes(series(20, day -> day < 3 ? 21 : 10), most).orElseThrow();
        assertThat(few.rows()).containsExactly(0, 1, 2);
        assertThat(few.general()).isFalse();
        assertThat(Gate.extremes(series(20, day -> day < 4 ? 21 : 10), most)
                        .orElseThrow()
                        .general())
                .isTrue();
        assertThat(Gate.extremes(series(20, day -> day < 4 ? Double.NaN : 20), most))
                .isEmpty();
    }

    @Test
    void aLostSignShowsEvenWhereFewDaysAreTooBright() {
        Sun south = new Sun(-18, 1);
        double[] noons = series(365, day -> (day + 0.5) * Sun.DAY);
        double[] clear = series(365, day -> 0.7 * south.aboveTheAir(day));
        assertThat(Gate.dailyLight(clear, noons, south)).isEmpty();
        Fault fault = Gate.dailyLight(clear, noons, new Sun(18, 1)).orElseThrow();
        assertThat(fault.rows().length).isBetween(19, 72);
        assertThat(fault.general()).isTrue();
        assertThat(fault.cause()).contains("sign");
    }

    @Test
    void onlySumsClimbAllDay() {
        IntToDoubleFunction sun = hour -> Math.max(0, Math.sin(Math.PI * (hour % 24 - 6) / 12));
        assertThat(Gate.accumulating(
                        series(
                                48,
                                hour -> IntStream.rangeClosed(0, hour % 24)
                                        .mapToDouble(sun)
                                        .sum()),
                        3600))
                .isPresent();
        assertThat(Gate.accumulating(
                        series(
                                48,
                                hour -> IntStream.rangeClosed(0, hour)
                                        .mapToDouble(sun)
                                        .sum()),
                        3600))
                .isPresent();
        assertThat(Gate.accumulating(series(48, sun), 3600)).isEmpty();
        assertThat(Gate.accumulating(series(48, hour -> hour % 24 < 16 ? Math.min(3, hour % 24) : 0), 3600))
                .isEmpty();
    }

    @Test
    void aSpikeIsWildAndAFleckOrAStepIsNot() {
        assertThat(Gate.wild("ppfd", series(100, row -> row == 7 ? 8e6 : 50))
                        .orElseThrow()
                        .rows())
                .containsExactly(7);
        assertThat(Gate.wild("wind", series(100, row -> row == 7 ? -3 : 2))
                        .orElseThrow()
                        .rows())
                .containsExactly(7);
        assertThat(Gate.wild("ppfd", series(100, row -> row == 7 ? 2200 : 50))).isEmpty();
        assertThat(Gate.wild("A", series(500, row -> row < 5 ? 90 : 5))).isEmpty();
    }
}
