package org.leafsim.core.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The "did you mean" of an unknown key. */
public final class Suggestions {
    private static final int LONGEST_COMPARED = 64;

    private Suggestions() {}

    /** An error such as {@code Unknown leaf parameter "vcmax". Did you mean "vcMax"?} */
    public static IllegalArgumentException unknown(String what, String key, Collection<String> known) {
        String shown = key.length() > LONGEST_COMPARED ? key.substring(0, LONGEST_COMPARED) + "…" : key;
        String hint = known.stream()
                .min(Comparator.comparingDouble(candidate -> distance(shown, candidate)))
                .filter(nearest -> distance(shown, nearest)
                        <= 0.3 * Math.max(shown.length(), nearest.length()) + 0.2) // Any further is another word.
                .map(nearest -> " Did you mean \"" + nearest + "\"?")
                .orElse("");
        String all = known.size() > 1 && known.size() <= 12 ? " Known: " + String.join(", ", known) + "." : "";
        return new IllegalArgumentException("Unknown " + what + " \"" + shown + "\"." + hint + all);
    }

    /** Levenshtein distance, in which a change of case costs little. */
    private static double distance(String typed, String candidate) {
        double[] row =
                IntStream.rangeClosed(0, candidate.length()).asDoubleStream().toArray();
        for (int i = 0; i < typed.length(); i++) {
            double diagonal = row[0];
            row[0] = i + 1;
            for (int j = 0; j < candidate.length(); j++) {
                double replaced = diagonal + replacementCost(typed.charAt(i), candidate.charAt(j));
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
            }
        }
        return row[candidate.length()];
    }

    private static double replacementCost(char a, char b) {
        if (a == b) {
            return 0;
        }
        return Character.toLowerCase(a) == Character.toLowerCase(b) ? 0.1 : 1.1;
    }
}
