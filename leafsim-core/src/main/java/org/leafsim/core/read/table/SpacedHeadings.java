package org.leafsim.core.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Where blanks part the cells, a line of headings can have more words than there are columns. */
final class SpacedHeadings {
    private static final Pattern QUOTED_OR_WORD = Pattern.compile("\"[^\"]*+\"(?!\\S)|\\S+");

    private SpacedHeadings() {}

    /** What stands in quotation marks is one cell, as R writes it. */
    static List<String> cells(String line) {
        return QUOTED_OR_WORD.matcher(line).results().map(MatchResult::group).toList();
    }

    /** Without the comment mark that NumPy and gnuplot put before it. */
    static Row unmarked(Row row) {
        return row.cell(0).matches("[#%!]+")
                ? new Row(row.line(), row.cells().subList(1, row.cells().size()))
                : row;
    }

    /** With each unit in brackets joined to the name before it. */
    static Row withUnitsJoined(Row row) {
        List<String> joined = new ArrayList<>();
        int open = 0;
        for (String word : row.cells()) {
            if (!joined.isEmpty() && (open > 0 || word.startsWith("(") || word.startsWith("["))) {
                joined.add(joined.remove(joined.size() - 1) + " " + word);
            } else {
                joined.add(word);
            }
            open += word.chars()
                    .map(c -> "([".indexOf(c) >= 0 ? 1 : ")]".indexOf(c) >= 0 ? -1 : 0)
                    .sum();
        }
        return new Row(row.line(), joined);
    }
}
