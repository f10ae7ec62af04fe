package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.leafsim.core.read.table.Column;

/** A column with its heading understood. The unit is the file's or the user's, and may be empty. */
public final class Found implements Serializable {
    private static final long serialVersionUID = 1;

    /** What a spreadsheet or another code page leaves of a unit such as µmol m⁻² s⁻¹. */
    private static final Pattern MANGLED = Pattern.compile(".*[^\\w /%^()*.µμ⁻²¹°-].*|.*_.*");

    private static final int MOST_NAMED = 12;

    public final Column column;
    public final String name;
    final ColumnName parts;
    public final String unit;
    final boolean unitIsSuffix;

    Found(Column column, String name, String unit, boolean unitIsSuffix) {
        this.column = column;
        this.name = name;
        this.unit = unit;
        this.unitIsSuffix = unitIsSuffix;
        parts = ColumnName.of(name);
    }

    static Found of(List<Column> columns, int index, Format format) {
        Column column = columns.get(index);
        Heading heading = Heading.of(column);
        boolean whole = !heading.name().equals(column.heading())
                && !format.title().equals(Format.TABLE.title())
                && !Names.of(ColumnName.of(column.heading()), format).isEmpty(); // As G(h).
        // Gap-filled columns end in _f too, and a flux tower's temperatures are never in Fahrenheit.
        boolean filled = heading.suffix()
                && heading.unit().equalsIgnoreCase("f")
                && Arrays.stream(column.numbers()).noneMatch(x -> x > 60 && x < 130)
                && (heading.name().matches("(?i)ta|tair")
                        || columns.stream().anyMatch(other -> other.heading().matches("(?i)(?!t|.*temp|.*dew).*_f")));
        if (whole || filled) {
            return new Found(column, column.heading(), "", false);
        }
        // An instrument's units are known, so that one which was mangled can be left aside.
        String unit = format.is("licor") && MANGLED.matcher(heading.unit()).matches() ? "" : heading.unit();
        boolean beside = unit.isEmpty() && index + 1 < columns.size();
        return new Found(column, heading.name(), beside ? unitIn(columns.get(index + 1)) : unit, heading.suffix());
    }

    /** Empty unless it is a column of units. */
    private static String unitIn(Column column) {
        boolean units = column.isText(0) && column.heading().matches("(?i).*units?(#\\d+|[._]\\d+)?");
        return units && Units.parse(column.text(0)).isPresent() ? column.text(0) : "";
    }

    public String heading() {
        return column.heading();
    }

    /** Its name in lower case, without punctuation. */
    String plain() {
        return ColumnName.plain(name);
    }

    /** Its first cell that is not empty. */
    String sample() {
        return column.text(column.firstFilled());
    }

    /** That cell's number; NaN if it has text. */
    double first() {
        return column.number(column.firstFilled());
    }

    boolean isText() {
        return column.isText(column.firstFilled());
    }

    /** The error for a column that cannot be taken as this quantity, with the calls that settle it. */
    IllegalArgumentException unsettled(Quantity quantity, String problem) {
        String shown = unitIsSuffix ? heading() : name;
        return new IllegalArgumentException(
                "\"" + shown + "\" " + problem + ". Settle it with Measurements.reader().column(\"" + quantity.key
                        + "\", \"" + shown + "\", unit), or leave it out with ignore(\"" + quantity.key + "\").");
    }

    static List<String> headings(List<Found> columns) {
        return columns.stream().map(Found::heading).toList();
    }

    /** Headings as a message lists them. */
    static String quoted(List<String> headings) {
        return headings.stream().limit(MOST_NAMED).collect(Collectors.joining("\", \"", "\"", "\""))
                + (headings.size() > MOST_NAMED ? " and " + (headings.size() - MOST_NAMED) + " more" : "");
    }
}
