package org.leafsim.core.read.measure;

import java.util.Optional;

/** Where a row's time lies in the interval whose mean the row holds. */
enum Stamping {
    /** The rows are readings, or the file does not say. */
    NONE(0),
    START(0),
    MIDDLE(-0.5),
    END(-1),
    /** The rows are the weather of whole days. */
    DAYS(0);

    /** From the stamp to the interval's start, in intervals. */
    final double shift;

    Stamping(double shift) {
        this.shift = shift;
    }

    /** As the name of a column of times says. */
    static Optional<Stamping> of(String name) {
        String word = ColumnName.plain(name);
        return Optional.ofNullable(
                word.matches(".*(start|begin).*")
                        ? START
                        : word.matches(".*mid(dle|point)?") ? MIDDLE : word.matches("end.*|.*end(ing)?") ? END : null);
    }
}
