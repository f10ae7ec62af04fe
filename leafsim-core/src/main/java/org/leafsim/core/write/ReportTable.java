package org.leafsim.core.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.TextTable;

/** A report's table. Cells are numbers or text. */
public final class ReportTable {
    private final List<String> names = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final List<List<?>> rows = new ArrayList<>();

    /** Columns without units. */
    public ReportTable columns(String... more) {
        Arrays.stream(more).forEach(name -> column(name, ""));
        return this;
    }

    public ReportTable column(String name, String unit) {
        names.add(name);
        units.add(unit);
        return this;
    }

    public ReportTable row(Object... cells) {
        rows.add(List.of(cells));
        return this;
    }

    public void toCsv(Path path) {
        List<String> headings = IntStream.range(0, names.size())
                .mapToObj(i -> CsvOutput.heading(names.get(i), units.get(i)))
                .toList();
        CsvOutput.write(path, headings, rows.size(), rows::get);
    }

    public String toString(int limit) {
        TextTable table = new TextTable().row(names);
        if (!String.join("", units).isEmpty()) {
            table.row(units);
        }
        rows.stream()
                .limit(limit)
                .forEach(row -> table.row(row.stream()
                        .map(cell -> cell instanceof Double number ? Numbers.rounded(number, 4) : cell.toString())
                        .toList()));
        return table + (rows.size() > limit ? "\n… and " + (rows.size() - limit) + " more rows" : "");
    }
}
