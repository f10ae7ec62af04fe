package org.leafsim.examples.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The text of docs/validation.md, in which each table of figures follows a line that names its section. Immutable. */
record Page(List<String> lines) {
    /** The lines of a section's table; none if it has yet to be written. */
    List<String> table(String section) {
        return lines.stream()
                .skip(start(section))
                .takeWhile(line -> line.startsWith("|"))
                .toList();
    }

    Page with(String section, Table table) {
        List<String> changed = new ArrayList<>(lines);
        int start = start(section);
        changed.subList(start, start + table(section).size()).clear();
        changed.addAll(start, table.lines());
        return new Page(changed);
    }

    /** Each line that the page has otherwise, beside the page's. */
    List<String> differences(String section, Table table) {
        List<String> printed = table(section);
        List<String> found = table.lines();
        return IntStream.range(0, Math.max(printed.size(), found.size()))
                .filter(i -> i >= Math.min(printed.size(), found.size()) || !Table.agree(found.get(i), printed.get(i)))
                .mapToObj(i -> section + ": the page has " + line(printed, i) + "\n" + " ".repeat(section.length())
                        + "  and it is now " + line(found, i))
                .toList();
    }

    static String mark(String section) {
        return "<!-- figures: " + section + " -->";
    }

    private int start(String section) {
        if (!lines.contains(mark(section))) {
            throw new IllegalStateException("The page lacks the line " + mark(section));
        }
        return lines.indexOf(mark(section)) + 1;
    }

    private static String line(List<String> table, int index) {
        return index < table.size() ? table.get(index) : "nothing";
    }
}
