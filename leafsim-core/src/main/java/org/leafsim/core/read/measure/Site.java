package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Row;

/** Where a file says that its weather was measured: degrees north, and metres above the sea. Each is NaN if it does not say. */
record Site(double latitude, double height) implements Serializable {
    static Site of(Finder finder) {
        String remarks = finder.table.remarksAsText();
        Optional<Matcher> own = Optional.ofNullable(finder.format.source.site)
                .map(pattern -> pattern.matcher(remarks))
                .filter(Matcher::find);
        double latitude = own.map(site -> Cells.number(site.group("lat"), false))
                .orElseGet(() -> stated(finder, remarks, "latitude|lat"));
        double height = own.map(site -> Cells.number(site.group("height"), false))
                .orElseGet(() -> stated(finder, remarks, "elevation|altitude|elev"));
        return new Site(
                Objects.requireNonNullElse(finder.options.latitude, Math.abs(latitude) <= 90 ? latitude : Double.NaN),
                height > -90 && height < 7000 ? height : Double.NaN);
    }

    /** In a column, under a heading among the remarks, or after its name. Degrees and minutes are not taken. */
    private static double stated(Finder finder, String remarks, String names) {
        Optional<Double> column = finder.all().stream()
                .filter(found -> ColumnName.plain(found.name()).matches(names))
                .map(found -> found.column().number(0))
                .findFirst();
        List<Row> rows = finder.table.remarks();
        Optional<Double> under = IntStream.range(1, Math.min(rows.size(), 100))
                .filter(i -> rows.get(i - 1).cells().stream().noneMatch(Cells::isNumber))
                .boxed()
                .flatMap(i -> IntStream.range(0, rows.get(i - 1).width())
                        .filter(cell -> rows.get(i - 1).cell(cell).matches("(?i)" + names))
                        .mapToObj(cell -> Cells.number(rows.get(i).cell(cell), false)))
                .findFirst();
        Matcher after = Pattern.compile(
                        "(?i)\\b(?:" + names
                                + ")\\b(?:\\s\\([^)\\n]*\\)|\\sfrom MERRA[^=\\n]*)?[\\t :=]+(-?\\d+(?:\\.\\d+)?)(?![\\d.]|[ \\t°]+\\d)[ \\t°]*(S\\b)?")
                .matcher(remarks);
        return column.or(() -> under)
                .orElse(
                        after.find()
                                ? Double.parseDouble(after.group(1)) * (after.group(2) == null ? 1 : -1)
                                : Double.NaN);
    }
}
