package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.text.Rows;

/**
 * A table with its headings understood.
 *
 * @param maker the instrument's own format, also where someone has kept only a few of its columns
 */
@SuppressWarnings("serial") // Its list is of a serializable class.
public record Columns(RawTable table, Format format, Format maker, List<Found> all) implements Serializable {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    static Columns of(RawTable table, Format format) {
        List<Found> all = IntStream.range(0, table.columns().size())
                .mapToObj(index -> Found.of(table.columns(), index, format))
                .toList();
        return new Columns(table, format, format.is("instrument") ? format : recognise("keeping", table, format), all);
    }

    /** The first format whose statement names only columns that the table has. */
    static Format recognise(String statement, RawTable table, Format otherwise) {
        Set<String> words = new HashSet<>();
        for (Column column : table.columns()) {
            for (String name : List.of(column.heading(), Heading.of(column).name())) {
                words.add(ColumnName.plain(name));
                words.addAll(ColumnName.of(name).words());
            }
        }
        String heading = table.columns().get(0).heading();
        return Format.first(statement, row -> words.containsAll(row.words(1)) || heading.equals(row.cell(2)))
                .orElse(otherwise);
    }

    /** By heading or by name; in another letter case or spacing if that is the only match; or by number from 1. */
    public Optional<Found> lookUp(String name) {
        String loose = SPACES.matcher(name).replaceAll(" ").strip();
        return first(found -> found.heading().equals(name))
                .or(() -> first(found -> found.name.equals(loose)))
                .or(() -> first(found -> found.name.equalsIgnoreCase(loose)
                        || SPACES.matcher(found.heading()).replaceAll(" ").equalsIgnoreCase(loose)))
                .or(() -> first(found -> String.valueOf(found.column.position()).equals(name)));
    }

    public Optional<Found> first(Predicate<Found> test) {
        return all.stream().filter(test).findFirst();
    }

    /** As the file has them, with NaN for the missing. */
    public double[] numbers(Found found, int[] rows) {
        for (int row : rows) {
            if (found.column.isText(row)) {
                throw new IllegalArgumentException("on line " + table.line(row) + ", \"" + found.name + "\" has \""
                        + found.column.text(row).replaceFirst("(?s)(.{60}).+", "$1…")
                        + "\", which is no number. Correct or empty that cell; texts(...) gives a column as text.");
            }
        }
        return Rows.of(rows.length, i -> found.column.number(rows[i]));
    }
}
