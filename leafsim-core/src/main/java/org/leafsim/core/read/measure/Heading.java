package org.leafsim.core.read.measure;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Column;

/** A column's heading, split into its name and the unit that it may carry: {@code A [umol m-2 s-1]}, {@code vpd_kPa}. */
record Heading(String name, String unit, boolean suffix) {
    private static final int LONGEST = 120;
    private static final Pattern BRACKETED = Pattern.compile("(.+?)\\s*(?:\\[(.*)]|\\(((?:[^()]|\\([^()]*\\))*)\\))");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern SEPARATOR = Pattern.compile("[_ ,/.]+");
    private static final Pattern NO_UNIT = Pattern.compile("(?i)[-–\\[\\]() ]*|unitless|none|in|out|ts");

    /** A time zone or the form of a date, as in {@code Date Time, GMT-05:00} and {@code Time/hh:mm:ss}. */
    private static final Pattern TIME_FORM =
            Pattern.compile("(?i)(date ?-?time|date|time)[, /]+((?:gmt|utc).*|[dmyhs:./ -]{6,})");

    static Heading of(String text) {
        String plain = SPACES.matcher(Cells.fold(text)).replaceAll(" ").strip();
        Matcher form = TIME_FORM.matcher(plain);
        if (form.matches()) {
            return new Heading(form.group(1), form.group(2), false);
        }
        Matcher bracketed = BRACKETED.matcher(plain);
        if (plain.length() <= LONGEST && bracketed.matches()) {
            String unit = bracketed.group(bracketed.group(2) != null ? 2 : 3);
            if (!unit.matches("[AB]|II?|NPQ|NO")) { // An oxygraph's chambers, and a fluorometer's yields.
                // A logger may put its serial number or channel after the unit, or another name for it.
                boolean last =
                        Units.parse(unit).isPresent() && !bracketed.group(1).contains("/");
                Heading inner = last ? null : of(bracketed.group(1));
                return inner != null && !inner.unit.isEmpty()
                        ? new Heading(inner.name, inner.unit, false)
                        : new Heading(bracketed.group(1), unit, false);
            }
        }
        // A bare suffix is a unit only after a name that we know, so that H2O_s and Flow_% stay whole.
        if (plain.length() <= LONGEST
                && (Names.of(ColumnName.of(plain), Format.TABLE).isEmpty() || plain.matches(".*_[fF]"))) {
            for (Matcher cut = SEPARATOR.matcher(plain); cut.find(); ) {
                String name = plain.substring(0, cut.start());
                for (Names.Meaning known : Names.of(ColumnName.of(name), Format.TABLE)) {
                    String unit = plain.substring(cut.end()).replaceFirst("(?i)_(avg|smp|tot|mean)$", "");
                    if (known.quantity().accepts(unit)) {
                        return new Heading(name, unit, plain.charAt(cut.start()) == '_');
                    }
                }
            }
        }
        return new Heading(plain, "", false);
    }

    static Heading of(Column column) {
        Heading own = of(column.heading());
        boolean under = own.unit.isEmpty()
                || (own.suffix && Units.parse(column.unitCell()).isPresent());
        String unit = under ? column.unitCell() : own.unit;
        return new Heading(own.name, NO_UNIT.matcher(unit).matches() ? "" : unit, own.suffix && !under);
    }

    /** What a cell stands for as a heading, while the format is not known. */
    static Optional<Quantity> guess(String cell) {
        return Names.of(ColumnName.of(of(cell).name), Format.TABLE).stream()
                .map(Names.Meaning::quantity)
                .min(Comparator.naturalOrder())
                .or(() -> Names.inSomeFormat(ColumnName.of(cell)));
    }
}
