package org.leafsim.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;

/** The expected values are each file's last row, read without leafsim and converted apart from it. */
class RealFilesTest {
    private static Measurements read(String name) {
        return Measurements.read(SharedFiles.get(name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gas-exchange/li6800_v1.3.17_survey.txt | 20 | 2163 | A=0.593232 gsw=-0.005904517 ppfd=1000.002 ca=399.9952 tLeaf=32.29357 ds=20.60013 o2=210
            gas-exchange/li6800_v1.3.4_poplar_racir.txt | 154 | 309.5 | A=40.34356 gsw=0.3572606 ppfd=999.9856 ca=741.6496 tLeaf=24.9882 ds=14.18429 o2=210
            gas-exchange/li6800_v1.5.02_two_headers_NOISE_ADDED.txt | 96 | 15962.9 | A=59.35672 gsw=0.4876084 ppfd=2000.17 ca=1716.64 tLeaf=29.7922 ds=12.77315 o2=210
            gas-exchange/li6800_v2.0.04_tobacco_aci.txt | 72 | 9997.5 | A=32.05316 gsw=0.3681493 ppfd=1000.04 ca=1453.51 tLeaf=27.083 ds=13.23302 o2=210
            gas-exchange/li6800_v2.1.08_aq.txt | 22 | 3365.5 | A=22.25122 gsw=0.204372 ppfd=2000.024 ca=414.8734 tLeaf=26.6818 ds=18.15122 o2=210
            gas-exchange/li6800_v1.3.17_survey_formulas.xlsx | 20 | 2163 | A=0.593232 gsw=-0.005904517 o2=210
            gas-exchange/li6400_open6.2.2_aci.txt | 13 | 3516 | A=43.1 gsw=0.3 ci=1230 ppfd=1500 ca=1521.84 ds=17.3418 o2=210
            gas-exchange/oilpalm_walz_gfs3000.csv | 115 | 13939 | A=7.766972 gsw=0.0803018 ppfd=1499.9 ca=390.65 ds=26.41762 tLeaf=28.74
            gas-exchange/ciras4_aci.csv | 33 | 3306 | A=4.427852 gsw=0.013622152 ca=983.656311 ds=28.2433
            gas-exchange/light_step_50_1000_50.xlsx | 1800 | 5399 | A=2.422497 gsw=0.1926662 ppfd=49.791 ca=396.335
            gas-exchange/understorey_herb_sunflecks_5s.csv | 4253 | 23402 | A=0.033697109 ppfd=8.694809914
            weather/AMF_US-CRT_BASE_HH_2-5.csv | 96 | 171000 | ca=387.928516 tLeaf=-7.354231 ds=1.03127
            weather/BE-Vie_2014_halfhourly.csv | 17520 | 31534200 | ca=393.458 tLeaf=-2.16 ds=0 patm=95730.1
            weather/biocro_US-Bo1_2004_hourly.csv | 8761 | 31536000 | ppfd=0 tLeaf=13.89999 ds=1.82475
            oxygraph/o2k_rat_pyruvate_malate.xlsx | 1150 | 2298 | oxygen=0.0678
            """)
    void everyFileHasItsRowsAndValues(String name, int rows, double seconds, String lastRow) {
        Measurements file = read(name);
        assertThat(file.size()).isEqualTo(rows);
        assertThat(file.seconds()[rows - 1]).isCloseTo(seconds, within(1e-3));
        for (String pair : lastRow.split(" ", -1)) {
            String[] parts = pair.split("=", -1);
            double expected = Double.parseDouble(parts[1]);
            assertThat(file.values(parts[0])[rows - 1]).as(pair).isCloseTo(expected, within(1e-5 * Math.abs(expected)));
        }
        assertThat(file.notes()).noneMatch(note -> note.startsWith("Unresolved"));
    }

    @Test
    void theWorkbooksFormulasGiveItsTextTwin() {
        Measurements text = read("gas-exchange/li6800_v1.3.17_survey.txt");
        Measurements workbook = read("gas-exchange/li6800_v1.3.17_survey_formulas.xlsx");
        assertThat(workbook.keys()).isEqualTo(text.keys());
        assertThat(workbook.seconds()).containsExactly(text.seconds(), within(1e-5));
        for (String key : Stream.concat(text.keys().stream(), Stream.of("E", "gtc", "gbw", "TleafEB"))
                .toList()) {
            double size = Arrays.stream(text.values(key)).map(Math::abs).max().orElseThrow();
            // The instrument's own Fan is 0.3 % off its workbook's formula for it, and enters Ca and Ci through the
            // leak.
            double share = key.equals("ca") || key.equals("ci") ? 1e-7 : 1e-9;
            assertThat(workbook.values(key)).as(key).containsExactly(text.values(key), within(share * size));
        }
    }

    @Test
    void aUsersColumnNamedPpfdSplitsTheCurvesButIsNotTheLight() {
        Measurements log = read("gas-exchange/li6800_v2.0.04_tobacco_aci.txt");
        assertThat(log.values("ppfd")[0]).isEqualTo(100.021);
        assertThat(log.raw("ppfd")[0]).isEqualTo(100);
        assertThat(log.groupBy("ppfd"))
                .containsOnlyKeys("100", "200", "300", "1000")
                .allSatisfy((label, curve) -> {
                    assertThat(curve.size()).isEqualTo(18);
                    assertThat(curve.seconds()[0]).isZero();
                });
    }

    @Test
    void aFileWithoutNamesIsMappedByNumber() {
        Measurements day = Measurements.reader()
                .column("hour", 5)
                .column("minute", 6)
                .column("ppfd", 31, "W m-2")
                .column("tAir", 39, "°C")
                .column("rh", 41, "%")
                .column("pressure", 47, "hPa")
                .read(SharedFiles.get("weather/surfrad_desertrock_2024-02-17_1min.dat"));
        assertThat(day.size()).isEqualTo(1440);
        assertThat(day.duration()).isEqualTo(Duration.ofMinutes(1439));
        assertThat(day.values("ppfd")[0]).isCloseTo(134.0 * 4.6, within(1e-9));
        assertThat(day.values("ds")[0]).isCloseTo(1848.4 * 0.71 / 90.65, within(0.01));
        assertThat(day.environment().driver("tLeaf").at(0)).isEqualTo(16.2);
    }

    @ParameterizedTest
    @CsvSource({"true,0.35", "false,0.45"})
    void theSunIsWhereSurfradHasIt(boolean told, double degrees) {
        Measurements.Reader reader = Measurements.reader()
                .column("year", 1)
                .column("doy", 2)
                .column("hour", 5)
                .column("minute", 6)
                .column("ppfd", 31, "W m-2")
                .latitude(36.62);
        Path file = SharedFiles.get("weather/surfrad_desertrock_2024-02-17_1min.dat");
        Measurements day = (told ? reader.longitude(-116.02, 0) : reader).read(file);
        double[] zenith = day.raw("8");
        double[] height = day.values("sunHeight");
        int[] up =
                IntStream.range(0, day.size()).filter(row -> zenith[row] < 85).toArray();
        assertThat(Math.sqrt(Arrays.stream(up)
                        .mapToDouble(row -> Math.pow(height[row] + zenith[row] - 90, 2))
                        .average()
                        .orElseThrow()))
                .isLessThan(degrees);
        assertThat(day.notes()).noneMatch(note -> note.startsWith("Set aside"));
        assertThat(diffuseShare(day)).isCloseTo(0.57, within(0.01));
        assertThat(diffuseShare(reader.column("shortwave", 9, "W m-2")
                        .column("diffuse", 15, "W m-2")
                        .read(file)))
                .isCloseTo(0.78, within(0.01));
    }

    private static double diffuseShare(Measurements weather) {
        double[] light = weather.values("ppfd");
        double[] share = weather.values("diffuseShare");
        int[] rows = IntStream.range(0, light.length)
                .filter(row -> light[row] * share[row] >= 0)
                .toArray();
        return Arrays.stream(rows).mapToDouble(row -> light[row] * share[row]).sum()
                / Arrays.stream(rows).mapToDouble(row -> light[row]).sum();
    }

    @ParameterizedTest
    @CsvSource({
        "US-Bi1_alfalfa_2021.csv,38.1,-121.5,-8",
        "DE-Tha_spruce_2014-06.csv,51,13.57,1",
        "helsinki_2015_1min.csv,60.2,25,0"
    })
    void aSitesLightShowsItsNoonAndPassesTheGate(String name, double latitude, double longitude, double zone) {
        Measurements.Reader reader = Measurements.reader().latitude(latitude);
        Measurements site = reader.read(SharedFiles.get("weather/" + name));
        assertThat(site.notes()).noneMatch(note -> note.startsWith("Set aside") || note.startsWith("Unresolved"));
        assertThat(site.values("sunHeight"))
                .containsExactly(
                        reader.longitude(longitude, zone)
                                .read(SharedFiles.get("weather/" + name))
                                .values("sunHeight"),
                        within(0.95));
    }

    @Test
    void theSecondChamberIsOneCallAway() {
        Path file = SharedFiles.get("oxygraph/o2k_rat_pyruvate_malate.xlsx");
        assertThat(Measurements.reader()
                        .column("oxygen", "O2 Concentration (B)")
                        .read(file)
                        .values("oxygen")[0])
                .isEqualTo(202.6918);
        assertThat(Measurements.read(file).texts("Event Name").get(820)).isEqualTo("ADP");
    }

    @ParameterizedTest
    @ValueSource(strings = {"BE-Vie_2014_halfhourly.csv", "biocro_US-Bo1_2004_hourly.csv"})
    void aWholeYearOfNightsAndFrostsRuns(String name) {
        Measurements year = read("weather/" + name);
        for (Leaf leaf : List.of(
                Leaf.builder().build(),
                Leaf.typical().toBuilder().energyBalance().build())) {
            Result result = Simulation.of(leaf).in(year.environment()).run(year.duration());
            assertThat(result.size()).isGreaterThanOrEqualTo(8760);
            assertThat(result.last("carbonGain")).isBetween(50_000.0, 250_000.0);
            for (String key : List.of("rubp", "pga", "atp", "nadph", "pi")) {
                assertThat(Arrays.stream(result.values(key)).min().orElseThrow())
                        .as(key)
                        .isGreaterThanOrEqualTo(-1e-6);
            }
        }
    }
}
