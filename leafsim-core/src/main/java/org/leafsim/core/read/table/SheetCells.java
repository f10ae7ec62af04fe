package org.leafsim.core.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, read as they are asked for. */
final class SheetCells implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})\\d+");

    /** A quoted text, which stays; or a reference to a cell, with the dollars that fix its column and row. */
    private static final Pattern REFERENCE =
            Pattern.compile("\"[^\"]*\"|(?<![\\w.$])(\\$?)([A-Z]{1,3})(\\$?)(\\d{1,7})(?![\\w(])");

    /** Hears of each formula, with the result that is stored for it. */
    @FunctionalInterface
    interface FormulaListener {
        void found(int line, int column, Supplier<String> formula, String stored, CellStyle style);
    }

    /** A formula that other cells repeat, each with its references moved along. */
    private record Shared(String formula, int line, int column) {}

    private final Workbook book;
    private final WorkbookPart part;
    private final Map<String, Shared> shared = new HashMap<>();
    private int line;

    SheetCells(Workbook book, String sheet) throws IOException {
        this.book = book;
        part = book.open(sheet);
    }

    Stream<Row> rows() {
        return rows((row, column, formula, stored, style) -> {});
    }

    Stream<Row> rows(FormulaListener listener) {
        return Stream.generate(() -> nextRow(listener))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    @Override
    public void close() throws IOException {
        part.close();
    }

    private Optional<Row> nextRow(FormulaListener listener) {
        while (part.nextWithin("sheetData")) {
            if (part.is("row")) {
                line = part.attribute("r").isEmpty() ? line + 1 : Integer.parseInt(part.attribute("r"));
                return Optional.of(new Row(line, cells(listener)));
            }
        }
        return Optional.empty();
    }

    private List<String> cells(FormulaListener listener) {
        List<String> cells = new ArrayList<>();
        int column = -1;
        while (part.nextWithin("row")) {
            if (part.is("c")) {
                Matcher address = ADDRESS.matcher(part.attribute("r"));
                column = address.matches() ? CellFormula.column(address.group(1)) : column + 1;
                Optional<String> content = cell(column, listener);
                if (content.isPresent()) { // A cell with only a style may lie far past the last column.
                    Limits.checkWidth(column + 1, line);
                    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                    cells.set(column, content.get());
                }
            }
        }
        return cells;
    }

    private Optional<String> cell(int column, FormulaListener listener) {
        String type = part.attribute("t");
        CellStyle style = book.style(part.attribute("s").isEmpty() ? 0 : Integer.parseInt(part.attribute("s")));
        String stored = "";
        Supplier<String> formula = null;
        while (part.nextWithin("c")) {
            if (part.is("v")) {
                stored = part.text().strip();
            } else if (part.is("is")) {
                stored = part.richText();
            } else if (part.is("f")) {
                formula = formula(column);
            }
        }
        if (formula != null) {
            listener.found(line, column, formula, stored, style);
        }
        if (stored.isEmpty()) {
            return formula == null ? Optional.empty() : Optional.of("");
        }
        return Optional.of(
                switch (type) {
                    case "s" -> Cells.clean(book.text(Integer.parseInt(stored)));
                    case "", "n" -> style.show(stored, book.epoch());
                    default -> Cells.clean(stored);
                });
    }

    private @Nullable Supplier<String> formula(int column) {
        String group = part.attribute("t").equals("shared") ? part.attribute("si") : "";
        String text = part.text();
        if (!text.isEmpty()) {
            if (!group.isEmpty()) {
                shared.put(group, new Shared(text, line, column));
            }
            return () -> text;
        }
        Shared first = shared.get(group);
        int row = line;
        return first == null ? null : () -> moved(first.formula, row - first.line, column - first.column);
    }

    private static String moved(String formula, int down, int right) {
        return REFERENCE.matcher(formula).replaceAll(found -> {
            if (found.group(2) == null) {
                return Matcher.quoteReplacement(found.group());
            }
            int column = CellFormula.column(found.group(2)) + (found.group(1).isEmpty() ? right : 0);
            return columnName(column)
                    + (Integer.parseInt(found.group(4)) + (found.group(3).isEmpty() ? down : 0));
        });
    }

    private static String columnName(int number) {
        return number < 0 ? "" : columnName(number / 26 - 1) + (char) ('A' + number % 26);
    }
}
