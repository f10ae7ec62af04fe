package org.leafsim.core.read.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leafsim.core.read.table.Row;

/** What the names of columns stand for: in one format, or, under {@link Format#TABLE}, in any. */
final class Names {
    /**
     * @param unit unless the file states one; may be empty
     * @param rank lower is better
     * @param vague whether it holds only where the column's unit settles it
     */
    record Meaning(String format, Quantity quantity, String unit, int rank, boolean vague) {
        /** Radiation in watts is all of the sun's, unless its name says that it is PAR. */
        boolean holdsIn(String stated) {
            return !vague
                    || (quantity.accepts(stated) && !(quantity == Quantity.PPFD && Quantity.SHORTWAVE.accepts(stated)));
        }
    }

    private static final Names ALL = new Names();

    private final Map<String, List<Meaning>> byWord = new HashMap<>();
    private int count;

    private Names() {
        for (Format format : Format.ALL) {
            for (Row row : format.all("column")) {
                add(format, Quantity.withKey(row.cell(1)), row.words(2), row.cell(3));
            }
        }
        for (Quantity quantity : Quantity.values()) {
            add(Format.TABLE, quantity, Listing.QUANTITIES.row(quantity.key).words(4), "");
        }
    }

    /** Those of the whole name first, and then those without its endings. */
    static List<Meaning> of(ColumnName name, Format format) {
        List<Meaning> meanings = new ArrayList<>();
        for (String word : name.words()) {
            meanings.addAll(ALL.byWord.getOrDefault(word, List.of()));
        }
        meanings.removeIf(meaning -> !meaning.format.equals(format.title()));
        return meanings;
    }

    /** What a name stands for in any one format. A letter or two mean something only in their own. */
    static Optional<Quantity> inSomeFormat(ColumnName name) {
        return name.words().stream()
                .filter(word -> word.length() > 2)
                .flatMap(word -> ALL.byWord.getOrDefault(word, List.of()).stream())
                .findFirst()
                .map(Meaning::quantity);
    }

    private void add(Format format, Quantity quantity, List<String> words, String unit) {
        for (String word : words) {
            byWord.computeIfAbsent(word.replace("?", ""), key -> new ArrayList<>())
                    .add(new Meaning(format.title(), quantity, unit, count++, word.startsWith("?")));
        }
    }
}
