package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leafsim.core.read.measure.MadeUpFiles.driver;
import static org.leafsim.core.read.measure.MadeUpFiles.format;
import static org.leafsim.core.read.measure.MadeUpFiles.read;
import static org.leafsim.core.read.measure.MadeUpFiles.rows;
import static org.leafsim.core.read.measure.MadeUpFiles.sample;
import static org.leafsim.core.read.measure.MadeUpFiles.sunshine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.data.Dataset;

/** The conventions of the weather services, and what their files give a canopy. */
class WeatherFilesTest {
    private static final String OPEN_METEO =
            "latitude,longitude,elevation,utc_offset_seconds,timezone / 45.0,5.0,200.0,7200,Europe/Paris / ";

    private static String tower(String names, IntFunction<String> row) {
        return "TIMESTAMP_START," + names
                + rows(48, i -> format("2021060%d%02d00,", 1 + i / 24, i % 24) + row.apply(i));
    }

    @Test
    void aTowersFullestColumnsAreTaken() {
        Dataset tower = read(tower(
                "SW_IN_F_MDS,SW_IN_F,TA_F_MDS,TA_F", i -> i > 5 ? "-9999," + sunshine(i) + ",-9999,20" : "0,0,20,20"));
        assertThat(driver(tower, "ppfd").at(43_201)).isCloseTo(1680, within(1e-9));
        Dataset patchy = read(tower("TA,PPFD_IN,VPD,RH", i -> "30,100," + (i < 24 ? "34,-9999" : "-9999,20")));
        assertThat(driver(patchy, "rh").at(0)).isCloseTo(20.2, within(0.1));
        assertThat(patchy.values("ds")[47]).isCloseTo(33.6, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Latitude: 43.1  Longitude: -85.3 / Daymet Software Version 4.0 / year,yday,dayl (s),srad (W/m^2),tmax (deg c),tmin (deg c) | 54000, | 0.01
            lat = 43.1 / year,yday,dayl..s.,srad..W.m.2.,tmax..deg.c.,tmin..deg.c.                                                    | 54000, | 0.01
            Latitude: 43.1  Longitude: -85.3 / Daymet Software Version 4.0 / year,yday,srad (W/m^2),tmax (deg c),tmin (deg c)          | ''     | 2
            """)
    void daymetsLightIsAMeanOverDaylight(String head, String daylight, double percent) {
        assertThat(read(head + rows(3, i -> "2012," + (170 + i) + "," + daylight + "400,28,14"))
                        .values("ppfd")[0])
                .isCloseTo(2.1 * 400 * 54_000 / 86_400, withinPercentage(percent));
    }

    @Test
    void aDaysLightWithoutAUnitIsReadOnlyIfItCannotBeInKilowattHours() {
        String head = "lat,date,irrad,tmax,tmin";
        assertThat(read(head + rows(3, i -> "52,2021-12-0" + (i + 1) + ",4,8,2"))
                        .values("shortwave")[0])
                .isCloseTo(46.3, within(0.1));
        assertThatThrownBy(read(head + rows(3, i -> "52,2021-06-0" + (i + 1) + ",4,18,9"))::forcing)
                .hasMessageContaining("has no unit");
        assertThatThrownBy(
                        read("lat,date,srad (MJ/m2),tmin,hot / 52,2021-06-01,20,9,18 / 52,2021-06-02,20,9,18")::forcing)
                .hasMessageContaining("no tMax");
    }

    @Test
    void theCallThatARefusalOfDaysGivesSettlesIt() {
        String days = "lat,date,radiation,tmin,hot / 52,2021-06-01,6,9,18 / 52,2021-06-02,6,9,18";
        assertThatThrownBy(read(days, told -> told.map("shortwave", "radiation", ""))::forcing)
                .hasMessageContaining("\"MJ m-2 d-1\" or in \"kWh m-2 d-1\"")
                .hasMessageContaining("column(\"shortwave\", \"radiation\", unit)");
        Consumer<ReadOptions> unit = told -> told.map("shortwave", "radiation", "kWh m-2 d-1");
        assertThat(read(days, unit).values("shortwave")[0]).isCloseTo(250, within(1e-9));
        assertThatThrownBy(read(days, unit)::forcing).hasMessageContaining("column(\"tMax\", name)");
        assertThat(read(days, unit.andThen(told -> told.map("tMax", "hot", "")))
                        .forcing()
                        .courses())
                .containsKey("tLeaf");
        assertThat(read(days, unit.andThen(told -> List.of("tMin", "tMax").forEach(told::ignore)))
                        .forcing()
                        .courses())
                .containsKey("ppfd");
    }

    @Test
    void ofOpenMeteosBlocksTheFinestWithLightIsRead() {
        String days =
                " / time,temperature_2m_max (°C),temperature_2m_min (°C),shortwave_radiation_sum (MJ/m²) / 2023-06-15,30,18,24 / 2023-06-16,28,16,20";
        String now = " / time,temperature_2m (°C) / 2023-06-15T10:15,21 / ";
        String hours = "time,temperature_2m (°C),shortwave_radiation (W/m²)"
                + rows(24, i -> format("2023-06-15T%02d:00,20,%.0f", i, sunshine(i + 22)));
        Dataset both = read(OPEN_METEO + now + hours + "\n" + days);
        assertThat(both.size()).isEqualTo(24);
        assertThat(both.values("shortwave")[14]).isEqualTo(800);
        assertThat(read(OPEN_METEO + hours.replace("shortwave_radiation", "other") + "\n" + days)
                        .values("tMax"))
                .containsExactly(30, 28);
    }

    @Test
    void pvgisGivesItsComponents() {
        Dataset level = read(sample("faults/names-unread.csv"));
        assertThat(level.values("diffuseShare")[0]).isCloseTo(150.0 / 550, within(1e-12));
        Dataset tilted = read(
                "Latitude (decimal degrees):\t48.0 / Slope: 35 deg. / time,P,Gb(i),Gd(i),Gr(i),T2m / 20190101:1110,9,800,150,9,2 / 20190101:1210,9,800,150,9,2");
        assertThat(tilted.values("shortwave")).containsExactly(959, 959);
        assertThat(tilted.has("diffuseShare")).isFalse();
        assertThat(tilted.notes()).anyMatch(note -> note.contains("tilted"));
    }

    /** At 45° N and 5° E on 15 June the sun culminates at 11:40 UTC, at 68.3°. Over the hour before 09:00 UTC it stands at 45.8°. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            latitude,longitude,elevation,utc_offset_seconds / 45,5,200,7200 / time,shortwave_radiation (W/m²) | 2023-06-15T11:00
            Latitude: 45 / Longitude: 5 / time_start,PAR                                                      | 2023-06-15T10:00+02:00
            Latitude: 45 / Longitude: 5 / time_middle (UTC),PAR                                               | 2023-06-15 08:30
            Latitude: 45 / Longitude: 85 W / Time zone: -6 / time_end,PAR                                     | 2023-06-15 09:00
            """)
    void theSunFollowsZonesAndStamps(String head, String stamp) {
        String before = stamp.replaceFirst("11:", "10h")
                .replaceFirst("10:", "09h")
                .replaceFirst("09:", "08h")
                .replaceFirst("08:", "07h")
                .replace('h', ':');
        assertThat(read(head + " / " + before + ",500 / " + stamp + ",500").values("sunHeight")[1])
                .isCloseTo(45.8, within(0.4));
    }

    @Test
    void theSkyBreaksWhereTheLightDoes() {
        Dataset tower = read(
                tower("SW_IN,LAI,GPP", i -> sunshine(i + 0.5) + "," + (i % 47 == 0 ? 1 + i / 47 : -9999) + ",9"),
                options -> {
                    options.latitude = 0.0;
                    options.map("A", "GPP", "");
                });
        double[] breaks = ((TabulatedCourse) driver(tower, "ppfd")).times();
        for (String key : new String[] {"sunHeight", "diffuseShare"}) {
            TabulatedCourse course = (TabulatedCourse) driver(tower, key);
            assertThat(course.linear()).isFalse();
            assertThat(Arrays.stream(course.times()))
                    .allMatch(time -> time % 3600 == 0)
                    .hasSizeLessThanOrEqualTo(breaks.length + 4);
        }
        assertThat(driver(tower, "sunHeight").at(0)).isZero();
        assertThat(driver(tower, "diffuseShare").at(0)).isOne();
        assertThat(driver(tower, "lai").at(86_400)).isCloseTo(1.5, within(1e-9));
    }

    @Test
    void whereTheSunCannotBePlacedItIsLeftOut() {
        String morning = "time,PAR / 2021-06-01 08:00,900 / 2021-06-01 09:00,1200";
        assertThat(read(morning).forcing().courses()).doesNotContainKeys("sunHeight", "diffuseShare");
        Dataset placed = read(morning, options -> options.latitude = 45.0);
        assertThat(placed.forcing().courses()).doesNotContainKeys("sunHeight", "diffuseShare");
        assertThat(placed.notes()).anyMatch(note -> note.contains("reader().longitude("));
        assertThat(read("time,PAR,PPFD_DIF / 0,900,300 / 60,0,2").values("diffuseShare"))
                .containsExactly(1 / 3.0, 1);
    }

    @Test
    void waterComesInTheUnitThatIsAskedFor() {
        Dataset log = read("A,E,LE_F_MDS,ozone [hPa] / 9,0.004,176,3 / 9,0.005,220,3");
        assertThat(log.values("E")).containsExactly(0.004, 0.005);
        assertThat(log.valuesIn("E", "mmol m⁻² s⁻¹").orElseThrow()).containsExactly(4, 5);
        assertThat(log.valuesIn("latentHeat", "W m⁻²").orElseThrow()).containsExactly(176, 220);
        assertThat(log.valuesIn("ozone", "Pa").orElseThrow()).containsExactly(300, 300);
        assertThat(log.valuesIn("ozone", "W m⁻²")).isEmpty();
    }

    @Test
    void aTowersGrossProductionIsFoundByItsUsualNames() {
        for (String name : new String[] {"GPP", "GPP_NT_VUT_REF"}) {
            assertThat(read("PPFD," + name + " / 900,21 / 0,-1")
                            .valuesIn("gpp", "µmol m⁻² s⁻¹")
                            .orElseThrow())
                    .containsExactly(21, -1);
        }
    }

    @Test
    void daymetsLightIsOverDaylightEvenWithoutItsHeaderAndDayLength() {
        String file = "year,yday,srad (W/m^2),tmax (deg c),tmin (deg c) / 2025,182,400,30,14 / 2025,183,400,30,14";
        assertThatThrownBy(() -> read(file).values("ppfd")).hasMessageContaining("mean over daylight");
        assertThat(read(file, options -> options.latitude = 0.0).values("shortwave"))
                .containsExactly(new double[] {200, 200}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"srad (W/m2),dayl (s)", "srad (W/m2),vp (Pa)", "srad,dayl,prcp"})
    void daymetIsKnownWithADateForItsDayOfTheYear(String names) {
        String rest = names.contains("dayl") ? ",400,43200" : ",400,1200";
        Dataset file = read(
                "time,tmax,tmin," + names + " / 2020-05-01,25,12" + rest + " / 2020-05-02,25,12" + rest,
                options -> options.latitude = 0.0);
        assertThat(file.values("ppfd")).containsExactly(new double[] {420, 420}, within(1e-9));
    }

    @Test
    void era5sLightIsThatOfTheHourBeforeItsStamp() {
        Dataset file = read(
                "valid_time,t2m,d2m,sp,ssrd / 2020-06-01 10:00,293.15,283.15,95000,1800000 / 2020-06-01 11:00,295.15,283.15,95000,2160000",
                options -> options.map("shortwave", "ssrd", "J m-2"));
        assertThat(driver(file, "shortwave").at(1800)).isCloseTo(600, within(1e-9));
        assertThat(driver(file, "tAir").at(1800)).isCloseTo(21, within(1e-9));
        assertThat(file.values("ds")[0]).isCloseTo(11.73, within(0.02));
    }

    @Test
    void severalPlacesInOneFileHaveNoOneSun() {
        String places = "location_id,latitude,longitude,elevation,utc_offset_seconds / 0,48.1,11.6,500,0 / ";
        String rows =
                "location_id,time,shortwave_radiation (W/m²),wind_speed_10m (mp/h) / 0,2020-06-01T11:00,500,10 / 0,2020-06-01T12:00,600,10";
        assertThat(read(places + rows).keys()).contains("sunHeight");
        assertThat(read(places + "1,-33.9,18.4,20,0 / " + rows).keys()).doesNotContain("sunHeight");
        assertThat(read(places + rows).values("wind")).containsOnly(4.4704);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,Tair / 2020-06-01 10:00,20 / 2020-06-01 11:00,21       | its default holds day and night
            date,srad (MJ/m2/d),tmean / 2020-06-01,25,20 / 2020-06-02,25,21 | saturated air
            time,PAR / 2020-03-29 00:00,0 / 2020-03-29 01:00,0 / 2020-03-29 03:00,0 / 2020-03-29 04:00,0 | summer time can begin
            """)
    void whatMayBeFarOffIsWarnedOf(String text, String warning) {
        assertThat(read(text, options -> options.latitude = 45.0).notes())
                .filteredOn(note -> note.startsWith("Warning"))
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void directLightIsNotOfferedAsAllOfIt() {
        assertThat(read("seconds,direct_normal_irradiance (W/m²) / 0,800 / 60,810")
                        .absent())
                .noneMatch(Absent::likely);
    }

    @Test
    void aWordOfACommentIsNoHeading() {
        Dataset file =
                read("[weather.met.weather] / !the old lat was wrong and is now mended / tav = 23.7 / latitude = -18.76"
                        + " / year day radn maxt mint / 1995 1 17 31 20 / 1995 2 17 31 20");
        assertThat(file.notes()).anyMatch(note -> note.contains("at latitude -18.76,"));
    }

    @Test
    void daymetsLightThatSomeoneHasMadeTotalsOfIsNotSpreadAgain() {
        Dataset file = read("year,yday,dayl,srad,tmax,tmin / 2020,122,43200,17.28,25,12 / 2020,123,43200,17.28,25,12");
        assertThat(file.values("ppfd")).containsExactly(new double[] {420, 420}, within(1e-9));
    }
}
