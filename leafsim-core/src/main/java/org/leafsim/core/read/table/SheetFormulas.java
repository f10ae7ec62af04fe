package org.leafsim.core.read.table;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leafsim.core.host.Patience;
import org.leafsim.core.text.Numbers;

/** The formulas of a sheet that have no stored results, and their evaluation in an order that their references allow. */
final class SheetFormulas {
    /** Cell look-ups. Sums over long ranges in every row would otherwise take time as the square of the size. */
    private static final long MAX_WORK = 100_000_000;

    private static final int BYTES_PER_CELL = 64;

    private record Cell(int line, int column) {}

    private record Formula(String text, CellStyle style, boolean stored) {}

    private final Map<Cell, Formula> pending = new LinkedHashMap<>();
    private final Map<Integer, Row> rows = new LinkedHashMap<>();
    private final Set<Cell> needed = new LinkedHashSet<>();
    private final Patience patience = new Patience();
    private final LocalDateTime epoch;
    private boolean computed;
    private long work;
    private long bytes;

    SheetFormulas(LocalDateTime epoch) {
        this.epoch = epoch;
    }

    /** An LI-6800 stores 0 as the result of every formula; a spreadsheet that has computed them stores something else. */
    void found(int line, int column, Supplier<String> formula, String stored, CellStyle style) {
        if (!computed && !stored.isEmpty() && Cells.number(stored, false) != 0) {
            computed = true;
            pending.values().removeIf(Formula::stored);
        }
        if (!computed || stored.isEmpty()) {
            String text = formula.get();
            pending.put(new Cell(line, column), new Formula(text, style, !stored.isEmpty()));
            bytes += 2 * BYTES_PER_CELL + text.length();
            Limits.checkMemory(bytes, line);
        }
    }

    /** The rows, with the result of each formula that was found in its cell. */
    Stream<Row> evaluate(Stream<Row> sheet, Set<String> notes) {
        if (pending.isEmpty()) {
            return sheet;
        }
        sheet.forEach(row -> {
            bytes += (long) BYTES_PER_CELL * row.cells().size();
            Limits.checkMemory(bytes, row.line());
            rows.put(row.line(), row);
        });
        notes.add(pending.size() + " formulas had no stored results, and were evaluated.");
        List.copyOf(pending.keySet()).forEach(cell -> resolve(cell, notes));
        return rows.values().stream();
    }

    /** Depth first on a stack of our own, since a chain of references can be as long as the sheet. */
    private void resolve(Cell first, Set<String> notes) {
        Deque<Cell> stack = new ArrayDeque<>(List.of(first));
        Set<Cell> waiting = new HashSet<>();
        while (!stack.isEmpty()) {
            patience.check();
            Cell cell = stack.getFirst();
            Formula formula = pending.get(cell);
            needed.clear();
            String result = formula == null ? "" : result(formula, notes);
            if (needed.isEmpty()) {
                waiting.remove(stack.pop());
                if (pending.remove(cell) != null) {
                    Objects.requireNonNull(rows.get(cell.line)).cells().set(cell.column, result);
                }
                continue;
            }
            waiting.add(cell);
            for (Cell other : needed) {
                if (waiting.contains(other)) {
                    throw new IllegalArgumentException("the formulas are circular: the one in row " + other.line
                            + ", column " + (other.column + 1) + " depends on itself.");
                }
                stack.push(other);
            }
        }
    }

    private String result(Formula formula, Set<String> notes) {
        try {
            Object value = CellFormula.evaluate(formula.text, this::lookUp);
            if (value instanceof Double number) {
                return Double.isFinite(number) ? formula.style.show(Numbers.exact(number), epoch) : "#NUM!";
            }
            return value.toString();
        } catch (UnsupportedOperationException e) {
            if (notes.size() < 20) {
                notes.add("Formulas with " + e.getMessage()
                        + " were left missing. Open and save the workbook in a spreadsheet.");
            }
            return "#NAME?";
        }
    }

    private Object lookUp(int line, int column) {
        if (++work > MAX_WORK) {
            throw new IllegalArgumentException("the formulas read more than the limit of 100 million cells."
                    + " Open and save the workbook in a spreadsheet, which stores their results.");
        }
        if (pending.containsKey(new Cell(line, column))) {
            needed.add(new Cell(line, column));
            return Double.NaN;
        }
        Row row = rows.get(line);
        String text = row == null ? "" : row.cell(column);
        double number = Cells.number(text, false);
        number = Double.isNaN(number) || text.endsWith("%") ? CellStyle.stored(text, epoch) : number;
        return !Double.isNaN(number) || text.startsWith("#") ? (Object) number : text;
    }
}
