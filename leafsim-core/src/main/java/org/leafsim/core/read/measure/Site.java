package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Daylight;
import org.leafsim.core.weather.Sun;

/**
 * Where a file's weather was measured: degrees north and east, metres above the sea, and the hours by which its clock is ahead of UTC. Each is NaN if nothing says.
 *
 * @param isSunlit whether its light is the sun's alone, on level ground
 */
public record Site(double latitude, double longitude, double height, double zone, boolean isSunlit)
        implements Serializable {
    private static final String THEN_A_NUMBER =
            "(?:\\s\\([^)\\n]*\\)|\\sfrom MERRA[^=\\n]*)?[\\t :=]+([-+]?\\d+(?:[.,]\\d+)?)(?![\\d.]|[ °]+\\d)[ \\t°]*([SW]\\b)?";
    private static final String HEIGHT = "elevation?|altitude|elev";

    static Site of(Finder finder) {
        ReadOptions told = finder.options;
        String remarks = finder.format.is("instrument") ? "" : finder.table.remarksAsText();
        double latitude = stated(finder, remarks, "lat", "latitude|lat");
        double longitude = finder.format.find("unsure-clock", remarks).isPresent()
                ? Double.NaN
                : stated(finder, remarks, "lon", "longitude|long?");
        double height = stated(finder, remarks, "height", HEIGHT) * (isInFeet(finder, remarks) ? 0.3048 : 1);
        double hours =
                finder.format.find("utc", remarks).isPresent() ? 0 : stated(finder, remarks, "zone", "time zone");
        double zone = Double.isNaN(hours) ? stated(finder, remarks, "zone", "utc.?offset.?seconds") / 3600 : hours;
        boolean tilted = finder.format.find("tilted", remarks).isPresent();
        if (tilted) {
            finder.notes.add(
                    "The light is that on a tilted plane, and not on level ground. A canopy needs a series with a slope of 0.");
        }
        return new Site(
                Objects.requireNonNullElse(told.latitude, Math.abs(latitude) <= 90 ? latitude : Double.NaN),
                Double.isNaN(told.longitude) ? longitude : told.longitude,
                height > -90 && height < 7000 ? height : Double.NaN,
                Double.isNaN(told.zone) ? zone : told.zone,
                !told.lamps && !tilted);
    }

    /** Whether the sun's course on each row's day is known. */
    boolean places(Times times) {
        return !Double.isNaN(latitude + times.origin()) && Rows.allFinite(times.seconds());
    }

    /** From the day of time 0. If it is not known, the error begins with what needs it. */
    public Sun sun(Times times, String need) {
        if (Double.isNaN(latitude)) {
            throw new IllegalArgumentException(
                    need
                            + " the latitude, which the file does not state. Give it with Measurements.reader().latitude(degrees).");
        }
        if (Double.isNaN(times.origin())) {
            throw new IllegalArgumentException(need + " the dates. " + Times.ADVICE);
        }
        return new Sun(latitude, Dates.date(times.origin()).getDayOfYear());
    }

    /** The sun by the file's clock, if the longitude and the zone are known. */
    Optional<Daylight> daylight(Times times) {
        double ahead = times.utc() ? 0 : zone;
        return Math.abs(longitude) <= 360 && Math.abs(ahead) <= 14
                ? Optional.of(Daylight.at(sun(times, ""), longitude, ahead))
                : Optional.empty();
    }

    /** The most that reaches the top of the atmosphere on any of these days, or anywhere, MJ m⁻². */
    double brightest(Optional<Times> dated) {
        return dated.filter(Times::daily)
                .map(times -> Arrays.stream(times.starts())
                        .map(time -> sun(times, "").aboveTheAir((int) (time / Sun.DAY)) * Sun.DAY / 1e6)
                        .max()
                        .orElseThrow())
                .orElse(45.0);
    }

    private static boolean isInFeet(Finder finder, String remarks) {
        String column = finder.columns
                .first(found -> found.name.matches("(?i)" + HEIGHT))
                .map(found -> found.name + " " + found.unit)
                .orElse("");
        return Pattern.compile("(?i)\\b(?:" + HEIGHT + ")[^a-z\\n]{1,20}(ft|feet)\\b")
                .matcher(column + "\n" + remarks)
                .find();
    }

    /** Where its kind of file has it; or in a column, under a heading among the remarks, or after its name. Degrees and minutes are not taken. */
    private static double stated(Finder finder, String remarks, String group, String names) {
        Matcher site = finder.format.find("site", remarks).orElse(null);
        if (site != null) {
            String text = site.pattern().pattern().contains("<" + group + ">") ? site.group(group) : null;
            return text == null ? Double.NaN : Cells.number(text, false);
        }
        Pattern name = Pattern.compile("(?i)" + names);
        double[] values = finder.columns
                .first(found -> name.matcher(found.name).matches() && found.column.hasNumbers())
                .map(found -> found.column.numbers())
                .orElseGet(() -> under(name, remarks.isEmpty() ? List.of() : finder.table.remarks()));
        if (values.length > 0) {
            // Several stations in one file have no one place.
            return Rows.quantile(values, 1) - Rows.quantile(values, 0) < 1 ? Rows.quantile(values, 0) : Double.NaN;
        }
        Matcher after =
                Pattern.compile("(?i)\\b(?:" + names + ")\\b" + THEN_A_NUMBER).matcher(remarks);
        double value = after.find() ? Double.parseDouble(after.group(1).replace(',', '.')) : Double.NaN;
        return Double.isNaN(value) || after.group(2) == null ? value : -Math.abs(value);
    }

    /** The numbers under such a heading, in a small table among the remarks. A word of a comment over a short line is no heading. */
    private static double[] under(Pattern name, List<Row> remarks) {
        for (int i = 0; i < Math.min(remarks.size(), 100); i++) {
            Row names = remarks.get(i);
            for (int cell = 0; cell < names.width(); cell++) {
                if (name.matcher(names.cell(cell)).matches()
                        && names.cells().stream().noneMatch(Cells::isNumber)) {
                    int index = cell;
                    double[] values = remarks.stream()
                            .skip(i + 1L)
                            .takeWhile(row -> 2 * row.width() > names.width() && Cells.isNumber(row.cell(index)))
                            .mapToDouble(row -> Cells.number(row.cell(index), false))
                            .toArray();
                    if (values.length > 0) {
                        return values;
                    }
                }
            }
        }
        return new double[0];
    }
}
