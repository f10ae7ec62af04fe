package org.leafsim.core.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.leafsim.core.host.OptionalLibrary;
import org.leafsim.core.text.Rows;

/** The data rows of a file as columns, and every other row that had something in it. */
@SuppressWarnings("serial") // Its lists are of serializable classes.
public final class RawTable implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<Column> columns;
    private final int[] lines;
    private final List<Row> remarks;

    public RawTable(List<Column> columns, int[] lines, List<Row> remarks) {
        this.columns = List.copyOf(columns);
        this.lines = lines;
        this.remarks = List.copyOf(remarks);
    }

    /** Finds out from the content whether the file is a workbook or text. What it has to assume goes in the notes. */
    public static RawTable read(Path path, Hints hints, Set<String> notes) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new NoSuchFileException(path.toString(), null, Files.exists(path) ? "not a file" : "no such file");
        }
        Limits.checkBytes(Files.size(path), "the file has");
        try (InputStream in = Files.newInputStream(path)) {
            boolean zipped = Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
            return zipped
                    ? WorkbookFile.read(path, hints, notes)
                    : OptionalLibrary.CSV.call(() -> TextFile.read(path, hints, notes));
        }
    }

    /** Empty if no column has this heading. */
    public double[] numbers(String heading) {
        for (Column column : columns) {
            if (column.heading().equals(heading)) {
                return column.numbers(size());
            }
        }
        return new double[0];
    }

    /** The rows that have this number under a heading, without the columns that are empty in them. */
    public RawTable where(String heading, double value) {
        int[] rows = Rows.present(Rows.only(numbers(heading), x -> x == value));
        return new RawTable(
                columns.stream()
                        .map(column -> column.only(rows))
                        .filter(column -> !column.isEmpty())
                        .toList(),
                Arrays.stream(rows).map(this::line).toArray(),
                remarks);
    }

    /** The remarks as lines, with tabs between their cells. */
    public String remarksAsText() {
        return remarks.stream()
                .limit(Limits.HEAD_ROWS)
                .map(row -> Cells.fold(String.join("\t", row.cells())))
                .collect(Collectors.joining("\n"));
    }

    public List<Column> columns() {
        return columns;
    }

    public int size() {
        return lines.length;
    }

    /** Where in the file a data row is. */
    public int line(int row) {
        return lines[row];
    }

    /** The rows above the header and between the data, in order. */
    public List<Row> remarks() {
        return remarks;
    }
}
