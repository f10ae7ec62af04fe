package org.leafsim.core.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.text.Suggestions;

/** Reads the sheet of an xlsx workbook that holds the data. */
final class WorkbookFile {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dyhs]");

    private final LocalDateTime epoch;
    private final Hints hints;
    private final Set<String> notes;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    private WorkbookFile(Hints hints, Set<String> notes, boolean date1904) {
        epoch = date1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
        this.hints = hints;
        this.notes = notes;
    }

    static RawTable read(Path path, Hints hints, Set<String> notes) throws IOException {
        boolean styled = checkInflatedSize(path);
        try (ReadableWorkbook book = new ReadableWorkbook(path.toFile(), new ReadingOptions(styled, true))) {
            WorkbookFile file = new WorkbookFile(hints, notes, book.isDate1904());
            return file.read(file.choose(book.getSheets().toList()));
        } catch (ExcelReaderException | IllegalStateException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new IllegalArgumentException(
                    "this is a damaged workbook, or an archive and no workbook: " + e.getMessage(), e);
        }
    }

    /** Inflates everything, as the sizes that an archive declares can be false. Returns whether there are styles. */
    private static boolean checkInflatedSize(Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            Limits.checkBytes(zip.stream().mapToLong(ZipEntry::getSize).sum(), "the workbook inflates to");
            long total = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = 0; count >= 0; count = in.read(buffer)) {
                        total += count;
                        Limits.checkBytes(total, "the workbook inflates to");
                    }
                }
            }
            return zip.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
        }
    }

    private Sheet choose(List<Sheet> sheets) throws IOException {
        Sheet best = null;
        int bestScore = -1;
        for (Sheet sheet : sheets) {
            if (sheet.getName().equals(hints.sheet())) {
                return sheet;
            }
            try (var rows = sheet.openStream()) {
                List<Row> head = rows.limit(100).map(this::convert).toList();
                boolean hasValues =
                        head.stream().flatMap(row -> row.cells().stream()).anyMatch(Cells::isNumber);
                int score = hasValues
                        ? 1 + head.stream().mapToInt(hints::score).max().orElse(0)
                        : 0;
                best = score > bestScore ? sheet : best;
                bestScore = Math.max(score, bestScore);
            }
        }
        if (hints.sheet() != null || best == null) {
            throw Suggestions.unknown(
                    "sheet",
                    String.valueOf(hints.sheet()),
                    sheets.stream().map(Sheet::getName).toList());
        }
        if (sheets.size() > 1) {
            notes.add("Of " + sheets.size() + " sheets, \"" + best.getName()
                    + "\" was read; reader().sheet(...) names another.");
        }
        return best;
    }

    private RawTable read(Sheet sheet) throws IOException {
        TableBuilder table = new TableBuilder(hints, '\t', notes);
        SheetFormulas formulas = uncomputedFormulas(sheet);
        try (var rows = sheet.openStream()) {
            if (formulas.isEmpty()) {
                rows.map(this::convert).forEach(table::add);
            } else {
                formulas.evaluate(rows.map(this::convert), notes).forEach(table::add);
            }
        }
        return table.finish();
    }

    /** An LI-6800 stores 0 as the result of every formula; a spreadsheet that has computed them stores something else. */
    private static SheetFormulas uncomputedFormulas(Sheet sheet) throws IOException {
        SheetFormulas all = new SheetFormulas();
        SheetFormulas blank = new SheetFormulas();
        boolean computed = false;
        try (var rows = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); ) {
                var row = each.next();
                TableBuilder.checkWidth(row.getCellCount(), row.getRowNum());
                for (Cell cell : row) {
                    if (cell != null
                            && cell.getFormula() != null
                            && !cell.getFormula().isEmpty()) {
                        String stored = Objects.requireNonNullElse(cell.getRawValue(), "");
                        computed |= !stored.isEmpty() && Cells.number(stored, false) != 0;
                        if (stored.isEmpty()) {
                            blank.add(row.getRowNum(), cell.getColumnIndex(), cell.getFormula());
                        }
                        if (!computed) {
                            all.add(row.getRowNum(), cell.getColumnIndex(), cell.getFormula());
                        }
                    }
                }
            }
        }
        return computed ? blank : all;
    }

    private Row convert(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>(row.getCellCount());
        for (Cell cell : row) {
            cells.add(cell == null || cell.getRawValue() == null ? "" : text(cell));
        }
        return new Row(row.getRowNum(), cells);
    }

    private String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Cells.clean(cell.getRawValue());
        }
        double days = number.doubleValue();
        if (!isDate(cell.getDataFormatString()) || !(days >= 0 && days < 1e6)) {
            // With an exponent, a stored number can never be taken for one with a thousands point.
            String stored = cell.getRawValue();
            return stored.contains("E") || stored.contains("e") ? stored : stored + "e0";
        }
        if (days < 366) { // A time of day, or a duration.
            long millis = Math.round(days * 86_400_000);
            return String.format(
                    Locale.ROOT, "%02d:%02d:%06.3f", millis / 3_600_000, millis / 60_000 % 60, millis % 60_000 / 1e3);
        }

        return epoch.plus(Duration.ofMillis(Math.round(days * 86_400_000)))
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    private boolean isDate(@Nullable String format) {
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        code -> DATE_CODES
                                .matcher(LITERALS.matcher(code).replaceAll(""))
                                .find());
    }
}
