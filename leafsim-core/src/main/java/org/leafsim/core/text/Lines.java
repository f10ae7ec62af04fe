package org.leafsim.core.text;

import java.util.List;
import java.util.stream.Collectors;

/** Line numbers as a message lists them. */
public final class Lines {
    private static final int SHOWN = 5;

    private Lines() {}

    public static String list(List<Integer> lines) {
        String first = lines.stream().limit(SHOWN).map(String::valueOf).collect(Collectors.joining(", "));
        return (lines.size() == 1 ? "line " : "lines ")
                + first
                + (lines.size() > SHOWN ? " and " + (lines.size() - SHOWN) + " more" : "");
    }
}
