package org.leafsim.core.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.leafsim.core.host.OptionalLibrary;
import org.leafsim.core.text.Numbers;

/** Writes CSV with one header row, {@code key [unit]}, which R, pandas and spreadsheets open as it is. */
public final class CsvOutput {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String PLAIN = "0123456789-";

    private CsvOutput() {}

    /** A column's heading. Units are spelled in ASCII so that no reader has to know the encoding. */
    public static String heading(String key, String unit) {
        return unit.isEmpty() ? key : key + " [" + ascii(unit) + "]";
    }

    /** Cells are numbers or text; a NaN is written as an empty cell. */
    public static void write(Path path, List<String> headings, int rows, IntFunction<List<?>> row) {
        AtomicFile.write(
                path,
                out -> OptionalLibrary.CSV.call(() -> {
                    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                    CsvWriter csv =
                            CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);
                    csv.writeRecord(cells(headings));
                    for (int i = 0; i < rows; i++) {
                        csv.writeRecord(cells(row.apply(i)));
                    }
                    csv.flush();
                    return rows;
                }));
    }

    private static List<String> cells(List<?> values) {
        return values.stream().map(CsvOutput::cell).toList();
    }

    private static String cell(Object value) {
        if (value instanceof Number number) {
            return Double.isNaN(number.doubleValue()) ? "" : Numbers.exact(number.doubleValue());
        }
        // A spreadsheet would run text that starts like a formula; the apostrophe keeps it text.
        String text = value.toString();
        String visible = text.stripLeading();
        return !visible.isEmpty() && "=+-@".indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
    }

    private static String ascii(String unit) {
        String plain = unit.replace("µ", "u").replace("°C", "degC");
        for (int i = 0; i < PLAIN.length(); i++) {
            plain = plain.replace(SUPERSCRIPTS.charAt(i), PLAIN.charAt(i));
        }
        return plain;
    }
}
