package org.leafsim.core.read.table;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leafsim.core.text.Rows;

/** One column of a file. Numbers take eight bytes; text is kept only where there is some. Immutable once filled. */
@SuppressWarnings("serial") // Its lists are of serializable classes.
public final class Column implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int TEXT_OVERHEAD_BYTES = 48;

    private final String heading;
    private final String unitCell;
    private final int position;
    private double[] numbers = new double[16];
    private final List<String> texts = new ArrayList<>();
    private int filled;

    /** The table's. Those past the last that was set take no memory. */
    int rows;

    /** The unit cell is what a row of units has under the heading. */
    public Column(String heading, String unitCell, int position) {
        this.position = position;
        this.heading = heading;
        this.unitCell = unitCell;
    }

    public static Column of(String heading, String unit, int position, double[] values) {
        Column column = new Column(heading, unit, position);
        column.numbers = values.clone();
        column.filled = values.length;
        column.rows = values.length;
        return column;
    }

    Column only(int[] some) {
        Column part = of(heading, unitCell, position, Rows.of(some.length, i -> number(some[i])));
        if (Arrays.stream(some).anyMatch(this::isText)) {
            Arrays.stream(some).forEach(row -> part.texts.add(isText(row) ? texts.get(row) : ""));
        }
        return part;
    }

    public String heading() {
        return heading;
    }

    /** Its place in the file, from 1. */
    public int position() {
        return position;
    }

    public String unitCell() {
        return unitCell;
    }

    /** NaN where the cell is empty, missing or text. */
    public double number(int row) {
        return row < filled ? numbers[row] : Double.NaN;
    }

    public double[] numbers() {
        return Rows.of(rows, this::number);
    }

    public int size() {
        return rows;
    }

    /** The first row with a number or text, or else 0. */
    public int firstFilled() {
        return IntStream.range(0, filled)
                .filter(row -> isText(row) || !Double.isNaN(numbers[row]))
                .findFirst()
                .orElse(0);
    }

    /** Empty where the cell is empty or missing. */
    public String text(int row) {
        if (isText(row)) {
            return texts.get(row);
        }
        double value = number(row);
        return Double.isNaN(value)
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Whether the cell has something that is neither a number nor a mark for a missing one. */
    public boolean isText(int row) {
        return row < texts.size() && !texts.get(row).isEmpty();
    }

    public boolean isEmpty() {
        return texts.isEmpty() && !hasNumbers();
    }

    public boolean hasNumbers() {
        return !Arrays.stream(numbers, 0, filled).allMatch(Double::isNaN);
    }

    /** Rows come in order; any that are left out stay missing. Returns about how many bytes the cell takes. */
    int set(int row, String cell, boolean decimalComma) {
        if (row >= numbers.length) {
            numbers = Arrays.copyOf(numbers, row + row / 2);
        }
        Arrays.fill(numbers, filled, row, Double.NaN);
        int bytes = (row + 1 - filled) * 12;
        filled = row + 1;
        double value = Cells.number(cell, decimalComma);
        numbers[row] = Cells.meansMissing(value) ? Double.NaN : value;
        if (Double.isNaN(value) && !Cells.meansMissing(cell)) {
            while (texts.size() < row) {
                texts.add("");
            }
            boolean repeats = row > 0 && texts.get(row - 1).equals(cell);
            texts.add(repeats ? texts.get(row - 1) : cell);
            bytes += repeats ? 0 : TEXT_OVERHEAD_BYTES + cell.length();
        }
        return bytes;
    }
}
