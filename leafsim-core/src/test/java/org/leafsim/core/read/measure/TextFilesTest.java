package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.leafsim.core.read.measure.MadeUpFiles.read;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.data.Dataset;

@Isolated("It changes the default locale")
class TextFilesTest {
    private static final String CLEAN = """
            time,A (µmol m-2 s-1),gsw,Qin,Tleaf
            23:59:50,-0.5,0.051,0,24.5
            23:59:59,3.25,0.062,1250.5,24.75
            00:00:20,7.125,0.083,1500.25,25.125
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("log.csv"), text);
    }

    private static void assertClean(Dataset log) {
        assertThat(log.seconds()).containsExactly(0, 9, 30);
        assertThat(log.values("A")).containsExactly(-0.5, 3.25, 7.125);
        assertThat(log.values("gsw")).containsExactly(0.051, 0.062, 0.083);
        assertThat(log.values("ppfd")).containsExactly(0, 1250.5, 1500.25);
        assertThat(log.values("tLeaf")).containsExactly(24.5, 24.75, 25.125);
    }

    static Stream<String> asPeopleSaveIt() {
        String european = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                european,
                "sep=;\n" + european.replace("1250", "1.250").replace("1500", "1 500"),
                CLEAN.replace(',', '\t').replace("1250", "1,250").replace("-0.5", "−0.5"),
                CLEAN.replace(",", " , ").toUpperCase(Locale.ROOT),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
                "Induction of leaf 3\nDate:,2024-02-01\n\n" + CLEAN.replace("\n00", "\n\n,,,,\n00")
                        + "Mean,3.3,0.07,917,24.8\n",
                CLEAN.replace(" (µmol m-2 s-1)", "").replace("Tleaf\n", "Tleaf\n,umol/m2/s,mol/m2/s,,deg C\n"),
                CLEAN.replace("\n00", "\ntime,A (µmol m-2 s-1),gsw,Qin,Tleaf\n00"));
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveIt")
    void anOrdinaryFileReadsLikeACleanOne(String text) throws IOException {
        assertClean(read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "ISO-8859-1"})
    void encodingsAreFound(String charset) throws IOException {
        assertClean(read(Files.writeString(folder.resolve("log.txt"), CLEAN, Charset.forName(charset))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-SA"})
    void theDefaultLocaleChangesNothing(String tag) throws IOException {
        List<String> usual = read(CLEAN).notes();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertClean(read(CLEAN.replace("time", "TIME").replace("Qin", "QIN")));
            assertThat(read(CLEAN).notes()).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time               | 1700000000                 | 1700005400
            timestamp          | 1700000000000              | 1700005400000
            TIMESTAMP_START    | 201312312300               | 201401010030
            time               | 2024-03-31T00:30:00+01:00  | 2024-03-31T03:00:00+02:00
            DateTime           | 2024/02/29 23:00           | 2024/03/01 00:30
            time               | 31/01/2024 23:00           | 01/02/2024 00:30
            time               | 1/31/2024 11:00:00 PM      | 2/1/2024 12:30:00 AM
            time               | 01.02.2024 23:00           | 02.02.2024 00:30
            time               | 01-Feb-2024 22:30          | 01-Feb-2024 24:00
            DateTime           | 45323.0                    | 45323.0625
            Date,Time          | 2024-02-01,23:00:00        | 2024-02-02,00:30:00
            year,doy,hour      | 2003,365,23                | 2004,1,0.5
            year,doy,hour      | 2004,60,2300               | 2004,61,30
            year,month,day,hour,minute | 2004,2,29,23,0     | 2004,3,1,0,30
            HHMMSS             | 233000                     | 10000
            Time [min]         | 0                          | 90
            time_h             | 0                          | 1.5
            """)
    void timesComeInManyForms(String header, String first, String second) throws IOException {
        assertThat(read(header + ",ppfd\n" + first + ",1\n" + second + ",2\n").seconds())
                .containsExactly(0, 5400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gs                         | 250            | gsw   | 0.25   | to water
            gs (mmol CO2 m-2 s-1)      | 250            | gsw   | 0.4    | 1.6 times
            gsc                        | 0.25           | gsw   | 0.4    | 1.6 times
            VPD_hPa,pressure           | 15,100         | ds    | 15     | converted from hPa
            vpd,tair,patm              | 1500,25,80000  | ds    | 18.75  | taken to be in Pa
            vpd,tair,PA                | 15,25,1000     | ds    | 15     | taken to be in hPa
            vpd,tair                   | 1.01325,20     | ds    | 10     | 101.325 kPa
            RH,Tair,Tleaf,Press        | 50,20,25,100   | ds    | 20.06  | from relative humidity
            PAR (W/m2)                 | 100            | ppfd  | 460    | 4.6
            SW_IN_1_1_1                | 100            | ppfd  | 210    | shortwave
            PPFD                       | -3             | ppfd  | 0      | raised to 0
            air_temperature            | 293.15         | tLeaf | 20     | stands in
            O2 (%),A                   | 2,1            | o2    | 20     | converted from %
            O2 [mg/L]                  | 8              | oxygen| 250.02 | converted from mg
            """)
    void conversionsAreMadeAndListed(String header, String row, String key, double expected, String note)
            throws IOException {
        Dataset log = read("seconds," + header + "\n0," + row + "\n");
        assertThat(log.values(key)[0]).isCloseTo(expected, within(0.005));
        assertThat(log.notes().toString()).contains(note);
    }

    @Test
    void aCampbellLoggersFileIsRead() throws IOException {
        Dataset log = read("""
                "TOA5","Field","CR1000","1","Std.32","CPU:met.CR1","1","Table1"
                "TIMESTAMP","RECORD","AirTC_Avg","RH","SlrkW_Avg","BP_mbar"
                "TS","RN","Deg C","%","kW/m^2","mbar"
                "","","Avg","Smp","Avg","Smp"
                "2024-06-01 12:00:00",0,20,50,0.5,1000
                "2024-06-01 12:00:00.5",1,"NAN",50,0.6,1000
                "2024-06-01 12:00:01",2,22,50,0.7,1000
                """);
        assertThat(log.format()).isEqualTo("Campbell TOA5");
        assertThat(log.seconds()).containsExactly(0, 0.5, 1);
        assertThat(log.values("ppfd")).containsExactly(new double[] {1050, 1260, 1470}, within(1e-9));
        assertThat(log.forcing().course("tLeaf").at(0.5)).isEqualTo(21);
        assertThat(log.values("RECORD")).containsExactly(0, 1, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"µmol mol?¹", "?mol mol??", "_mol mol__", "Âµmol molâ»Â¹", "¬µmol mol‚Åª¬π"})
    void anLi6800sUnitsSurviveASpreadsheet(String unit) {
        Dataset log = read("obs,elapsed,A,Ca,gsw,CO2_r / ,s," + unit.replace("l mol", "l m") + "," + unit
                + ",mol m?² s?¹," + unit + " / 1,0,9,390,0.2,400");
        assertThat(log.values("ca")).containsExactly(390);
        assertThat(log.values("A")).containsExactly(9);
        assertThat(log.values("gsw")).containsExactly(0.2);
    }

    @Test
    void aLicorsRemarksConstantsAndSecondHeaderAreNotData() throws IOException {
        Dataset log = read("""
        [Header]
        SysConst:Oxygen|21
        [Data]
        Sys|Sys|GasEx|GasEx|LeafQ
        obs|hhmmss|A|gsw|Qin
        ||µmol m⁻² s⁻¹|mol m⁻² s⁻¹|µmol m⁻² s⁻¹
        1|10:00:00|5|0.1|100
        10:00:30|"a remark left open
        2|10:01:00|6|0.2|200
        [Header]
        SysConst:Oxygen|2
        [Data]
        Sys|Sys|LeafQ|GasEx|GasEx
        obs|hhmmss|Qin|gsw|A
        ||µmol m⁻² s⁻¹|mol m⁻² s⁻¹|µmol m⁻² s⁻¹
        3|10:02:00|300|0.3|7
        """.replace('|', '\t'));
        assertThat(log.seconds()).containsExactly(0, 60, 120);
        assertThat(log.values("A")).containsExactly(5, 6, 7);
        assertThat(log.values("o2")).containsExactly(210, 210, 20);
    }

    @Test
    void whatIsAmbiguousNamesTheCallThatSettlesIt() throws IOException {
        Dataset log = read("seconds,A,vpd\n0,1,6\n1,2,7\n");
        assertThat(log.values("A")).containsExactly(1, 2);
        assertThatThrownBy(log::forcing).hasMessageContaining("column(\"vpd\", \"vpd\", unit)");
        assertThat(read("seconds,A,vpd\n0,1,6\n1,2,7", options -> options.map("vpd", "vpd", "hPa"))
                        .values("ds")[0])
                .isCloseTo(5.92, within(0.01));

        Path dates = file("time,ppfd\n01/02/2024 12:00,1\n02/02/2024 12:00,2\n");
        assertThatThrownBy(() -> read(dates).seconds()).hasMessageContaining("dayFirst(true)");
        assertThat(read(Files.readString(dates), options -> options.dayFirst = true)
                        .duration())
                .isEqualTo(86_400);
        assertThatThrownBy(() -> read("seconds\tppfd\n0\t1,250\n"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("decimalComma(");
        assertThatThrownBy(() -> read("seconds;ppfd\n0;1.250\n")).hasMessageContaining("thousands point");
        assertThatThrownBy(() -> read("time,ppfd\n0.5,1\n0.501,2\n").seconds()).hasMessageContaining("seconds or days");
    }

    @Test
    void aSpreadsheetsDayNumbersAreNotSeconds() throws IOException {
        assertThat(read("time,ppfd\n45323.5,1\n45323.50069444444,2\n").seconds())
                .containsExactly(0, 60);
    }

    @Test
    void gapsAreFilledUpToTheLimitAndReported() throws IOException {
        Path path = file("hour,ppfd\n0,100\n1,-9999\n2,NA\n3,400\n");
        Dataset log = read(path);
        assertThat(log.values("ppfd")[1]).isNaN();
        assertThat(log.forcing().course("ppfd").at(7200)).isEqualTo(300);
        assertThat(log.notes())
                .anyMatch(note -> note.contains("2 missing values") && note.contains("3 h") && note.contains("line 3"));
        assertThatThrownBy(() -> read(Files.readString(path), options -> options.maxGap = 7200)
                        .forcing())
                .hasMessageContaining("3 h from line 2")
                .hasMessageContaining("maxGap");
    }

    @Test
    void troubleIsRefusedByLineNumber() throws IOException {
        Dataset restarted = read("leaf,seconds,ppfd\na,0,1\na,5,2\nb,0,3\nb,0,4\nb,7,5\n");
        assertThatThrownBy(restarted::seconds).hasMessageContaining("goes back by 5 s on line 4");
        assertThat(restarted
                        .select(new int[] {2, 3, 4})
                        .forcing()
                        .course("ppfd")
                        .at(0))
                .isEqualTo(4);
        assertThatThrownBy(() -> read("seconds,A\n0,1\n1,about 2\n").values("A"))
                .hasMessageContaining("line 3");
        assertThatThrownBy(() -> read("seconds,ppfd\n0,1\n1,-400\n").forcing()).hasMessageContaining("line 3");
        assertThatThrownBy(() -> read("seconds,A\n0,1\n1,2,5\n")).hasMessageContaining("line 3 has 3 cells");
        assertThatThrownBy(() -> read("seconds,note,A\n0,\"open,1\n1,b,2\n2,c,3\n"))
                .hasMessageContaining("quotation mark");
        assertThatThrownBy(() -> read("")).hasMessageContaining("no rows");
        assertThatThrownBy(() -> read(folder.resolve("absent"))).hasMessageContaining("no such file");
    }

    @Test
    void aFilePastTheLimitIsRefusedUnread() throws IOException {
        Path huge = folder.resolve("huge.csv");
        try (var sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(600L << 20);
        }
        assertThatThrownBy(() -> read(huge)).hasMessageContaining("limit of 512 MiB");
    }

    @Test
    void anInterruptedThreadStillReadsAFileThatTakesNoTime() throws IOException {
        Path path = file("seconds,ppfd" + "\n0,1".repeat(12_000));
        Thread.currentThread().interrupt();
        try {
            assertThat(read(path).size()).isEqualTo(12_000);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aQuantityThatIsNeverInThousandsSettlesThePoint() throws IOException {
        assertThat(read("seconds;ppfd;Tleaf\n0;1.250;25.125\n").values("ppfd")).containsExactly(1.25);
        ReadOptions told = new ReadOptions();
        told.decimalComma = true;
        assertThat(Dataset.read(file("seconds;ppfd\n0;1.250\n"), told).values("ppfd"))
                .containsExactly(1250);
    }

    @Test
    void aMillionRowsAreRead() throws IOException {
        Iterable<String> rows = () -> IntStream.rangeClosed(0, 1_000_000)
                .mapToObj(i -> i == 0 ? "seconds,ppfd" : i + "," + i % 2000)
                .iterator();
        Dataset log = read(Files.write(folder.resolve("long.csv"), rows));
        assertThat(log.size()).isEqualTo(1_000_000);
        assertThat(log.forcing().course("ppfd").at(999_999.5)).isEqualTo(1999);
    }

    @Test
    void aCommentMarkBeforeTheFirstHeadingIsNoPartOfItsName() {
        assertThat(MadeUpFiles.read("# Tleaf,PAR,A / 35,1000,12 / 36,1000,11").values("tLeaf"))
                .containsExactly(35, 36);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# time Tleaf PAR A / 0 35 1000 12 / 10 36 1100 11",
                "% time Tleaf PAR A / 0 35 1000 12 / 10 36 1100 11",
                "#\ttime\tTleaf\tPAR\tA / 0\t35\t1000\t12 / 10\t36\t1100\t11",
                "# time Tleaf PAR A / 1 0 35 1000 12 / 2 10 36 1100 11",
                "#\ttime\tTleaf\tPAR\tA\tremark / 1\t0\t35\t1000\t12 / 2\t10\t36\t1100\t11",
                "# time Tleaf PAR A / # s F umol/m2/s umol/m2/s / 0 95 1000 12 / 10 96.8 1100 11",
                "# time (s) Tleaf [C] PAR (umol m-2 s-1) A / 0 35 1000 12 / 10 36 1100 11",
                "\"time\" \"leaf temp\" \"PAR\" \"A\" / \"2021-06-01 12:00:00\" 35 1000 12 / \"2021-06-01 12:00:10\" 36 1100 11"
            })
    void headingsAmongBlanksStandOverTheirOwnColumns(String text) {
        Dataset log = MadeUpFiles.read(text);
        assertThat(log.seconds()).containsExactly(0, 10);
        assertThat(log.values("tLeaf")).containsExactly(new double[] {35, 36}, within(1e-9));
        assertThat(log.values("ppfd")).containsExactly(1000, 1100);
        assertThat(log.notes()).noneMatch(note -> note.startsWith("Warning"));
    }

    @Test
    void aNameWithASpaceAmongSpacesIsWarnedOf() {
        assertThat(MadeUpFiles.read("time leaf no PAR A / 0 7 1000 12 / 10 7 1100 11")
                        .notes())
                .anyMatch(note -> note.startsWith("Warning: no row has a value under the last heading"));
    }
}
