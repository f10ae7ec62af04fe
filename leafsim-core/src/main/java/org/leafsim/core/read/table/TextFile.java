package org.leafsim.core.read.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.leafsim.core.text.Decoder;

/** Reads delimited text, whatever its encoding and its separator. */
final class TextFile {
    private static final int SAMPLE_CHARS = 1 << 18;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** A character that no file has. */
    private static final char UNUSED = '\uFFFF';

    private TextFile() {}

    static RawTable read(Path path, Hints hints, Set<String> notes) throws IOException {
        CharBuffer buffer = CharBuffer.allocate(SAMPLE_CHARS);
        try (Reader reader = Decoder.open(path, hints.charset(), notes)) {
            while (buffer.hasRemaining()) {
                if (reader.read(buffer) < 0) {
                    break;
                }
            }
        }
        String sample = buffer.flip().toString();
        TextLayout layout = hints.layout().apply(sample).orElse(null);
        char separator = layout != null && layout.separator() != 0 ? layout.separator() : separator(sample);
        // An LI-6800 quotes nothing, so a quotation mark in one of its remarks opens no field.
        boolean unquoted = separator == ' '
                || (separator == '\t' && layout != null)
                || (separator == '\t' && sample.replace("\uFEFF", "").startsWith("[Header]"));
        TableBuilder table = new TableBuilder(hints, separator, notes);
        int line = 0;
        String headerLine = "";
        if (layout != null && !layout.headings().isEmpty()) {
            table.setHeader(new Row(0, layout.headings()));
        }
        try (Reader reader = Decoder.open(path, hints.charset(), notes);
                CsvReader<CsvRecord> csv = CsvReader.builder()
                        .fieldSeparator(separator == ' ' ? '\uFFFE' : separator)
                        .quoteCharacter(unquoted ? UNUSED : '"')
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .trimWhitespacesAroundQuotes(true)
                        .allowUnclosedQuote(false)
                        .ofCsvRecord(reader)) {
            for (CsvRecord record : csv) {
                line = (int) record.getStartingLineNumber();
                List<String> fields = separator == ' '
                        ? List.of(SPACES.split(record.getField(0).strip()))
                        : record.getFields();
                if (layout == null) {
                    table.add(row(line, fields, separator));
                    continue;
                }
                String text = Cells.clean(String.join(String.valueOf(separator), fields));
                boolean header = layout.header().matcher(text).lookingAt();
                headerLine = header ? record.getField(0) : headerLine;
                if (header || (table.hasHeader() && layout.data().matcher(text).lookingAt())) {
                    table.add(
                            row(
                                    line,
                                    separator == ' ' ? layout.cells(record.getField(0), headerLine) : fields,
                                    separator),
                            header);
                } else {
                    table.remark(row(line, fields, separator));
                }
            }
        } catch (CsvParseException e) {
            throw new IllegalArgumentException(
                    "the row after line " + line
                            + " has a stray quotation mark, or is over 16 million characters or 16384 cells long.",
                    e);
        }
        return table.finish();
    }

    private static Row row(int line, List<String> fields, char separator) {
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            int lineBreak = Math.max(field.indexOf('\n'), field.indexOf('\r'));
            if (lineBreak >= 0
                    && field.chars().skip(lineBreak).filter(c -> c == separator).count()
                            >= Math.max(2, fields.size() - 1)) {
                throw new IllegalArgumentException(
                        "a quotation mark on line " + line + " is left open, and takes in the rows below.");
            }
            String cell = Cells.clean(field);
            // Quotes that the parser was not to see, or could not behind a byte-order mark.
            boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
            cells.add(quoted ? cell.substring(1, cell.length() - 1).strip() : cell);
        }
        return new Row(line, cells);
    }

    /** The separator that sets the most values free. Spaces must do far better, since dates and remarks have them. */
    private static char separator(String sample) {
        List<String> lines = sample.lines().limit(Limits.HEAD_ROWS).toList();
        char best = '\t';
        long most = -1;
        for (char candidate : "\t;|, ".toCharArray()) {
            Pattern cut = candidate == ' ' ? SPACES : Pattern.compile(Pattern.quote(String.valueOf(candidate)));
            long values = lines.stream()
                    .filter(line -> line.indexOf(candidate) >= 0)
                    .flatMap(cut::splitAsStream)
                    .filter(cell -> cell.chars().noneMatch(c -> c == '\t' || c == ';'))
                    .filter(cell -> Cells.isNumber(Cells.clean(cell.replaceAll("^\\s*\"(.*)\"\\s*$", "$1"))))
                    .count();
            if (values > (candidate == ' ' ? 3 * most : most)) {
                best = candidate;
                most = values;
            }
        }
        return best;
    }
}
