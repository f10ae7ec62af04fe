package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.leafsim.core.read.measure.MadeUpFiles.driver;
import static org.leafsim.core.read.measure.MadeUpFiles.format;
import static org.leafsim.core.read.measure.MadeUpFiles.read;
import static org.leafsim.core.read.measure.MadeUpFiles.rows;
import static org.leafsim.core.read.measure.MadeUpFiles.sunshine;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.data.Dataset;

class KnmiTest {
    private static final String STATION =
            "# STN         LON(east)   LAT(north)  ALT(m)      NAME / # 260         5.180       52.100      1.90        De Bilt / ";
    private static final String DAYS = "STN,YYYYMMDD,   FG,   TG,   TN,   TX,    Q,   RH,   PN,   UG"
            + " /   260,20210601,   26,  181,  102,  245, 2592,   58,10061,   60"
            + " /   260,20210602,   31,  175,  110,  230, 1728,   -1,10105,   70";

    @ParameterizedTest
    @ValueSource(strings = {"# ", ""})
    void daysAreInTenthsAndTheirRainIsNoHumidity(String mark) {
        Dataset days = read(STATION + mark + DAYS);
        assertThat(days.values("shortwave")).containsExactly(new double[] {300, 200}, within(1e-9));
        assertThat(days.values("tMax")).containsExactly(new double[] {24.5, 23}, within(1e-9));
        assertThat(days.values("wind")).containsExactly(new double[] {2.6, 3.1}, within(1e-9));
        assertThat(days.values("rh")).containsExactly(new double[] {60, 70}, within(1e-9));
        assertThat(days.values("RH")).containsExactly(58, -1);
        assertThat(days.has("A")).isFalse();
        assertThat(days.notes()).anyMatch(note -> note.contains("at latitude 52.1,"));
    }

    /** At 5.18° E on 1 June the sun culminates at 11:37 UTC. */
    @Test
    void hoursEndAtTheirNumberInUtc() {
        Dataset hours = read(STATION + "# STN,YYYYMMDD,HH,   DD,    T,    Q,   RH,    U"
                + rows(
                        48,
                        i -> format(
                                "  260,2021060%d,%5d,  270,  %d,%5.0f,    0,   55",
                                1 + i / 24, 1 + i % 24, 150 + i, 0.36 * sunshine(i + 0.9))));
        assertThat(driver(hours, "shortwave").at(10.5 * 3600)).isCloseTo(800, within(2.0));
        assertThat(driver(hours, "tAir").at(3600)).isCloseTo(15.1, within(1e-9));
        assertThat(hours.notes())
                .anyMatch(note -> note.contains("highest at 11.6 h"))
                .noneMatch(note -> note.startsWith("Warning"));
    }

    @Test
    void tenthsThatSomeoneHasConvertedAreRefusedUntilTheirUnitIsGiven() {
        String file = STATION + "# " + DAYS.replace("  245", " 24.5").replace("  230", " 23.0");
        assertThatThrownBy(() -> read(file).forcing()).hasMessageContaining("\"TX\" is in whole tenths");
        assertThat(read(file, told -> told.map("tMax", "TX", "°C")).values("tMax"))
                .containsExactly(24.5, 23);
    }

    @Test
    void severalStationsHaveNoOneLatitude() {
        assertThatThrownBy(
                        () -> read(STATION + "# 380         5.762       50.906      114.30      Maastricht / # " + DAYS)
                                .forcing())
                .hasMessageContaining("needs the latitude");
    }
}
