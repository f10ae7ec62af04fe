package org.leafsim.core.read.table;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.leafsim.core.solve.Patience;
import org.leafsim.core.text.Numbers;

/** The formulas of a sheet that have no stored results, and their evaluation in an order that their references allow. */
final class SheetFormulas {
    /** Cell look-ups. Sums over long ranges in every row would otherwise take time as the square of the size. */
    private static final long MAX_WORK = 100_000_000;

    private static final int BYTES_PER_CELL = 64;

    private final Map<Long, String> pending = new LinkedHashMap<>();
    private final Map<Integer, Row> rows = new LinkedHashMap<>();
    private final Set<Long> needed = new LinkedHashSet<>();
    private final Map<Long, CellStyle> styles = new HashMap<>();
    private final Patience patience = new Patience();
    private final LocalDateTime epoch;
    private long work;
    private long bytes;

    SheetFormulas(LocalDateTime epoch) {
        this.epoch = epoch;
    }

    void add(int line, int column, String formula, CellStyle style) {
        if (style != CellStyle.NUMBER) {
            styles.put(address(line, column), style);
        }
        pending.put(address(line, column), formula);
        bytes += 2 * BYTES_PER_CELL + formula.length();
        Limits.checkMemory(bytes, line);
    }

    boolean isEmpty() {
        return pending.isEmpty();
    }

    /** The rows, with each formula's result in its cell. */
    Collection<Row> evaluate(Stream<Row> sheet, Set<String> notes) {
        sheet.forEach(row -> {
            bytes += (long) BYTES_PER_CELL * row.cells().size();
            Limits.checkMemory(bytes, row.line());
            rows.put(row.line(), row);
        });
        notes.add(pending.size() + " formulas had no stored results, and were evaluated.");
        for (Long cell : List.copyOf(pending.keySet())) {
            resolve(cell, notes);
        }
        return rows.values();
    }

    /** Depth first on a stack of our own, since a chain of references can be as long as the sheet. */
    private void resolve(long first, Set<String> notes) {
        Deque<Long> stack = new ArrayDeque<>(List.of(first));
        Set<Long> waiting = new HashSet<>();
        while (!stack.isEmpty()) {
            patience.check();
            long cell = stack.getFirst();
            String formula = pending.get(cell);
            needed.clear();
            String result = formula == null ? "" : result(formula, styles.getOrDefault(cell, CellStyle.NUMBER), notes);
            if (needed.isEmpty()) {
                stack.pop();
                waiting.remove(cell);
                if (pending.remove(cell) != null) {
                    Objects.requireNonNull(rows.get(line(cell))).cells().set(column(cell), result);
                }
                continue;
            }
            waiting.add(cell);
            for (long other : needed) {
                if (waiting.contains(other)) {
                    throw new IllegalArgumentException("the formulas are circular: the one in row " + line(other)
                            + ", column " + (column(other) + 1) + " depends on itself.");
                }
                stack.push(other);
            }
        }
    }

    private String result(String formula, CellStyle style, Set<String> notes) {
        try {
            Object value = CellFormula.evaluate(formula, this::lookUp);
            if (value instanceof Double number) {
                return Double.isFinite(number) ? style.show(Numbers.exact(number), epoch) : "#NUM!";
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
        if (pending.containsKey(address(line, column))) {
            needed.add(address(line, column));
            return Double.NaN;
        }
        Row row = rows.get(line);
        String text = row == null ? "" : row.cell(column);
        double number = Cells.number(text, false);
        number = Double.isNaN(number) || text.endsWith("%") ? CellStyle.stored(text, epoch) : number;
        if (!Double.isNaN(number) || text.startsWith("#")) {
            return number;
        }
        return text;
    }

    private static long address(int line, int column) {
        return (long) line << 16 | column;
    }

    private static int line(long address) {
        return (int) (address >> 16);
    }

    private static int column(long address) {
        return (int) (address & 0xFFFF);
    }
}
