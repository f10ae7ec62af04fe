package org.leafsim.core.read.table;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.leafsim.core.text.Rows;

/**
 * The data rows of a file as columns, and every other row that had something in it.
 *
 * @param remarks the rows above the header and between the data, in order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
public record RawTable(List<Column> columns, int[] lines, List<Row> remarks) implements Serializable {
    /** The rows that have each number under a heading. */
    public Map<Double, int[]> groups(String heading) {
        return columns.stream()
                .filter(column -> column.heading().equals(heading))
                .findFirst()
                .map(column -> Rows.groups(column.numbers()))
                .orElse(Map.of());
    }

    /** Without the columns that are empty in these rows. */
    public RawTable only(int[] rows) {
        List<Column> kept = columns.stream()
                .map(column -> column.only(rows))
                .filter(column -> !column.isEmpty())
                .toList();
        return new RawTable(kept, Arrays.stream(rows).map(this::line).toArray(), remarks);
    }

    /** The remarks as lines, with tabs between their cells. */
    public String remarksAsText() {
        return remarks.stream()
                .limit(Limits.HEAD_ROWS)
                .map(row -> Cells.fold(String.join("\t", row.cells())))
                .collect(Collectors.joining("\n"));
    }

    public int size() {
        return lines.length;
    }

    /** Where in the file a data row is. */
    public int line(int row) {
        return lines[row];
    }
}
