package org.leafsim.core.read.measure;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Column;

/** A column's heading, split into its name and the unit that it may carry: {@code A [umol m-2 s-1]}, {@code vpd_kPa}. */
record Heading(String name, String unit) {
    private static final int LONGEST = 120;
    private static final Pattern BRACKETED = Pattern.compile("(.+?)\\s*(?:\\[(.*)]|\\(((?:[^()]|\\([^()]*\\))*)\\))");
    private static final Pattern SEPARATOR = Pattern.compile("[_ ,/]+");
    private static final Pattern NO_UNIT = Pattern.compile("(?i)[-–\\[\\]() ]*|unitless|none|in|out|ts");

    static Heading of(String text) {
        String plain = Cells.fold(text).replaceAll("\\s+", " ").strip();
        Matcher bracketed = BRACKETED.matcher(plain);
        if (plain.length() <= LONGEST && bracketed.matches()) {
            String unit = bracketed.group(bracketed.group(2) != null ? 2 : 3);
            if (!unit.matches("[AB]")) { // Those are an oxygraph's chambers.
                return new Heading(bracketed.group(1), unit);
            }
        }
        // A bare suffix is a unit only after a name that we know, so that H2O_s and Flow_% stay whole.
        if (plain.length() <= LONGEST && Quantity.named(plain).isEmpty()) {
            for (Matcher cut = SEPARATOR.matcher(plain); cut.find(); ) {
                String name = plain.substring(0, cut.start());
                String unit = plain.substring(cut.end());
                if (Unit.parse(unit)
                        .filter(parsed -> Quantity.named(name).stream().anyMatch(q -> q.accepts(parsed)))
                        .isPresent()) {
                    return new Heading(name, unit);
                }
            }
        }
        return new Heading(plain, "");
    }

    static Heading of(Column column) {
        Heading own = of(column.heading());
        String unit = own.unit.isEmpty() ? column.unitCell() : own.unit;
        return new Heading(own.name, NO_UNIT.matcher(unit).matches() ? "" : unit);
    }
}
