package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.leafsim.core.read.measure.MadeUpFiles.driver;
import static org.leafsim.core.read.measure.MadeUpFiles.dssat;
import static org.leafsim.core.read.measure.MadeUpFiles.format;
import static org.leafsim.core.read.measure.MadeUpFiles.read;
import static org.leafsim.core.read.measure.MadeUpFiles.rows;
import static org.leafsim.core.read.measure.MadeUpFiles.sample;
import static org.leafsim.core.read.measure.MadeUpFiles.sunshine;

import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.data.Dataset;

/** Files and logs on their way through the gate. */
class ScreenTest {
    private static final String DAY = "  17.1  28.7   9.0   0.0   5.0";

    private static String hours(String light, IntToDoubleFunction value) {
        return "time," + light
                + rows(72, i -> format("2021-06-%02d %02d:00,%.1f", 1 + i / 24, i % 24, value.applyAsDouble(i)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  88.0  28.7   9.0   0.0   5.0",
                "   0.0  28.7   9.0   0.0   5.0",
                "  17.1   9.0  28.7   0.0   5.0",
                "  17.1  28.7 -87.7   0.0   5.0",
                "  17.1  98.7   9.0   0.0   5.0",
                "  17.1  28.7   9.0   0.0  50.0"
            })
    void oneBadDayIsSetAsideAndReported(String bad) {
        Dataset file = read(dssat("  DEWP", 10, i -> format("01%03d", i + 1) + (i == 4 ? bad : DAY)));
        assertThat(file.setAside()).isNotEmpty().allMatch(note -> note.contains("line 10"));
        assertThat(file.forcing())
                .isEqualTo(read(dssat("  DEWP", 10, i -> format("01%03d", i + 1) + DAY))
                        .forcing());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '  17.1   9.0  28.7   0.0   5.0' | swapped columns
            '  35.0  28.7   9.0   0.0   5.0' | the latitude's sign
            ' 120.0  28.7   9.0   0.0   5.0' | its unit
            '  17.1  28.7   9.0   0.0  50.0' | its unit, or that of the temperature
            """)
    void aFileThatIsMostlyImpossibleIsRefusedWithTheLikelyCause(String day, String cause) {
        assertThatThrownBy(read(dssat("  DEWP", 10, i -> format("01%03d", i + 1) + day))::forcing)
                .hasMessageContainingAll("10 of 10 rows", "line 6", cause, "Measurements.reader()");
    }

    @Test
    void aBadMinimumLeavesTheOtherDaysTheirCourse() {
        assertThat(driver(read(sample("faults/one-bad-tmin.wth")), "ds").at(2.6 * 86_400))
                .isCloseTo(24, within(1.0));
    }

    @Test
    void hoursAreHeldToTheSunOnlyWhereItCanBePlaced() {
        String night = hours("GHI (W/m2)", hour -> sunshine(hour + 12));
        assertThat(read(night).setAside()).isEmpty();
        assertThat(read(night, options -> options.latitude = 15.0).values("sunHeight")[0])
                .isGreaterThan(60);
        assertThatThrownBy(read("Latitude: 45, Longitude: 8 / Time zone: 1 / " + night)::forcing)
                .hasMessageContainingAll("at night", "time zone");
        assertThatThrownBy(
                        read(hours("GHI (W/m2)", MadeUpFiles::sunshine), options -> options.latitude = -55.0)::forcing)
                .hasMessageContaining("sign");
        assertThatThrownBy(read(hours("GHI (W/m2)", hour -> 900), options -> options.latitude = 45.0)::forcing)
                .hasMessageContaining("top of the atmosphere");
        assertThatThrownBy(read("Latitude: 45, Longitude: 8 / " + night)::forcing)
                .hasMessageContaining("time zone");
        assertThat(read("Latitude: 15, Longitude: 170 / " + night).setAside()).isEmpty();
        assertThatThrownBy(read(sample("faults/accumulated-light.csv"))::forcing)
                .hasMessageContaining("totals that accumulate");
    }

    @Test
    void lampsAndTheEdgesOfCloudsPass() {
        Dataset room = read(
                hours("PAR (mol/m2)", hour -> hour % 24 < 6 || hour % 24 > 13 ? 1.8 : 0),
                options -> options.latitude = 20.0);
        assertThat(room.setAside()).isEmpty();
        assertThat(driver(room, "ppfd").at(0)).isCloseTo(500, within(1e-9));
        Dataset edge = read("Latitude: 45, Longitude: 8 / Time zone: 1 / "
                + hours("GHI (W/m2)", hour -> hour == 12 ? 1500 : 15 + sunshine(hour)));
        assertThat(edge.setAside()).isEmpty();
        assertThat(edge.values("shortwave")[12]).isEqualTo(1500);
    }

    @Test
    void aReadingAtEachNoonIsNoDaysMean() {
        Dataset noons = read("lat,time,PAR" + rows(9, day -> "45,2021-06-0" + (day + 1) + " 12:00,1900"));
        assertThat(noons.values("ppfd")).containsOnly(1900);
    }

    @Test
    void aLogsDeficitIsUnderSaturation() {
        String head = "A,Ci,Tleaf,VPDleaf [kPa]";
        Dataset curve = read(head + rows(6, i -> "10,300,20," + (i == 2 ? 9 : 1.5)));
        assertThat(curve.condition("ds").orElseThrow()[2]).isNaN();
        assertThat(curve.setAside()).singleElement().asString().contains("line 4", "holds at most 2.35 kPa");
        assertThatThrownBy(() -> read(head + rows(6, i -> "10,300,20,15")).condition("ds"))
                .hasMessageContaining("its unit");
        assertThatThrownBy(
                        Dataset.of(new double[] {0, 1}, Map.of("ds", new double[] {40, 40}, "tLeaf", new double[] {5, 5
                        }))::forcing)
                .hasMessageContaining("holds at most");
    }

    @Test
    void soIsTheDefaultDeficit() {
        Dataset frost = read("hour,PAR,Tair / 0,100,-5 / 1,100,20");
        assertThat(driver(frost, "ds").at(0)).isCloseTo(4.17, within(0.01));
        assertThat(driver(frost, "ds").at(3600)).isEqualTo(10);
        assertThat(frost.has("ds")).isFalse();
        assertThat(read("A,Ci,Tleaf / 5,300,2").condition("ds").orElseThrow()[0])
                .isCloseTo(7.0, within(0.01));
        assertThat(read("A,Ci,Tleaf / 5,300,12").condition("ds")).isEmpty();
    }

    @Test
    void aDayOnWhichTheSensorsOfLightDisagreeIsWarnedOf() {
        DoubleFunction<Dataset> withSecondDay = share -> read("time,SW_IN,PPFD_IN"
                + rows(
                        120,
                        i -> format(
                                "2021-06-%02d %02d:00,%.1f,%.1f",
                                1 + i / 24, i % 24, sunshine(i), 2 * sunshine(i) * (i / 24 == 1 ? share : 1))));
        assertThat(withSecondDay.apply(0.85).notes()).noneMatch(note -> note.startsWith("Warning"));
        Dataset failed = withSecondDay.apply(0.3);
        assertThat(failed.notes()).anyMatch(note -> note.startsWith("Warning") && note.contains("line 26"));
        assertThat(failed.values("ppfd")[36]).isEqualTo(480);
    }
}
