package org.leafsim.core.read.table;

import java.util.Collections;
import java.util.List;

/** What the first rows of a file say of its layout. */
final class Head {
    private final List<Row> rows;
    private final Row header;
    private final boolean nameless;

    /** The header is the row above the data that names the most known quantities, or failing that the fullest. */
    Head(List<Row> rows, Hints hints) {
        this.rows = rows;
        int lastData = -1;
        int dataWidth = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).cells().stream().anyMatch(Cells::isValue)) {
                lastData = i;
                dataWidth = Math.max(dataWidth, rows.get(i).filled());
            }
        }
        if (lastData < 0) {
            throw new IllegalArgumentException(
                    "no rows of numbers were found in its first " + Limits.HEAD_ROWS + " lines.");
        }
        Row best = null;
        int bestScore = -1;
        for (Row row : rows.subList(0, lastData)) {
            long values = row.cells().stream().filter(Cells::isValue).count();
            int score = values * 4 > row.filled() ? 0 : hints.score(row);
            boolean eligible = score >= 2
                    || (values == 0
                            && 2 * row.filled() > dataWidth
                            && !row.first().matches("[*!].*"));
            if (eligible && (best == null || better(row, score, best, bestScore))) {
                best = row;
                bestScore = score;
            }
        }
        nameless = best == null;
        header = best != null ? best : numbered(dataWidth);
    }

    Row header() {
        return header;
    }

    boolean nameless() {
        return nameless;
    }

    boolean decimalComma(char separator) {
        List<Row> data = rows.stream().filter(row -> row.line() > header.line()).toList();
        int evidence = data.stream()
                .flatMap(row -> row.cells().stream())
                .mapToInt(Cells::commaEvidence)
                .sum();
        for (Row row : evidence == 0 ? data : List.<Row>of()) {
            for (String cell : row.cells()) {
                if (Cells.hasAmbiguousComma(cell)) {
                    if (separator == ';') {
                        return true;
                    }
                    throw new IllegalArgumentException(
                            "on line " + row.line() + ", " + cell + " may have a decimal or a"
                                    + " thousands comma. Say which with reader().decimalComma(true) or (false).");
                }
            }
        }
        return evidence > 0;
    }

    /** A later header counts only if no data stand under the earlier one. */
    private boolean better(Row row, int score, Row best, int bestScore) {
        boolean bestHasData = bestScore >= 2
                && rows.stream()
                        .anyMatch(other -> other.line() > best.line()
                                && other.line() < row.line()
                                && 2
                                                * other.cells().stream()
                                                        .filter(Cells::isValue)
                                                        .count()
                                        > best.filled()
                                && 2 * best.filled() > row.filled());
        return !bestHasData && (score > bestScore || (score == bestScore && row.filled() > best.filled()));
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
