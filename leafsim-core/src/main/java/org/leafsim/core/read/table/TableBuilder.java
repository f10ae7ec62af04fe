package org.leafsim.core.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.host.Patience;
import org.leafsim.core.text.Lines;

/** Finds the table among a file's rows: its header, its units, its data, and any later header that changes them. */
final class TableBuilder {
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(grand )?(totals?|sum|mean|average|median|min|max|sd|se)\\W*");
    private static final int MAX_REMARKS = 100_000;

    private final Patience patience = new Patience();
    private final Hints hints;
    private final char separator;
    private final Set<String> notes;
    private final List<Row> head = new ArrayList<>();
    private final List<Row> remarks = new ArrayList<>();
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final IntStream.Builder lines = IntStream.builder();
    private final List<Integer> skipped = new ArrayList<>();
    private @Nullable Row header;
    private int headings;
    private Row units = new Row(0, List.of());

    /** The column of each cell under the present header; empty until its first data row. */
    private final List<Column> targets = new ArrayList<>();

    /** In a LI-COR log, a row of data has a number here; remarks and constants do not. */
    private int observation = -1;

    private boolean decimalComma;
    private final IntStream.Builder sectionOf = IntStream.builder();
    private int sections;
    private int size;
    private long bytes;

    TableBuilder(Hints hints, char separator, Set<String> notes) {
        this.hints = hints;
        this.separator = separator;
        this.notes = notes;
    }

    void add(Row row) {
        patience.check();
        Limits.checkWidth(row.width(), row.line());
        if (row.width() == 0) {
            return;
        }
        if (header != null) {
            take(row, header);
        } else {
            head.add(row);
            if (head.size() == Limits.HEAD_ROWS) {
                begin();
            }
        }
    }

    /** A row that a {@link TextLayout} has told to be one of data. */
    void addData(Row row) {
        if (targets.isEmpty()) {
            decimalComma = Objects.requireNonNullElse(
                    hints.decimalComma(),
                    row.cells().stream().mapToInt(Cells::commaEvidence).sum() > 0);
        }
        add(row);
    }

    void remark(Row row) {
        if (remarks.size() < MAX_REMARKS && row.width() > 0) {
            remarks.add(row);
        }
    }

    RawTable finish() {
        if (header == null) {
            begin();
        }
        if (size == 0) {
            throw new IllegalArgumentException("no rows of data were found.");
        }
        if (!skipped.isEmpty()) {
            notes.add("Rows that are remarks or summaries were left out: " + Lines.list(skipped) + ".");
        }
        if (separator == ' '
                && hints.layout() == null
                && !targets.isEmpty()
                && targets.get(targets.size() - 1).isEmpty()) {
            notes.add(
                    "Warning: no row has a value under the last heading. If a name has a space in it, the later columns have the wrong names: put it in quotation marks.");
        }
        columns.values().removeIf(column -> column.isEmpty() && Cells.isNumber(column.heading()));
        columns.values().forEach(column -> column.rows = size);
        if (sections > 1 && !columns.containsKey("section")) {
            double[] numbers = sectionOf.build().asDoubleStream().toArray();
            columns.put("section", Column.of("section", "", columns.size() + 1, numbers));
            notes.add("The file has " + sections + " headers; groupBy(\"section\") gives the rows under each.");
        }
        return new RawTable(List.copyOf(columns.values()), lines.build().toArray(), remarks);
    }

    private void begin() {
        Head found = new Head(head, hints);
        decimalComma = hints.decimalComma() != null ? hints.decimalComma() : found.decimalComma(separator);
        Row names = found.header;
        setHeader(names);
        for (Row row : head) {
            if (row.line() < names.line() || (row.line() == names.line() && found.nameless)) {
                remarks.add(row);
            } else if (row.line() > names.line()) {
                take(row, Objects.requireNonNull(header));
            }
        }
        if (found.nameless) {
            notes.add(
                    "The columns have no names, so they are numbered from 1; reader().column(key, number, unit) maps them.");
        }
    }

    void setHeader(Row row) {
        Limits.checkWidth(row.width(), row.line());
        header = row;
        headings = row.filled();
        units = new Row(0, List.of());
        targets.clear();
        List<String> names =
                row.cells().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        observation = names.contains("hhmmss") ? names.indexOf("obs") : -1;
    }

    private void take(Row row, Row names) {
        if (isData(row, names)) {
            store(row, names);
            return;
        }
        if (row.filled() > headings / 2 && hints.score(row) >= Math.max(2, hints.score(names) / 2)) {
            setHeader(row);
        } else if (targets.isEmpty() && units.cells().isEmpty() && row.count(hints.isUnit()) > 0) {
            units = row;
        } else {
            remark(row);
            if (!targets.isEmpty() && observation < 0) {
                skipped.add(row.line());
            }
        }
    }

    private boolean isData(Row row, Row names) {
        if (observation >= 0) {
            boolean numbered = Cells.isNumber(row.cell(observation)) && row.filled() > 2;
            return numbered || (!row.first().endsWith("=") && 2 * row.count(Cells::isNumber) > headings);
        }
        String first = row.first();
        if (Character.isLetter(first.charAt(0))
                ? SUMMARY.matcher(first).matches()
                : "#*!".indexOf(first.charAt(0)) >= 0 && first.matches("(?s)#([\\s'].*)?|[*!].*[a-zA-Z].*")) {
            return false;
        }
        for (int i = 0; i < row.cells().size() && i <= names.width(); i++) {
            if (Cells.isValue(row.cell(i))) {
                // A short row with a time and no number is a remark.
                return row.cells().size() >= names.width() || row.count(Cells::isNumber) > 0;
            }
        }
        return false;
    }

    private void store(Row row, Row names) {
        if (targets.isEmpty()) {
            bind(fitted(names, row), row);
        }
        if (row.width() > targets.size()) {
            if (separator == ',' || separator == ' ') {
                String advice = size > 0
                        ? ". A cell that contains the separator must be in quotation marks."
                        : ", which is line " + names.line()
                                + ". If that line is not the header, put a row of names above the data.";
                throw new IllegalArgumentException("line " + row.line() + " has " + row.width()
                        + " cells under a header of " + targets.size() + advice);
            }
            notes.add("Cells to the right of the last heading were left out.");
        }
        for (int i = 0; i < targets.size(); i++) {
            bytes += targets.get(i).set(size, row.cell(i), decimalComma);
        }
        if (size % 64 == 0) {
            Limits.checkMemory(bytes, row.line());
        }
        lines.add(row.line());
        sectionOf.add(sections);
        size++;
    }

    /** The headings without the words that have no column. Among tabs, a # over a 1 heads the rows' numbers. */
    private Row fitted(Row names, Row firstData) {
        int width = firstData.cells().size();
        boolean spaced =
                separator == ' ' || (separator == '\t' && !firstData.cell(0).equals("1"));
        if (!spaced || hints.layout() != null || names.width() <= width) {
            return names;
        }
        Row joined = separator == ' ' ? SpacedHeadings.withUnitsJoined(names) : names;
        if (joined.width() > width) {
            joined = SpacedHeadings.unmarked(joined);
            units = SpacedHeadings.unmarked(units);
        }
        return joined;
    }

    private void bind(Row names, Row firstData) {
        sections++;
        // R writes row names under no heading at all.
        boolean rowNames = firstData.width() == names.cells().size() + 1
                && firstData.cell(0).equals("1");
        Map<String, Integer> seen = new HashMap<>();
        for (int i = rowNames ? -1 : 0; i < names.cells().size(); i++) {
            String name = i < 0 || names.cell(i).isEmpty() ? String.valueOf(targets.size() + 1) : names.cell(i);
            String unit = i < 0 ? "" : units.cell(i);
            int count = seen.merge(name, 1, Integer::sum);
            String unique = count == 1 ? name : name + "#" + count;
            Column column = columns.computeIfAbsent(unique, key -> new Column(key, unit, targets.size() + 1));
            if (!unit.isEmpty()
                    && !column.unitCell().isEmpty()
                    && !unit.equals(column.unitCell())
                    && hints.meaning().apply(name).isPresent()) {
                throw new IllegalArgumentException("the unit of " + name + " changes from " + column.unitCell() + " to "
                        + unit + " on line " + units.line() + ". Split the file there.");
            }
            targets.add(column);
        }
    }
}
