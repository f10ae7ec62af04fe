package org.leafsim.core.read.measure;

import java.util.Locale;

/** Where a row's time lies in the interval whose mean the row holds. */
enum Stamping {
    /** The rows are readings, or the file does not say. */
    NONE,
    START,
    MIDDLE,
    END,
    /** The rows are the weather of whole days. */
    DAYS;

    /** As the name of the column of times says, or else its format. */
    static Stamping of(Found times, Format format) {
        String word = times.plain();
        if (word.matches(".*(start|begin).*")) {
            return START;
        }
        Stamping usual = format.is("means") ? valueOf(format.said("means", 1).toUpperCase(Locale.ROOT)) : NONE;
        return word.matches(".*mid(dle|point)?") ? MIDDLE : word.matches("end.*|.*end(ing)?") ? END : usual;
    }
}
