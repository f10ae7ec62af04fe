package org.leafsim.core.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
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
    private static final Pattern NEVER = Pattern.compile("(?!)");
    private static final Pattern WORD = Pattern.compile("[^\\s@]+");

    public static TextLayout under(String header, String data, char separator) {
        return new TextLayout(separator, Pattern.compile(header), List.of(), Pattern.compile(data), false);
    }

    /** The headings are parted by bars. */
    public static TextLayout nameless(String headings, String data, char separator) {
        return new TextLayout(separator, NEVER, List.of(headings.split("\\|", -1)), Pattern.compile(data), false);
    }

    public TextLayout inColumns() {
        return new TextLayout(separator, header, headings, data, true);
    }

    /** The cells of a line whose separator is space. After an exclamation mark comes a comment. */
    List<String> cells(String line, String headerLine) {
        String text = line.replaceFirst("!.*", "");
        List<String> words =
                WORD.matcher(text).results().map(MatchResult::group).toList();
        List<MatchResult> names = WORD.matcher(headerLine).results().toList();
        if (!aligned || text.equals(headerLine)) {
            return words;
        }
        List<String> cells = new ArrayList<>();
        for (int i = 0, from = 0; i < names.size(); from = names.get(i++).end()) {
            cells.add(text.substring(
                            Math.min(from, text.length()), Math.min(names.get(i).end(), text.length()))
                    .strip());
        }
        // Programs that write these files often miss the columns; a letter after a value is a flag.
        boolean inPlace = cells.stream().allMatch(cell -> cell.isEmpty() || Cells.isNumber(cell))
                && cells.stream().filter(cell -> !cell.isEmpty()).count() >= words.size();
        return (inPlace && words.size() != names.size() ? cells : words)
                .stream()
                        .map(cell -> cell.replaceFirst("(?<=\\d)[A-Za-z]$", ""))
                        .toList();
    }
}
