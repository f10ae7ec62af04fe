package org.leafsim.core.read.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What the first rows of a file say of its layout. */
final class Head {
    private final List<Row> rows;
    /** How many numbers and times each row has. */
    private final int[] values;

    private final Row header;
    private final boolean nameless;

    /** The header is the row above the data that names the most known quantities, or failing that the fullest. */
    Head(List<Row> rows, Hints hints) {
        this.rows = rows;
        values = rows.stream().mapToInt(row -> row.count(Cells::isValue)).toArray();
        int[] data = IntStream.range(0, rows.size()).filter(i -> values[i] > 0).toArray();
        if (data.length == 0) {
            throw new IllegalArgumentException(
                    "no rows of numbers were found in its first " + Limits.HEAD_ROWS + " lines.");
        }
        int dataWidth = Arrays.stream(data).map(i -> rows.get(i).filled()).max().orElseThrow();
        int best = -1;
        int bestScore = -1;
        for (int i = 0; i < data[data.length - 1]; i++) {
            Row row = rows.get(i);
            int filled = row.filled();
            // A later header counts only if no data stand under the earlier one.
            if (values[i] * 4 > filled || (bestScore >= 2 && hasData(best, i))) {
                continue;
            }
            int score = hints.score(row);
            boolean eligible = score >= 2
                    || (values[i] == 0 && 2 * filled > dataWidth && !row.first().matches("[*!].*"));
            if (eligible
                    && (score > bestScore
                            || (score == bestScore && filled > rows.get(best).filled()))) {
                best = i;
                bestScore = score;
            }
        }
        nameless = best < 0;
        header = nameless ? numbered(dataWidth) : rows.get(best);
    }

    Row header() {
        return header;
    }

    boolean nameless() {
        return nameless;
    }

    boolean decimalComma(char separator) {
        List<Row> data = rows.stream().filter(row -> row.line() > header.line()).toList();
        // Semicolons come from where a point may part the thousands.
        String marks = separator == ';' ? ",." : ",";
        if (separator != ';'
                && data.stream()
                        .allMatch(row -> row.count(cell -> cell.indexOf(',') >= 0 && Cells.isNumber(cell)) == 0)) {
            return false;
        }
        int evidence = data.stream()
                .flatMap(row -> row.cells().stream())
                .mapToInt(Cells::commaEvidence)
                .sum();
        for (char mark : evidence == 0 ? marks.toCharArray() : new char[0]) {
            for (Row row : data) {
                for (String cell : row.cells()) {
                    if (cell.indexOf(mark) >= 0 && Cells.isAmbiguous(cell)) {
                        if (separator == ';' && mark == ',') {
                            return true;
                        }
                        throw new IllegalArgumentException("on line " + row.line() + ", " + cell
                                + " may have a decimal or a thousands " + (mark == ',' ? "comma" : "point")
                                + ". Say which with reader().decimalComma(true) or (false).");
                    }
                }
            }
        }
        return evidence > 0;
    }

    private boolean hasData(int earlier, int later) {
        int width = rows.get(earlier).filled();
        return 2 * width > rows.get(later).filled()
                && IntStream.range(earlier + 1, later).anyMatch(i -> 2 * values[i] > width);
    }

    /** Headings 1, 2, 3 … on the line above the first full row. */
    private Row numbered(int dataWidth) {
        Row first = rows.stream()
                .filter(row -> 2 * row.filled() > dataWidth)
                .findFirst()
                .orElseThrow();
        int width = rows.stream()
                .filter(row -> row.line() >= first.line())
                .mapToInt(Row::width)
                .max()
                .orElseThrow();
        return new Row(first.line() - 1, Collections.nCopies(width, ""));
    }
}
