package org.leafsim.core.read.table;

import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a file before it is read.
 *
 * @param meaning the quantity that a heading stands for, if it is a known one
 * @param isUnit whether a cell spells a unit
 * @param layout that of its kind of text file, if that has one of its own
 */
public record Hints(
        @Nullable Charset charset,
        @Nullable String sheet,
        @Nullable Boolean decimalComma,
        Function<String, Optional<String>> meaning,
        Predicate<String> isUnit,
        @Nullable TextLayout layout) {

    /** How many different known quantities a row names. */
    int score(Row row) {
        Set<String> keys = new HashSet<>();
        for (String cell : row.cells()) {
            meaning.apply(cell).ifPresent(keys::add);
        }
        return keys.size();
    }
}
