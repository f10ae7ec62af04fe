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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.data.Dataset;

/** Where a file's weather was measured, and when its light came. */
class SiteTest {
    private static final String PVGIS = "Latitude (decimal degrees): 10.0 / Longitude (decimal degrees): 0.0 / ";

    /** 16 April, when the sun keeps the clock's time. Each row's light is that of so many hours after its stamp. */
    private static String typicalYear(String offset, double late) {
        return PVGIS + offset + "month,year / 4,2019 / time(UTC),T2m,G(h)"
                + rows(24, hour -> format("20190416:%02d00,20,%.1f", hour, sunshine(hour + late)));
    }

    /** The standard atmosphere has 70.1 kPa at 3000 m. */
    @ParameterizedTest
    @ValueSource(strings = {"Elevation: 3000 m / time,", "Elevation (ft): 9843 / time,", "elev = 9843 feet / time,"})
    void withoutAPressureTheElevationGivesIt(String head) {
        Dataset hours = read(head + "PAR,Tair,VPD (kPa) / 2021-06-01 12:00,900,20,1.4 / 2021-06-01 13:00,900,20,1.4");
        assertThat(driver(hours, "pressure").at(0)).isCloseTo(70.1, within(0.5));
        assertThat(hours.values("ds")[0]).isCloseTo(20, within(0.2));
    }

    @Test
    void anElevationDoesNotRaiseTheDefaultDeficitOfColdAir() {
        Dataset hours = read("Elevation: 3000 / time,PAR,Tair / 2021-01-01 12:00,500,-5 / 2021-01-01 13:00,500,-5");
        assertThat(driver(hours, "ds").at(0)).isCloseTo(4.18, within(0.02));
    }

    @Test
    void aMeasuredPressureBeatsTheElevations() {
        assertThat(read("Elevation: 3000 / PAR,Tair,VPD (kPa),pressure (kPa) / 900,20,1.4,80")
                        .values("ds")[0])
                .isCloseTo(17.5, within(1e-9));
    }

    @Test
    void aBlankOnAStationLineMovesNoLaterValue() {
        String head = "@ INSI      LAT     LONG  ELEV   TAV   AMP REFHT WNDHT  CO2 / ";
        String days = " / @DATE  SRAD  TMAX  TMIN" + rows(3, i -> "0100" + (i + 1) + "  17.1  28.7   9.0");
        assertThatThrownBy(() ->
                        read(head + "  TEST             9.370   560" + days).forcing())
                .hasMessageContaining("needs the latitude");
        Dataset file = read(head + "  TEST   18.520           3000         3.4   2.0   2.0  550" + days);
        assertThat(driver(file, "pressure").at(0)).isCloseTo(70.1, within(0.5));
        assertThat(file.values("ca")).containsOnly(550);
    }

    @Test
    void pvgissLightIsAsLateAsItsHeaderSays() {
        Dataset year = read(typicalYear("Irradiance Time Offset (h): 0.5 / ", 0.5));
        assertThat(driver(year, "shortwave").at(9 * 3600 + 1))
                .isEqualTo(driver(year, "shortwave").at(10 * 3600 - 1))
                .isCloseTo(sunshine(9.5), within(0.1));
        assertThat(year.values("sunHeight")[9]).isCloseTo(year.values("sunHeight")[14], within(0.2));
        assertThat(year.duration()).isEqualTo(86_400);
    }

    @Test
    void whereItDoesNotSayTheLightPlacesTheSun() {
        double[] heights = read(typicalYear("", 0.5)).values("sunHeight");
        assertThat(heights[9]).isCloseTo(heights[14], within(0.2)).isCloseTo(53, within(1.0));
    }

    @Test
    void theZoneInPvgissEpwIsNotTrusted() {
        Dataset year = read("LOCATION,unknown,-,unknown,ECMWF/ERA,unknown,10.0,120.0,8,11 / DESIGN CONDITIONS,0"
                + rows(
                        24,
                        hour -> format(
                                "2019,4,16,%d,0,?,25,15,54,101000,9999,9999,400,%.1f,0,0",
                                hour + 1, sunshine(hour + 8.5))));
        double[] heights = year.values("sunHeight");
        assertThat(heights[1]).isCloseTo(heights[6], within(0.2)).isCloseTo(53, within(1.0));
        assertThat(driver(year, "shortwave").at(1)).isCloseTo(sunshine(9.5), within(0.1));
    }

    @Test
    void openMeteosInstantLightIsThatOfItsStamp() {
        Dataset day = read(
                "latitude,longitude,elevation,utc_offset_seconds / 10,0,5,0 / time,temperature_2m (°C),shortwave_radiation_instant (W/m²)"
                        + rows(24, hour -> format("2019-04-16T%02d:00,20,%.1f", hour, sunshine(hour))));
        assertThat(driver(day, "shortwave").at(12.4 * 3600))
                .isEqualTo(driver(day, "shortwave").at(11.6 * 3600))
                .isEqualTo(800);
    }

    @ParameterizedTest
    @CsvSource({"0, ''", "1, 60 min after", "-0.5, 30 min before"})
    void lightThatIsOutOfStepWithTheSunIsWarnedOf(double hoursLate, String warning) {
        Dataset day = read("Latitude: 10 / Longitude: 0 / Time zone: 0 / time_middle,SW_IN (W m-2)"
                + rows(
                        144,
                        i -> format(
                                "2019-04-16 %02d:%d0,%.1f", i / 6, i % 6, 0.2 * sunshine(24 + i / 6.0 - hoursLate))));
        assertThat(day.notes().stream().filter(note -> note.startsWith("Warning")))
                .hasSize(warning.isEmpty() ? 0 : 1)
                .allMatch(note -> note.contains(warning));
    }
}
