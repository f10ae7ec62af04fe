package org.leafsim.core.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where the table is in a kind of text file whose rows alone would not show it. Lines that are neither header nor data are remarks.
 *
 * @param separator 0 if it is to be found from the content
 * @param header a line that has the headings
 * @param headings for a kind that writes none
 * @param data a line of the table, once there are headings
 * @param aligned whether each value ends under the end of its heading, so that an empty one can be left out
 */
public record TextLayout(char separator, Pattern header, List<String> headings, Pattern data, boolean aligned) {

    private static final Pattern WORD = Pattern.compile("[^\\s@]+");

    /** A number or a mark for none, and perhaps a letter or a star that flags it. Any other text begins a remark. */
    private static final Pattern VALUE = Pattern.compile(
            "(?i)\\s*(-?[\\d.][\\d.,]*(?:e[-+]\\d\\d(?![\\d.]))?|nan?\\b|\\*{3,})(?:[a-z*](?![a-z*]))?");

    /** The words of a remark under its own headings, with the crop models' −99 where one stands squarely past a blank column. */
    static List<String> words(String line, String headingLine) {
        List<Integer> ends =
                WORD.matcher(headingLine).results().map(MatchResult::end).toList();
        List<String> words = new ArrayList<>();
        int before = 0;
        for (MatchResult word : WORD.matcher(line).results().toList()) {
            int place = ends.indexOf(word.end());
            while (!words.isEmpty()
                    && words.size() < place
                    && ends.get(words.size() - 1) >= before
                    && ends.get(words.size()) <= word.start()) {
                words.add("-99");
            }
            words.add(word.group());
            before = word.end();
        }
        return words;
    }

    /**
     * The cells of an aligned line. Programs that write these files often miss the columns, so values are taken in order, and a heading is passed over only where there is a blank as wide as its column.
     */
    static List<String> cells(String line, String headerLine) {
        List<MatchResult> names = WORD.matcher(headerLine)
                .results()
                .takeWhile(name -> !name.group().startsWith("!"))
                .toList();
        if (line.equals(headerLine)) {
            return names.stream().map(MatchResult::group).toList();
        }
        List<String> cells = new ArrayList<>();
        Matcher value = VALUE.matcher(line.replace('−', '-'));
        while (cells.size() < names.size() && value.lookingAt()) {
            int start = value.start(1);
            int blank = start - value.start();
            for (int at = cells.size(); at > 0 && at < names.size() - 1; at++) {
                blank -= names.get(at).end() - names.get(at - 1).end() - 1;
                if (blank <= 0 || start + value.end(1) <= 2 * names.get(at).end()) {
                    break;
                }
                cells.add("");
            }
            // Two values that fill their columns have nothing between them.
            int edge = names.get(cells.size()).end();
            boolean two = start < edge
                    && edge < value.end(1)
                    && value.group(1).matches(cells.isEmpty() ? ".*\\..*" : ".*\\..*\\..*");
            cells.add(two ? line.substring(start, edge) : value.group(1).replace("*", ""));
            value.region(two ? edge : value.end(), line.length());
        }
        return cells;
    }
}
