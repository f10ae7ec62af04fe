package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.leafsim.core.read.measure.MadeUpFiles.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.data.Dataset;

class WorkbookTest {
    private static final String HEADER =
            "<row r='1'><c r='A1' t='inlineStr'><is><t>seconds</t></is></c><c r='B1' t='inlineStr'><is><t>A</t></is></c></row>";

    @TempDir
    Path folder;

    /** The least that makes a workbook; the padding is zeros in a part of its own. */
    private Path workbook(String rows, int paddingMebibytes) throws IOException {
        return workbook(rows, paddingMebibytes, Map.of());
    }

    private Path workbook(String rows, int paddingMebibytes, Map<String, String> otherParts) throws IOException {
        Map<String, String> parts = new HashMap<>(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='Data' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + HEADER + rows + "</sheetData></worksheet>"));
        parts.putAll(otherParts);
        Path path = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
            zip.putNextEntry(new ZipEntry("xl/padding.xml"));
            byte[] zeros = new byte[1 << 20];
            for (int i = 0; i < paddingMebibytes; i++) {
                zip.write(zeros);
            }
        }
        return path;
    }

    private static String row(int line, String formula, String stored) {
        return "<row r='" + line + "'><c r='A" + line + "'><v>" + line + "</v></c><c r='B" + line + "'><f>"
                + formula.replace("&", "&amp;").replace("<", "&lt;") + "</f><v>" + stored + "</v></c></row>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1+2*A2^3                                    | 17
            -A2^2                                       | 4
            2^3^2                                       | 64
            $A$2/4-5E-1+50%                             | 0.5
            IF(A2>=2, exp(0), 1/0)                      | 1
            IF(LEFT("0: Broadleaf",1)<>"0",3,SIGN(-7))  | -1
            MAX(0,SQRT(16),SUM(A1:A2))+Z99              | 4
            IFERROR(1/0,POWER(A2,3))                    | 8
            AVERAGE(A2,Z99)+MIN(A2,Z98)                  | 4
            IF(TRUE(),5,6)+FALSE()                       | 5
            1/0                                         | NaN
            """)
    void formulasWithoutResultsAreEvaluated(String formula, double expected) throws IOException {
        assertThat(read(workbook(row(2, formula, "0") + row(3, "1", "0"), 0)).values("A"))
                .containsExactly(expected, 1);
    }

    @Test
    void aDifferenceOfDatesIsInDays() throws IOException {
        String dates =
                "<c r='C2' t='d'><v>2024-06-01T10:00:00</v></c><c r='D2' t='d'><v>2024-06-01T10:01:30</v></c></row>";
        assertThat(read(workbook(row(2, "(D2-C2)*86400", "").replace("</row>", dates), 0))
                        .values("A")[0])
                .isCloseTo(90, within(1e-4));
    }

    @Test
    void aHiddenSheetIsPassedOver() throws IOException {
        Path book = workbook(
                row(2, "1", "7"),
                0,
                Map.of(
                        "xl/workbook.xml",
                                "<workbook xmlns:r='r'><sheets><sheet name='old' state='hidden' r:id='r0'/><sheet name='Data' r:id='r1'/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                                "<Relationships><Relationship Id='r0' Target='old.xml'/><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
                        "xl/old.xml",
                                "<worksheet><sheetData>" + HEADER + row(2, "1", "5") + "</sheetData></worksheet>"));
        assertThat(read(book).values("A")).containsExactly(7);
        ReadOptions options = new ReadOptions();
        options.sheet = "old";
        assertThat(Dataset.read(book, options).values("A")).containsExactly(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[H]:MM", "[h]:mm:ss", "[MM]", "HH:MM"})
    void elapsedHoursAreTimesInEitherCase(String code) throws IOException {
        Path book = workbook(
                (row(2, "1", "1") + row(3, "1", "1"))
                        .replace("A2'><v>2", "A2' s='1'><v>0")
                        .replace("A3'><v>3", "A3' s='1'><v>0.5"),
                0,
                Map.of(
                        "xl/styles.xml",
                        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + code
                                + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>"));
        assertThat(read(book).seconds()).containsExactly(0, 43_200);
    }

    @Test
    void aWorkbookInsideAJarIsRead() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("host.jar"), Map.of("create", "true"))) {
            assertThat(read(Files.copy(workbook(row(2, "1", "7"), 0), jar.getPath("log.xlsx")))
                            .values("A"))
                    .containsExactly(7);
        }
    }

    @Test
    void storedResultsAreTrusted() throws IOException {
        assertThat(read(workbook(row(2, "VLOOKUP(1,2)", "1.234") + row(3, "B2*2", ""), 0))
                        .values("A"))
                .containsExactly(1.234, 2.468);
    }

    @Test
    void sharedFormulasMoveTheirReferences() throws IOException {
        String first = row(2, "A2*10+$A$2+LOG10(1E2)", "").replace("<f>", "<f t='shared' si='0' ref='B2:B3'>");
        String second = "<row><c><v>3</v></c><c><f t='shared' si='0'/></c></row>";
        assertThat(read(workbook(first + second, 0)).values("A")).containsExactly(24, 34);
    }

    @Test
    void anUnknownFunctionIsMissingAndNeverZero() throws IOException {
        Dataset book = read(workbook(row(2, "VLOOKUP(1,2)", "0") + row(3, "A3", "0"), 0));
        assertThat(book.values("A")).containsExactly(Double.NaN, 3);
        assertThat(book.notes().toString()).contains("VLOOKUP");
    }

    @Test
    void aLongChainOfReferencesNeedsNoStack() throws IOException {
        String rows = IntStream.range(2, 30_002)
                .mapToObj(line -> row(line, "B" + (line + 1) + "+1", "0"))
                .collect(Collectors.joining());
        assertThat(read(workbook(rows, 0)).values("A")[0]).isEqualTo(30_000);
    }

    @Test
    void circularBloatedAndDamagedWorkbooksAreRefused() throws IOException {
        assertThatThrownBy(() -> read(workbook(row(2, "B3", "0") + row(3, "B2+1", "0"), 0)))
                .hasMessageContaining("circular");
        assertThatThrownBy(() -> read(workbook(row(2, "1", "1"), 513)))
                .hasMessageContaining("inflates to more than the limit");
        assertThatThrownBy(() -> read(workbook("<row r='2'><c", 0))).hasMessageContaining("damaged workbook");
        assertThatThrownBy(() -> read(workbook(row(2, "1", "1".repeat(40_000)), 0)))
                .hasMessageContaining("limit of 32767 characters");
    }
}
