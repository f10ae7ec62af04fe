package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leafsim.core.read.measure.MadeUpFiles.mean;
import static org.leafsim.core.read.measure.MadeUpFiles.read;
import static org.leafsim.core.read.measure.MadeUpFiles.sample;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.course.Course;
import org.leafsim.core.data.Dataset;

/** Small made-up files in the form of each source, and the rules by which they are read. */
class SourcesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/reading/faults/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void eachOddFileIsReadRightOrRefused(String name, String key, int rows, Double mean, Double span, String must) {
        eachFileIsReadRightOrRefused("faults/" + name, key, rows, mean, span, must);
    }

    /** A file of the kind "either" may be refused, with the call that settles it. Of those, only the ones that are named here are. */
    @ParameterizedTest
    @CsvFileSource(resources = "/reading/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void eachFileIsReadRightOrRefused(String name, String key, int rows, Double mean, Double span, String must) {
        Dataset file = read(sample(name));
        assertThat(file.size()).isEqualTo(rows);
        if (span != null) {
            assertThat(file.seconds()[rows - 1] - file.seconds()[0]).isEqualTo(span);
        }
        if (name.equals("faults/fit-no-A.csv")) {
            assertThat(file.notes()).anyMatch(note -> note.contains("column(\"A\", \"Ps\")"));
            return;
        }
        if (must.equals("refuse") || name.matches("faults/(power-kwh|accumulated).*")) {
            assertThatThrownBy(() -> {
                        if (file.has(key)) {
                            file.values(key);
                        }
                        file.forcing();
                    })
                    .hasMessageContaining("column(\"" + (name.startsWith("faults") ? "shortwave" : key) + "\"");
            return;
        }
        // These two were worked out with the saturation pressure of Alduchov and Eskridge, which is 0.57 % under the
        // one that LI-COR and we use.
        double formula = name.equals("toa5-hourly-means.dat") || name.equals("percent-cells.xlsx") ? 1.00565 : 1;
        assertThat(mean(file.values(key))).isCloseTo(formula * mean, withinPercentage(0.01));
        if (key.equals("ppfd")) {
            assertThat(file.forcing().courses()).containsKey(key);
        }
    }

    @Test
    void unknownColumnsMayBeTheLight() {
        assertThatThrownBy(read("time,Tair,Lumi,RECORD / 0,20,500,1 / 60,21,600,2")::forcing)
                .hasMessageContaining("\"Lumi\"", "ignore(\"ppfd\")")
                .hasMessageNotContaining("RECORD");
        assertThat(read("time,Tair,Lumi / 0,20,500 / 60,21,600", options -> options.ignore("ppfd"))
                        .forcing()
                        .course("ppfd")
                        .at(0))
                .isEqualTo(1500);
        assertThat(read("time,Tair,precip / 0,20,0 / 60,21,0")
                        .forcing()
                        .course("tLeaf")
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
    void unitsAreReadByTheirGrammarAndTheirValues(String header, String row, String key, double expected) {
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
        assertThatThrownBy(() -> read(text).forcing())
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
    void timeIsFoundByItsValues(String text) {
        assertThat(read(text).seconds()).containsExactly(0, 3600, 7200);
    }

    @Test
    void meansBelongToTheirIntervals() {
        Course light = read(sample("toa5-hourly-means.dat")).forcing().course("ppfd");
        double[] hours =
                IntStream.range(0, 240).mapToDouble(i -> (i + 0.5) / 10).toArray();
        assertThat(Arrays.stream(hours)
                                .map(hour -> hour * light.at(3600 * hour))
                                .sum()
                        / Arrays.stream(hours)
                                .map(hour -> light.at(3600 * hour))
                                .sum())
                .isCloseTo(12, within(0.01));
        assertThat(read(sample("ameriflux-filled.csv")).duration()).isEqualTo(86_400);
        assertThat(read(sample("icos.csv")).forcing().course("tAir").at(2700)).isEqualTo(14.5);
        Forcing hourly = read(sample("open-meteo-hourly.csv")).forcing();
        assertThat(hourly.course("shortwave").at(1800)).isEqualTo(700);
        assertThat(hourly.course("tAir").at(3600)).isEqualTo(22);
    }

    @Test
    void whatWasPassedOverIsSaid() {
        assertThat(read(sample("ameriflux-profile.csv")).notes())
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
        Dataset days = read(sample(name));
        assertThat(days.notes()).anyMatch(note -> note.contains("at latitude " + latitude + ","));
        assertThat(days.duration()).isEqualTo(3 * 86_400);
        Course light = days.forcing().course("ppfd");
        assertThat(light.at(0)).isZero();
        assertThat(IntStream.range(0, 8640)
                        .mapToDouble(i -> light.at(10 * i))
                        .average()
                        .orElseThrow())
                .isCloseTo(days.values("ppfd")[0], withinPercentage(0.01));
    }

    @Test
    void sunshineHoursAreNotTakenForRadiation() {
        assertThatThrownBy(
                        () -> read(Files.readString(sample("cabo-weather.001")).replace("-0.18 -0.55", " 0.18  0.55")))
                .hasMessageContaining("hours of sunshine");
        assertThatThrownBy(
                        () -> read(Files.readString(sample("faults/pcse.csv")).replace("= False", "= True")))
                .hasMessageContaining("hours of sunshine");
    }
}
