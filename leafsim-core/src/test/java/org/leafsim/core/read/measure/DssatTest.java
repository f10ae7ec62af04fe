package org.leafsim.core.read.measure;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.leafsim.core.read.measure.MadeUpFiles.driver;
import static org.leafsim.core.read.measure.MadeUpFiles.dssat;
import static org.leafsim.core.read.measure.MadeUpFiles.format;
import static org.leafsim.core.read.measure.MadeUpFiles.read;
import static org.leafsim.core.read.measure.MadeUpFiles.rows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.data.Dataset;

/** Made-up rows, in the ways in which the files of DSSAT's own archive and of its converters depart from the format. */
class DssatTest {
    private static final String MORE = "  DEWP  WIND   PAR  EVAP  RHUM";
    private static final String DAY = "  17.1  28.7   9.0   0.0";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '  14.2  30.0  17.4   0.0      144.5            99.8'     | 14.2 30 17.4 0 NaN 144.5 NaN NaN 99.8
            '  14.2  30.0  17.4   0.0      144.5           100.0'     | 14.2 30 17.4 0 NaN 144.5 NaN NaN 100
            '  14.2  30.0  17.4   0.0       144.5              61.0'  | 14.2 30 17.4 0 NaN 144.5 NaN NaN 61
            '   3.9   0.0 -17.8   0.0 -99   -99       Wind from 8 W'  | 3.9 0 -17.8 0 -99 -99 NaN NaN NaN
            '   3.9   1.0 -17.8   0.0 ! 8 km away'                    | 3.9 1 -17.8 0 NaN NaN NaN NaN NaN
            '  11.9  12.4   1.0   4.1   0.4r-99.0e'                   | 11.9 12.4 1 4.1 0.4 -99 NaN NaN NaN
            '  11.9N 12.4   1.0   4.1   0.4r356.0'                    | 11.9 12.4 1 4.1 0.4 356 NaN NaN NaN
            '   6.00-10.50-18.25  0.00'                               | 6 -10.5 -18.25 0 NaN NaN NaN NaN NaN
            '  11.9  12.4   1.01200.5   0.4'                          | 11.9 12.4 1 1200.5 0.4 NaN NaN NaN NaN
            ' 11.9 12.4 1.0 4.1 0.4'                                  | 11.9 12.4 1 4.1 0.4 NaN NaN NaN NaN
            '    11.9    12.4     1.0     4.1     0.4'                | 11.9 12.4 1 4.1 0.4 NaN NaN NaN NaN
            '  11.9  12.4   1.0    NA******  86.4'                    | 11.9 12.4 1 NaN NaN 86.4 NaN NaN NaN
            """)
    void valuesFindTheirColumns(String line, String expected) {
        Dataset file = read(dssat(MORE, 3, i -> format("01%03d", i + 1) + line));
        assertThat(file.columns().stream()
                        .skip(1)
                        .mapToDouble(name -> file.raw(name)[1])
                        .toArray())
                .containsExactly(Arrays.stream(expected.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        assertThat(file.duration()).isEqualTo(3 * 86_400);
        assertThat(driver(file, "ppfd").at(43_200)).isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@ INSI      LAT     LONG  ELEV   TAV /   ITPU   -18.52    73.85",
                "@ INSI      LAT     LONG  ELEV   TAV /          -18.52    73.85   560",
                "@ INSI      LAT     LONG  ELEV   TAV /   1234   -18.52-147.500   560",
                "@ INSI      LAT     LONG  ELEV   TAV / ! moved in 1990 /   CI A   -18.52",
                "*GENERAL / @Latitude Longitud  Elev Zone    TAV /   -18.520   25.530   534       -99.0 / @WYR  WFIRST /    8 1986213 / *DAILY DATA",
                " @ INSI   WTHLAT  WTHLONG   WELEV /    NASA   -18.52   151.81  434.55"
            })
    void theLatitudeIsFoundOnAnyStationLine(String station) {
        assertThat(read("$WEATHER: test / " + station + " / @  DATE  RAIN  TMAX  TMIN  SRAD"
                                + rows(3, i -> 1986213 + i + "   0.0  29.0   9.5  15.9"))
                        .notes())
                .anyMatch(note -> note.contains("at latitude -18.52,"));
    }

    @ParameterizedTest
    @CsvSource({"70001,70002", "69365,70001", "99365,00001", "49365,50001"})
    void twoDigitYearsRunOn(String first, String second) {
        Dataset file = read(dssat("", 2, i -> (i == 0 ? first : second) + DAY) + "\n\u001a");
        assertThat(file.seconds()).containsExactly(0, 86_400);
        assertThat(driver(file, "sunHeight").at(43_200)).isCloseTo(48.4, within(0.2));
    }

    @Test
    void windIsInKilometresADayUnlessNasaWroteTheFile() {
        String file = dssat("  WIND", 2, i -> format("01%03d", i + 1) + DAY + "  43.2");
        assertThat(driver(read("!WIND (m/s) / " + file), "wind").at(0)).isCloseTo(0.5, within(1e-12));
        assertThat(driver(read(file.replace("    LAT", " WTHLAT")), "wind").at(0))
                .isEqualTo(43.2);
    }

    @Test
    void aWindThatIsPlainlyInAnotherUnitIsNotTaken() {
        Dataset file = read(dssat("  WIND", 2, i -> format("01%03d", i + 1) + DAY + "   1.7"));
        assertThat(file.forcing().courses()).doesNotContainKey("wind");
        assertThat(file.notes())
                .anyMatch(note -> note.contains("wind is not taken") && note.contains("column(\"wind\""));
    }

    @Test
    void aDayWhoseParLeavesTheShortWaveIsWarnedOf() {
        Dataset file = read(dssat("   PAR", 6, i -> format("01%03d", i + 1) + DAY + (i == 3 ? "  20.0" : "  35.5")));
        assertThat(file.notes()).anyMatch(note -> note.startsWith("Warning: on the days from line 9,"));
    }

    @Test
    void paddingAtTheEndIsNoWeather() {
        Dataset file = read(dssat("", 30, i -> format("01%03d", i + 1) + (i < 10 ? DAY : "   -99   -99   -99   -99")));
        assertThat(file.size()).isEqualTo(30);
        assertThat(file.duration()).isEqualTo(10 * 86_400);
        assertThat(driver(file, "tAir").at(9.6 * 86_400)).isCloseTo(28.7, within(0.5));
    }

    @Test
    void daysWithoutADewPointTakeTheirMinimum() {
        Dataset file = read(dssat("  DEWP", 20, i -> format("01%03d", i + 1) + DAY + (i < 5 ? "  -2.0" : "")));
        Dataset none = read(dssat("", 20, i -> format("01%03d", i + 1) + DAY));
        assertThat(file.values("ds")).endsWith(NaN);
        assertThat(driver(file, "rh").at(1.5 * 86_400))
                .isLessThan(0.5 * driver(none, "rh").at(1.5 * 86_400));
        assertThat(driver(file, "rh").at(15.5 * 86_400))
                .isCloseTo(driver(none, "rh").at(15.5 * 86_400), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"   0.0   0.0   0.0   0.0   0.0", "               7.7", "                          99.8"})
    void fillersInTheOtherColumnsChangeNothing(String fillers) {
        Dataset file = read(dssat(MORE, 20, i -> format("01%03d", i + 1) + DAY + fillers));
        Dataset plain = read(dssat("", 20, i -> format("01%03d", i + 1) + DAY));
        assertThat(driver(file, "ppfd")).isEqualTo(driver(plain, "ppfd"));
        assertThat(driver(file, "ds")).isEqualTo(driver(plain, "ds"));
        assertThat(file.notes()).anyMatch(note -> note.endsWith("left out."));
    }

    @ParameterizedTest
    @CsvSource({"TEST, +18.520", "-99, 18.520"})
    void aSignOrAMissingCodeDoesNotHideTheLatitude(String code, String latitude) {
        String file = dssat("", 2, i -> format("01%03d", i + 1) + DAY).replace("TEST   18.520", code + "  " + latitude);
        assertThat(read(file).notes()).anyMatch(note -> note.contains("at latitude 18.52,"));
    }

    @ParameterizedTest
    @CsvSource({"CO2, 365, 365", "CCO2, 550.5, 550.5", "CO2, -99, 400", "CO2, '', 400"})
    void theStationsCo2IsTheAirs(String heading, String written, double ca) {
        String file = dssat("", 2, i -> format("01%03d", i + 1) + DAY)
                .replace("WNDHT", "WNDHT  " + heading)
                .replace("2.0   2.0", "2.0   2.0  " + written);
        assertThat(read(file).condition("ca").map(all -> all[0]).orElse(400.0)).isEqualTo(ca);
    }

    @Test
    void aStarFlagsAValueAndACodeIsMissingUnderAnyName() {
        Dataset file = read(dssat(
                "  VPRS",
                3,
                i -> format("01%03d", i + 1) + (i == 1 ? "  17.1  28.7   -99" : "  17.1  28.7* 11.5")
                        + "   0.0   1.2"));
        assertThat(Arrays.toString(file.values("tMin"))).isEqualTo("[11.5, NaN, 11.5]");
        assertThat(file.raw("TMIN")).containsExactly(11.5, -99, 11.5);
        assertThat(file.values("vapourPressure")).containsOnly(1.2);
    }
}
