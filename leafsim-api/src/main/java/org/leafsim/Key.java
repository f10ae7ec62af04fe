package org.leafsim;

/** A typed name for a parameter, a driver or an output. Wherever a key is taken, so is its {@link #key()} text. */
public interface Key {
    /** The text form, such as {@code "vcMax"}. */
    String key();

    /** The one unit in which the quantity is given and reported; empty if it has none. */
    default String unit() {
        return Keys.entry(this).unit();
    }

    /** What the quantity is, in a few words. */
    default String description() {
        return Keys.entry(this).description();
    }
}
