package org.leafsim.core.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.leafsim.core.host.OptionalLibrary;
import org.leafsim.core.text.Rows;

/**
 * The data rows of a file as columns, and every other row that had something in it.
 *
 * @param remarks the rows above the header and between the data, in order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
public record RawTable(List<Column> columns, int[] lines, List<Row> remarks) implements Serializable {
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
