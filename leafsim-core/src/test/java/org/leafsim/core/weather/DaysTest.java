package org.leafsim.core.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.core.course.TabulatedCourse;

class DaysTest {
    private static final Sun JUNE = new Sun(52, 172);

    private static double mean(DoubleUnaryOperator course) {
        return IntStream.range(0, 8640)
                .mapToDouble(i -> course.applyAsDouble(10 * i + 5))
                .average()
                .orElseThrow();
    }

    @Test
    void aDayKeepsItsNumbers() {
        Map<String, TabulatedCourse> day = Days.one(JUNE, 18, 10, 24, 10, 100);
        assertThat(day.get("ppfd").at(3.6 * 3600)).isZero(); // At 52° N the sun rises at 03:45.
        assertThat(day.get("ppfd").at(3.9 * 3600)).isPositive();
        assertThat(day.get("tAir").at(4 * 3600)).isCloseTo(10, within(0.6));
        assertThat(day.get("tAir").at(15 * 3600)).isCloseTo(24, within(0.1));
        assertThat(day.get("rh").at(15 * 3600)).isCloseTo(100 * 1.228 / 2.985, within(0.3));
        assertThat(day.get("sunHeight").at(12 * 3600)).isCloseTo(61.45, within(0.05));
        assertThat(day.get("sunHeight").times()).isEqualTo(day.get("ppfd").times());
        assertThat(day.get("ppfd").times()).contains(day.get("diffuseShare").times());
    }

    @ParameterizedTest
    @CsvSource({"52,172", "89,172", "-89,172", "0,1"})
    void everyLatitudeKeepsItsLight(double latitude, int day) {
        assertThat(mean(Days.one(new Sun(latitude, day), 1, -5, 2, -5, 100).get("ppfd")::at))
                .isCloseTo(1e6 / 86_400 * 2.1, withinPercentage(0.01));
    }

    /** 41.5 MJ reach the top of the atmosphere on that day. */
    @ParameterizedTest
    @CsvSource({"2,1", "10,0.933", "20,0.627", "33,0.23"})
    void theDiffuseLightAddsUpToTheDaysShare(double megajoules, double share) {
        Map<String, TabulatedCourse> day = Days.one(JUNE, megajoules, 10, 24, 10, 100);
        assertThat(mean(time -> day.get("ppfd").at(time)
                                * day.get("diffuseShare").at(time))
                        / mean(day.get("ppfd")::at))
                .isCloseTo(share, within(0.015));
    }

    @ParameterizedTest
    @CsvSource({
        "18000,10,24,10,MJ",
        "45,10,24,10,top of the atmosphere",
        "18,24,10,9,is above tMax",
        "18,10,24,30,dew point"
    })
    void aDayThatCannotBeIsRefused(double megajoules, double least, double most, double dewPoint, String cause) {
        assertThatThrownBy(() -> Days.one(JUNE, megajoules, least, most, dewPoint, 100))
                .hasMessageContaining(cause);
    }
}
