package org.leafsim.core.read.measure;

import java.util.Locale;

/** Where a row's time lies in the interval whose mean the row holds. */
public enum Stamping {
    /** The rows are readings, or the file does not say. */
    NONE,
    START,
    MIDDLE,
    END,
    /** The rows are the weather of whole days. */
    DAYS;

    /** As the name of the light's column or of the times' says, or else the format. */
    static Stamping of(Found times, Finder finder) {
        Format format = finder.format;
        if (finder.find(Quantity.SHORTWAVE)
                .filter(light -> light.plain().endsWith("instant"))
                .isPresent()) {
            return MIDDLE;
        }
        String word = times.plain();
        if (word.matches(".*(start|begin).*")) {
            return START;
        }
        Stamping usual = format.is("means") ? valueOf(format.said("means", 1).toUpperCase(Locale.ROOT)) : NONE;
        return word.matches(".*mid(dle|point)?") ? MIDDLE : word.matches("end.*|.*end(ing)?") ? END : usual;
    }

    /** Whether a quantity is a reading where other columns are means. A logger says so of each column. */
    static boolean isSample(Finder finder, Quantity quantity) {
        if (!finder.format.is("logger")) {
            return finder.format.is("only-radiation-is-mean");
        }
        Quantity origin = finder.has(quantity) ? quantity : quantity == Quantity.DS ? Quantity.RH : Quantity.T_AIR;
        return finder.find(origin)
                .filter(found -> finder.table.remarks().stream()
                        .limit(3)
                        .anyMatch(row -> row.cell(found.column.position() - 1).equalsIgnoreCase("smp")))
                .isPresent();
    }
}
