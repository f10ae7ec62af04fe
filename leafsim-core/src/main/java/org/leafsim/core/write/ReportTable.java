package org.leafsim.core.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Suggestions;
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

    public List<String> names() {
        return new ArrayList<>(names);
    }

    public String unit(String name) {
        return units.get(index(name));
    }

    /** An empty cell is NaN. */
    public double[] numbers(String name) {
        int column = index(name);
        if (rows.stream().anyMatch(row -> !(row.get(column) instanceof Number))) {
            throw new IllegalArgumentException("The column " + name + " holds text, which texts(column) gives.");
        }
        return rows.stream()
                .mapToDouble(row -> ((Number) row.get(column)).doubleValue())
                .toArray();
    }

    /** Numbers are in full precision. */
    public List<String> texts(String name) {
        int column = index(name);
        return new ArrayList<>(rows.stream()
                .map(row -> row.get(column) instanceof Double number
                        ? Double.isNaN(number) ? "" : Numbers.exact(number)
                        : row.get(column).toString())
                .toList());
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
                .forEach(row -> table.row(row.stream().map(ReportTable::shown).toList()));
        return table + rest(limit);
    }

    /** With a line for each column, for a table that is wide and short. */
    public String turned(int limit) {
        TextTable table = new TextTable();
        for (int i = 0; i < names.size(); i++) {
            int column = i;
            List<String> line = new ArrayList<>(List.of(names.get(column), units.get(column)));
            rows.stream().limit(limit).forEach(row -> line.add(shown(row.get(column))));
            table.row(line);
        }
        return table + rest(limit);
    }

    private String rest(int limit) {
        return rows.size() > limit ? "\n… and " + (rows.size() - limit) + " more rows" : "";
    }

    private static String shown(Object cell) {
        return cell instanceof Double number
                ? Double.isNaN(number) ? "–" : Numbers.rounded(number, 4)
                : cell.toString();
    }

    private int index(String name) {
        if (!names.contains(name)) {
            throw Suggestions.unknown("column", name, names);
        }
        return names.indexOf(name);
    }
}
