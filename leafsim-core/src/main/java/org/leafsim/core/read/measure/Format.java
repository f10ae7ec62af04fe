package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.read.table.TextLayout;

/** A kind of file. All that is particular to it is in its section of {@code formats.txt}. */
public record Format(String title) implements Serializable {
    static final Format TABLE = new Format("table");
    static final List<Format> ALL =
            Listing.FORMATS.sections.keySet().stream().map(Format::new).toList();
    private static final int OPENING_CHARS = 20_000;

    /** From a text file's first lines, or a workbook's remarks. */
    static Optional<Format> ofOpening(String text) {
        String start = text.substring(0, Math.min(text.length(), OPENING_CHARS));
        String lower = start.toLowerCase(Locale.ROOT);
        return first(
                "opening",
                row -> lower.contains(row.cell(1))
                        && Pattern.compile(row.cell(2)).matcher(start).find());
    }

    /** The first that has such a statement. */
    static Optional<Format> first(String statement, Predicate<Row> holds) {
        for (Format format : ALL) {
            for (Row row : Listing.FORMATS.section(format.title)) {
                if (row.cell(0).equals(statement) && holds.test(row)) {
                    return Optional.of(format);
                }
            }
        }
        return Optional.empty();
    }

    /** Its own statements of a kind, and those that it takes from other sections. A kind that no section has is an error. */
    List<Row> all(String statement) {
        String kind = Listing.FORMATS.row(statement).cell(0);
        List<Row> rows = new ArrayList<>();
        for (Row row : Listing.FORMATS.section(title)) {
            if (row.cell(0).equals(kind)) {
                rows.add(row);
            } else if (row.cell(0).equals("like")) {
                rows.addAll(new Format(row.cell(1)).all(kind));
            }
        }
        return rows;
    }

    boolean is(String statement) {
        return !all(statement).isEmpty();
    }

    /** Whether leafsim wrote it, so that it holds what a model computed. */
    public boolean isOwn() {
        return is("own");
    }

    /** A cell of the statement; empty if there is none. */
    String said(String statement, int cell) {
        return is(statement) ? all(statement).get(0).cell(cell) : "";
    }

    /** Where the statement's regex is in a file's remarks. */
    Optional<Matcher> find(String statement, String remarks) {
        return is(statement)
                ? Optional.of(Pattern.compile(said(statement, 1)).matcher(remarks))
                        .filter(Matcher::find)
                : Optional.empty();
    }

    Optional<TextLayout> layout() {
        return all("table").stream()
                .findFirst()
                .map(table -> new TextLayout(
                        Map.of("tab", '\t', "comma", ',', "space", ' ').getOrDefault(table.cell(1), '\0'),
                        Pattern.compile(is("header") ? said("header", 1) : "(?!)"),
                        all("headings").stream()
                                .flatMap(row -> Stream.of(row.cell(1).split("\\|", -1)))
                                .toList(),
                        Pattern.compile(table.cell(2)),
                        is("aligned")));
    }
}
