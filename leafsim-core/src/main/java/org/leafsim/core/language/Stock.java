package org.leafsim.core.language;

import org.jspecify.annotations.Nullable;

/**
 * A quantity that flows fill and drain: {@code capacity * d stock/dt = sum of flows}.
 *
 * @param start the standard start; a remainder of a declared total has none of its own
 * @param floor the size below which the solver's error control turns from relative to absolute
 * @param total the parameter that fixes this stock's pool, if it is the remainder of one
 * @param ownStart whether it takes its standard start when the snapshot that a run starts from lacks it
 */
public record Stock(
        String key,
        Kind kind,
        Expr capacity,
        Expr start,
        double floor,
        boolean ownStart,
        @Nullable String total) {

    /** Whether a run that starts from an earlier one's state takes this stock from it. */
    public boolean carriesOver() {
        return total == null && (kind == Kind.AMOUNT || kind == Kind.LEVEL);
    }

    /** Written out, since a record's own takes tens of milliseconds to link at start-up. */
    @Override
    public int hashCode() {
        return key.hashCode();
    }

    /** What values a stock can take. */
    public enum Kind {
        /** Cannot be negative. */
        AMOUNT,
        /** Can have either sign. */
        LEVEL,
        /** How much of a cumulative driver has arrived. Every run starts it from zero. */
        INTAKE,
        /** A running total from zero, which no rate reads and no steady state includes. */
        TALLY
    }
}
