package org.leafsim.core.read.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.leafsim.core.text.Decoder;

/** Reads delimited text, whatever its encoding and its separator. */
final class TextFile {
    private static final Pattern COMMENT = Pattern.compile("([^\\s!])\\s*!.*");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** A character that no file has. */
    private static final char UNUSED = '\uFFFF';

    private TextFile() {}

    static RawTable read(Path path, String sample, Hints hints, Set<String> notes) throws IOException {
        TextLayout layout = hints.layout();
        char separator = layout != null && layout.separator() != 0 ? layout.separator() : separator(sample);
        // An LI-6800 quotes nothing, so a quotation mark in one of its remarks opens no field.
        boolean unquoted = separator == ' '
                || (separator == '\t' && layout != null)
                || (separator == '\t' && sample.replace("\uFEFF", "").startsWith("[Header]"));
        TableBuilder table = new TableBuilder(hints, separator, notes);
        int line = 0;
        String headerLine = null;
        String otherHeadings = "";
        if (layout != null && !layout.headings().isEmpty()) {
            headerLine = "";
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
                String whole = separator == ' ' ? record.getField(0).replace('\u00a0', ' ') : "";
                // In the crop models' files, a comment may follow the values.
                String bare = layout == null ? whole : COMMENT.matcher(whole).replaceFirst("$1");
                List<String> fields = separator == ' ' ? words(bare, layout == null) : record.getFields();
                if (layout == null) {
                    table.add(row(line, fields, separator));
                    continue;
                }
                String text = Cells.clean(String.join(String.valueOf(separator), fields));
                boolean header = layout.header().matcher(text).lookingAt();
                // In DSSAT's files, any other heading ends the table.
                headerLine = header ? whole : text.startsWith("@") ? null : headerLine;
                if (headerLine == null
                        || !(header || layout.data().matcher(text).lookingAt())) {
                    boolean values = layout.aligned() && !otherHeadings.isEmpty() && text.matches("[^@!*].*");
                    table.remark(row(line, values ? TextLayout.words(bare, otherHeadings) : fields, separator));
                    otherHeadings = text.startsWith("@") ? whole : values ? "" : otherHeadings;
                } else {
                    Consumer<Row> part = header ? table::setHeader : table::addData;
                    part.accept(row(line, layout.aligned() ? TextLayout.cells(whole, headerLine) : fields, separator));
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

    private static List<String> words(String line, boolean mayQuote) {
        return mayQuote && line.indexOf('"') >= 0 ? SpacedHeadings.cells(line) : List.of(SPACES.split(line.strip()));
    }

    private static Row row(int line, List<String> fields, char separator) {
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            int lineBreak = field.indexOf(separator) < 0 ? -1 : Math.max(field.indexOf('\n'), field.indexOf('\r'));
            if (lineBreak >= 0
                    && field.chars().skip(lineBreak).filter(c -> c == separator).count()
                            >= Math.max(2, fields.size() - 1)) {
                throw new IllegalArgumentException(
                        "a quotation mark on line " + line + " is left open, and takes in the rows below.");
            }
            cells.add(unquoted(field));
        }
        return new Row(line, cells);
    }

    /** The separator that sets the most values free. Spaces must do far better, since dates and remarks have them. */
    private static char separator(String sample) {
        List<String> lines = sample.lines().limit(Limits.HEAD_ROWS).toList();
        char best = '\t';
        long most = -1;
        for (char candidate : "\t;|, ".toCharArray()) {
            long values = lines.stream()
                    .filter(line -> line.indexOf(candidate) >= 0)
                    .mapToLong(line -> numbers(line, candidate))
                    .sum();
            if (values > (candidate == ' ' ? 3 * most : most)) {
                best = candidate;
                most = values;
            }
        }
        return best;
    }

    private static int numbers(String line, char separator) {
        String parted = separator == ' ' ? line.replace('\t', ' ') : line;
        int count = 0;
        for (int from = 0, to; from < parted.length(); from = to + 1) {
            to = parted.indexOf(separator, from);
            to = to < 0 ? parted.length() : to;
            String cell = parted.substring(from, to);
            count += cell.indexOf('\t') < 0 && Cells.isNumber(unquoted(cell)) ? 1 : 0;
        }
        return count;
    }

    /** Cleaned, and without the quotes that the parser was not to see, or could not behind a byte-order mark. */
    private static String unquoted(String field) {
        String cell = Cells.clean(field);
        return cell.length() > 1 && cell.charAt(0) == '"' && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1).strip()
                : cell;
    }
}
