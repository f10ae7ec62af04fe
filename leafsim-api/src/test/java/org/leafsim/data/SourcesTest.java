package org.leafsim.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;

/** Small made-up files in the form of each source, and the rules by which they are read. */
class SourcesTest {
    private static final Path FILES =
            Path.of(System.getProperty("leafsim.root"), "leafsim-api/src/test/resources/reading");

    @TempDir
    Path folder;

    private Measurements read(String text) throws IOException {
        return Measurements.read(Files.writeString(folder.resolve("log.csv"), text.replace(" / ", "\n") + "\n"));
    }

    /** A file of the kind "either" may be refused, with the call that settles it. */
    @ParameterizedTest
    @CsvFileSource(resources = "/reading/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void eachFileIsReadRightOrRefused(String name, String key, int rows, Double mean, double span, String must) {
        Measurements file = Measurements.read(FILES.resolve(name));
        assertThat(file.size()).isEqualTo(rows);
        assertThat(file.seconds()[rows - 1] - file.seconds()[0]).isEqualTo(span);
        if (must.equals("refuse")) {
            assertThatThrownBy(() -> {
                        if (file.has(key)) {
                            file.values(key);
                        }
                        file.environment();
                    })
                    .hasMessageContaining("column(\"" + key + "\"");
            return;
        }
        // These two were worked out with the saturation pressure of Alduchov and Eskridge, which is 0.57 % under the
        // one that LI-COR and we use.
        double formula = name.equals("toa5-hourly-means.dat") || name.equals("percent-cells.xlsx") ? 1.00565 : 1;
        assertThat(Arrays.stream(file.values(key))
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow())
                .isCloseTo(formula * mean, withinPercentage(0.01));
        if (key.equals("ppfd")) {
            assertThat(Simulation.of(Leaf.typical())
                            .in(file.environment())
                            .run(file.duration())
                            .last("carbonGain"))
                    .isFinite();
        }
    }

    @Test
    void unknownColumnsMayBeTheLight() throws IOException {
        assertThatThrownBy(read("time,Tair,Lumi,RECORD / 0,20,500,1 / 60,21,600,2")::environment)
                .hasMessageContaining("\"Lumi\"", "ignore(\"ppfd\")")
                .hasMessageNotContaining("RECORD");
        assertThat(Measurements.reader()
                        .ignore("ppfd")
                        .read(folder.resolve("log.csv"))
                        .environment()
                        .driver("ppfd")
                        .at(0))
                .isEqualTo(1500);
        assertThat(read("time,Tair,precip / 0,20,0 / 60,21,0")
                        .environment()
                        .driver("tLeaf")
                        .at(60))
                .isEqualTo(21);
        assertThat(read("time,PAR,Feuchte / 0,20,50 / 60,21,55").notes())
                .anyMatch(note -> note.contains("left unused: \"Feuchte\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Temp_F                   | 77     | tLeaf | 25
            Tair_f                   | 14.5   | tLeaf | 14.5
            Tair_K                   | 20     | tLeaf | 20
            GHI (Wh/m^2)             | 500    | ppfd  | 1050
            radiation (MJ/m^2)       | 1.8    | ppfd  | 1050
            Rs [J cm-2]              | 180    | ppfd  | 1050
            solar (umol m^(-2) s^-1) | 700    | ppfd  | 700
            PAR (mol/m2)             | 3.6    | ppfd  | 1000
            WS (mph),PAR             | 10,1   | wind  | 4.4704
            RH,Tair,BP (mmHg)        | 0%,25,750 | ds | 31.8016
            """)
    void unitsAreReadByTheirGrammarAndTheirValues(String header, String row, String key, double expected)
            throws IOException {
        assertThat(read("hour," + header + " / 0," + row + " / 1," + row).values(key)[0])
                .isCloseTo(expected, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,PAR,temp_f / 0,1,30 / 9,1,31                      | may be in °F
            time,PAR,Tair (K) / 0,1,20 / 9,1,21                    | cannot be
            time,PAR,Tair,RH (%) / 0,1,20,0.6 / 9,1,21,0.5         | cannot be
            date,PAR / 2024-06-01,1 / 2024-06-01,2                 | do not advance
            time,PAR / noon,1 / teatime,2 / dusk,3                 | Name the times
            date,SRAD,TMAX,TMIN / 2024-06-01,20,25,9 / 2024-06-02,20,25,9 | latitude(degrees)
            date,GHI (W/m2) / 2024-06-01,200 / 2024-07-01,210      | each day
            """)
    void whatCannotBeToldIsRefusedWithTheRightAdvice(String text, String advice) {
        assertThatThrownBy(() -> read(text).environment())
                .hasMessageContaining(advice)
                .hasMessageNotContaining("delete")
                .hasMessageNotContaining("Sort");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "when,PAR / 2024-06-01 23:00,1 / 2024-06-02 00:00,1 / 2024-06-02 01:00,1",
                "doy,time,PAR / 150,23,1 / 151,0,1 / 151,1,1",
                "Tag,Uhr,PAR / 01.06.2024,23:00,1 / 02.06.2024,00:00,1 / 02.06.2024,01:00,1",
                "time,PAR / 06/01/24 23:00,1 / 06/02/24 00:00,1 / 06/02/24 01:00,1",
                "time,PAR / 06.01.2024 23:00,1 / 06.02.2024 00:00,1 / 06.02.2024 01:00,1",
                "time,hour,PAR / 2024-06-01,23,1 / 2024-06-02,0,1 / 2024-06-02,1,1"
            })
    void timeIsFoundByItsValues(String text) throws IOException {
        assertThat(read(text).seconds()).containsExactly(0, 3600, 7200);
    }

    @Test
    void meansBelongToTheirIntervals() {
        Driver light = Measurements.read(FILES.resolve("toa5-hourly-means.dat"))
                .environment()
                .driver("ppfd");
        double[] hours =
                IntStream.range(0, 240).mapToDouble(i -> (i + 0.5) / 10).toArray();
        assertThat(Arrays.stream(hours)
                                .map(hour -> hour * light.at(3600 * hour))
                                .sum()
                        / Arrays.stream(hours)
                                .map(hour -> light.at(3600 * hour))
                                .sum())
                .isCloseTo(12, within(0.01));
        assertThat(Measurements.read(FILES.resolve("ameriflux-filled.csv")).duration())
                .isEqualTo(Duration.ofDays(1));
        assertThat(Measurements.read(FILES.resolve("icos.csv"))
                        .environment()
                        .driver("tAir")
                        .at(2700))
                .isEqualTo(14.5);
        Environment hourly =
                Measurements.read(FILES.resolve("open-meteo-hourly.csv")).environment();
        assertThat(hourly.driver("shortwave").at(1800)).isEqualTo(700);
        assertThat(hourly.driver("tAir").at(3600)).isEqualTo(22);
    }

    @Test
    void whatWasPassedOverIsSaid() {
        assertThat(Measurements.read(FILES.resolve("ameriflux-profile.csv")).notes())
                .anyMatch(note -> note.contains("\"PPFD_IN_1_2_1\" passed over"));
    }

    @ParameterizedTest
    @CsvSource({
        "dssat-daily.wth,40",
        "dssat-gaps.wth,-12.5",
        "apsim.met,-27.5",
        "cabo-weather.001,52",
        "nasa-power-daily.csv,40.5",
        "open-meteo-daily.csv,45"
    })
    void aDailyFileBecomesDaysAndNightsAtItsLatitude(String name, String latitude) {
        Measurements days = Measurements.read(FILES.resolve(name));
        assertThat(days.notes()).anyMatch(note -> note.contains("at latitude " + latitude + ","));
        assertThat(days.duration()).isEqualTo(Duration.ofDays(3));
        Driver light = days.environment().driver("ppfd");
        assertThat(light.at(0)).isZero();
        assertThat(IntStream.range(0, 8640)
                        .mapToDouble(i -> light.at(10 * i))
                        .average()
                        .orElseThrow())
                .isCloseTo(days.values("ppfd")[0], withinPercentage(0.01));
    }

    @Test
    void sunshineHoursAreNotTakenForRadiation() {
        assertThatThrownBy(() ->
                        read(Files.readString(FILES.resolve("cabo-weather.001")).replace("-0.18 -0.55", " 0.18  0.55")))
                .hasMessageContaining("hours of sunshine");
    }
}
