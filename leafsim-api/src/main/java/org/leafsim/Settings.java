package org.leafsim;

import java.util.List;

/** The {@code toString()} of anything that a builder makes. */
final class Settings {
    private Settings() {}

    static String describe(Object owner, List<String> settings) {
        return owner.getClass().getSimpleName() + "[" + (settings.isEmpty() ? "defaults" : String.join(", ", settings))
                + "]";
    }
}
