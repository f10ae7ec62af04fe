package org.leafsim.core.read.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.text.Suggestions;

/** Finds the column of a table that stands for a quantity. */
final class Finder {
    /** The top sensor beats a lower one, and then a gap-filled column beats a raw one. */
    private record Match(Found found, Names.Meaning meaning) {
        int[] order() {
            return new int[] {
                found.parts.level(),
                -found.parts.filled(),
                meaning.rank(),
                found.parts.words().size()
            };
        }
    }

    final Columns columns;
    final RawTable table;
    final Format format;
    final ReadOptions options;
    final Set<String> notes;

    /** Those that a user has given a meaning. */
    final List<Found> mapped = new ArrayList<>();

    private final List<String> others;
    private final Map<Quantity, List<Found>> named = new EnumMap<>(Quantity.class);
    private final Map<Quantity, List<Found>> candidates = new EnumMap<>(Quantity.class);

    Finder(Columns columns, ReadOptions options, Set<String> notes) {
        this.columns = columns;
        table = columns.table();
        format = columns.format();
        this.options = options;
        this.notes = notes;
        others = format.all("other").stream()
                .flatMap(row -> row.words(1).stream())
                .toList();
        List<Match> matches = new ArrayList<>();
        for (Found found : columns.all()) {
            List<Names.Meaning> own = Names.of(found.parts, format);
            for (Names.Meaning meaning : own.isEmpty() ? Names.of(found.parts, Format.TABLE) : own) {
                if (meaning.holdsIn(found.unit) && !isOther(found)) {
                    matches.add(new Match(found, meaning));
                }
            }
        }
        options.mappings.forEach((quantity, mapping) -> {
            Found found = columns.lookUp(mapping.column())
                    .orElseThrow(() -> Suggestions.unknown(
                            "column",
                            mapping.column(),
                            columns.all().stream().map(one -> one.name).toList()));
            mapped.add(found);
            candidates.put(
                    quantity,
                    List.of(
                            mapping.unit().isEmpty()
                                    ? found
                                    : new Found(found.column, found.name, mapping.unit(), false)));
        });
        matches.sort((one, other) -> Arrays.compare(one.order(), other.order()));
        for (Match match : matches) {
            Quantity quantity = match.meaning.quantity();
            if (!named(quantity).contains(match.found)) {
                named.computeIfAbsent(quantity, key -> new ArrayList<>()).add(match.found);
                if (!isMapped(quantity) && !mapped.contains(match.found) && hasValues(quantity, match.found.column)) {
                    candidates
                            .computeIfAbsent(quantity, key -> new ArrayList<>())
                            .add(match.found);
                }
            }
        }
        candidates.keySet().removeAll(options.ignored);
    }

    /** The best candidate, whatever its unit. */
    Optional<Found> first(Quantity quantity) {
        return candidates(quantity).stream().findFirst();
    }

    /** The best candidate, passing over those whose unit shows them to be something else. */
    Optional<Found> find(Quantity quantity) {
        return candidates(quantity).stream()
                .filter(found -> found.column.hasNumbers() && (found.unit.isEmpty() || quantity.accepts(found.unit)))
                .findFirst()
                .or(() -> first(quantity));
    }

    /** The user's choice, or else every column with values and one of the quantity's names, best first. */
    List<Found> candidates(Quantity quantity) {
        return candidates.getOrDefault(quantity, List.of());
    }

    /** Every column with one of the quantity's names, best first, even if it has no values. */
    List<Found> named(Quantity quantity) {
        return named.getOrDefault(quantity, List.of());
    }

    /** Whether it has any of them. */
    boolean has(Quantity... quantities) {
        return !Collections.disjoint(candidates.keySet(), List.of(quantities));
    }

    /** Whether a user has named the column of any of them. */
    boolean isMapped(Quantity... quantities) {
        return !Collections.disjoint(options.mappings.keySet(), List.of(quantities));
    }

    /** Whether, in this kind of file, the column is not what its name means elsewhere. */
    boolean isOther(Found found) {
        return others.contains(found.plain());
    }

    /** The number that the format's statement finds in the remarks. */
    Optional<Double> stated(String statement) {
        String remarks = format.is(statement) ? table.remarksAsText() : "";
        return format.find(statement, remarks).map(found -> Cells.number(found.group(1), false));
    }

    /** Notes how the values came about, if there are any. */
    Optional<double[]> noted(Optional<double[]> values, String note) {
        values.ifPresent(found -> notes.add(note));
        return values;
    }

    /** As the file has them, with NaN for the missing. */
    double[] numbers(Found found) {
        return columns.numbers(found, IntStream.range(0, table.size()).toArray());
    }

    private boolean hasValues(Quantity quantity, Column column) {
        return IntStream.range(0, table.size())
                .anyMatch(row -> column.isText(row)
                        || !(Double.isNaN(column.number(row)) || quantity.isCode(column.number(row))));
    }
}
