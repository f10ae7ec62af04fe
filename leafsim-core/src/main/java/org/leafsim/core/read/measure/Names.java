package org.leafsim.core.read.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the names of columns stand for, in any file or in one format. */
final class Names {
    /**
     * @param unit unless the file states one; may be empty
     * @param rank lower is better
     * @param vague whether it holds only where the column's unit settles it
     */
    record Meaning(String word, Quantity quantity, String unit, int rank, boolean vague) {
        /** Radiation in watts is all of the sun's, unless its name says that it is PAR. */
        boolean holdsIn(String stated) {
            return !vague
                    || (quantity.accepts(stated) && !(quantity == Quantity.PPFD && Quantity.SHORTWAVE.accepts(stated)));
        }
    }

    private final Map<String, List<Meaning>> byWord = new HashMap<>();
    private int count;

    /** The words are parted by spaces, best first, and a vague one starts with a question mark. */
    void add(Quantity quantity, String words, String unit) {
        for (String word : words.split(" ", -1)) {
            Meaning meaning = new Meaning(word.replace("?", ""), quantity, unit, count++, word.startsWith("?"));
            byWord.computeIfAbsent(meaning.word, key -> new ArrayList<>()).add(meaning);
        }
    }

    /** Those of the whole name first, and then those without its endings. */
    List<Meaning> of(ColumnName name) {
        List<Meaning> meanings = new ArrayList<>();
        for (String word : name.words()) {
            meanings.addAll(byWord.getOrDefault(word, List.of()));
        }
        return meanings;
    }
}
