package org.leafsim.examples.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table of docs/validation.md, as lines of Markdown. Round each figure to the digits that mean something. */
final class Table {
    private static final Pattern NUMBER = Pattern.compile("[−+]?\\d+(\\.\\d+)?");

    private final List<String> lines = new ArrayList<>();

    Table(String... headings) {
        lines.add("| " + String.join(" | ", headings) + " |");
        lines.add("|" + "---|".repeat(headings.length));
    }

    /** Adds a row, whose cells the format parts with " | ". */
    Table row(String format, Object... values) {
        lines.add("| " + String.format(Locale.ROOT, format, values).replaceAll("(?<![\\w`])-(?=\\d)", "−") + " |");
        return this;
    }

    List<String> lines() {
        return List.copyOf(lines);
    }

    /** Whether two lines have the same words, and numbers within one in their last digit, which rounding alone can change. */
    static boolean agree(String line, String other) {
        List<BigDecimal> ours = numbers(line);
        List<BigDecimal> theirs = numbers(other);
        return NUMBER.matcher(line).replaceAll("#").equals(NUMBER.matcher(other).replaceAll("#"))
                && IntStream.range(0, ours.size())
                        .allMatch(i -> ours.get(i)
                                        .subtract(theirs.get(i))
                                        .abs()
                                        .compareTo(ours.get(i).ulp())
                                <= 0);
    }

    private static List<BigDecimal> numbers(String line) {
        return NUMBER.matcher(line)
                .results()
                .map(found -> new BigDecimal(found.group().replace('−', '-')))
                .toList();
    }
}
