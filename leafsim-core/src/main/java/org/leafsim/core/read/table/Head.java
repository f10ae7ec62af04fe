package org.leafsim.core.read.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the first rows of a file say of its layout. */
final class Head {
    /** The keys of quantities that reach a thousand in no unit. */
    private static final String SMALL = "A|t(Leaf|Air|Min|Max|Sample)|dewPoint|rh|lai|phiPS2|npq";

    private final List<Row> rows;
    private final Hints hints;
    /** How many numbers and times each row has, once that is needed. */
    private final int[] values;

    final Row header;
    final boolean nameless;

    /** The header is the row above the data that names the most known quantities, or failing that the fullest. */
    Head(List<Row> rows, Hints hints) {
        this.rows = rows;
        this.hints = hints;
        values = new int[rows.size()];
        Arrays.fill(values, -1);
        int last = -1;
        int dataWidth = 0;
        for (int i = rows.size() - 1; i >= 0; i--) {
            if (rows.get(i).filled() > dataWidth && values(i) > 0) {
                last = Math.max(last, i);
                dataWidth = rows.get(i).filled();
            }
        }
        if (last < 0) {
            throw new IllegalArgumentException(
                    "no rows of numbers were found in its first " + Limits.HEAD_ROWS + " lines.");
        }
        int best = -1;
        int bestScore = -1;
        for (int i = 0; i < last; i++) {
            Row row = rows.get(i);
            int filled = row.filled();
            // A later header counts only if no data stand under the earlier one.
            if ((bestScore >= 2 && hasData(best, i)) || values(i) * 4 > filled) {
                continue;
            }
            int score = hints.score(row);
            boolean eligible = score >= 2
                    || (values(i) == 0 && 2 * filled > dataWidth && !row.first().matches("[*!].*"));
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

    boolean decimalComma(char separator) {
        List<Row> data = rows.stream().filter(row -> row.line() > header.line()).toList();
        if (separator != ';' && find(data, ',', Cells::isNumber).isEmpty()) {
            return false;
        }
        int evidence = data.stream()
                .flatMap(row -> row.cells().stream())
                .mapToInt(Cells::commaEvidence)
                .sum();
        if (evidence != 0) {
            return evidence > 0;
        }
        Optional<String> comma = find(data, ',', Cells::isAmbiguous);
        if (separator == ';' && (comma.isPresent() || hasDecimalPoint(data))) {
            return comma.isPresent();
        }
        // Semicolons come from where a point may part the thousands.
        Optional<String> doubt = separator == ';' ? find(data, '.', Cells::isAmbiguous) : comma;
        if (doubt.isPresent()) {
            throw new IllegalArgumentException(
                    doubt.get() + " may have a decimal or a thousands " + (comma.isPresent() ? "comma" : "point")
                            + ". Say which with reader().decimalComma(true) or (false).");
        }
        return false;
    }

    /** The first such cell that has this mark, with its line. */
    private static Optional<String> find(List<Row> data, char mark, Predicate<String> test) {
        for (Row row : data) {
            for (String cell : row.cells()) {
                if (cell.indexOf(mark) >= 0 && test.test(cell)) {
                    return Optional.of("on line " + row.line() + ", " + cell);
                }
            }
        }
        return Optional.empty();
    }

    /** A temperature of 25.125 cannot be in thousands. */
    private boolean hasDecimalPoint(List<Row> data) {
        return IntStream.range(0, header.width())
                .filter(i -> hints.meaning().apply(header.cell(i)).orElse("").matches(SMALL))
                .anyMatch(i -> data.stream().anyMatch(row -> Cells.isAmbiguous(row.cell(i))));
    }

    private int values(int row) {
        if (values[row] < 0) {
            values[row] = rows.get(row).count(Cells::isValue);
        }
        return values[row];
    }

    private boolean hasData(int earlier, int later) {
        int width = rows.get(earlier).filled();
        return 2 * width > rows.get(later).filled()
                && IntStream.range(earlier + 1, later).anyMatch(i -> 2 * values(i) > width);
    }

    /** Headings 1, 2, 3 … on the line above the first full row. */
    private Row numbered(int dataWidth) {
        List<Row> data =
                rows.stream().dropWhile(row -> 2 * row.filled() <= dataWidth).toList();
        int width = data.stream().mapToInt(Row::width).max().orElseThrow();
        return new Row(data.get(0).line() - 1, Collections.nCopies(width, ""));
    }
}
