package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.text.Rows;
import org.leafsim.core.text.Suggestions;

/** Finds the column of a table that stands for a quantity. */
@SuppressWarnings("serial") // Its collections are all of serializable classes.
final class Finder implements Serializable {
    private static final long serialVersionUID = 1;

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

    private static final Pattern SPACES = Pattern.compile("\\s+");

    final RawTable table;
    final Format format;

    /** The instrument's own format, also where someone has kept only a few of its columns. */
    final Format maker;

    final ReadOptions options;
    final Set<String> notes;
    final List<Found> all = new ArrayList<>();

    /** Those that a user has given a meaning. */
    final List<Found> mapped = new ArrayList<>();

    private final Map<Quantity, List<Found>> named = new EnumMap<>(Quantity.class);
    private final Map<Quantity, List<Found>> candidates = new EnumMap<>(Quantity.class);

    Finder(RawTable table, Format format, ReadOptions options, Set<String> notes) {
        this.table = table;
        this.options = options.copy();
        this.notes = notes;
        this.format = format;
        maker = format.is("instrument") ? format : Format.ofColumns("keeping", table, format);
        List<Match> matches = new ArrayList<>();
        for (int index = 0; index < table.columns().size(); index++) {
            Found found = Found.of(table.columns(), index, format);
            all.add(found);
            List<Names.Meaning> own = Names.of(found.parts, format);
            for (Names.Meaning meaning : own.isEmpty() ? Names.of(found.parts, Format.TABLE) : own) {
                if (meaning.holdsIn(found.unit)) {
                    matches.add(new Match(found, meaning));
                }
            }
        }
        options.mappings.forEach((quantity, mapping) -> {
            Found found = lookUp(mapping.column())
                    .orElseThrow(() -> Suggestions.unknown(
                            "column",
                            mapping.column(),
                            all.stream().map(one -> one.name).toList()));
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

    /** By heading or by name; in another letter case or spacing if that is the only match; or by number from 1. */
    Optional<Found> lookUp(String name) {
        String loose = SPACES.matcher(name).replaceAll(" ").strip();
        return first(found -> found.heading().equals(name))
                .or(() -> first(found -> found.name.equals(loose)))
                .or(() -> first(found -> found.name.equalsIgnoreCase(loose)
                        || SPACES.matcher(found.heading()).replaceAll(" ").equalsIgnoreCase(loose)))
                .or(() -> first(found -> String.valueOf(found.column.position()).equals(name)));
    }

    Optional<Found> first(Predicate<Found> test) {
        return all.stream().filter(test).findFirst();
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

    /** Notes how the values came about, if there are any. */
    Optional<double[]> noted(Optional<double[]> values, String note) {
        values.ifPresent(found -> notes.add(note));
        return values;
    }

    /** As the file has them, with NaN for the missing. */
    double[] numbers(Found found) {
        return numbers(found, IntStream.range(0, table.size()).toArray());
    }

    double[] numbers(Found found, int[] rows) {
        for (int row : rows) {
            if (found.column.isText(row)) {
                throw new IllegalArgumentException("on line " + table.line(row) + ", \"" + found.name + "\" has \""
                        + found.column.text(row).replaceFirst("(?s)(.{60}).+", "$1…")
                        + "\", which is no number. Correct or empty that cell; texts(...) gives a column as text.");
            }
        }
        return Rows.of(rows.length, i -> found.column.number(rows[i]));
    }

    private boolean hasValues(Quantity quantity, Column column) {
        return IntStream.range(0, table.size())
                .anyMatch(row -> column.isText(row)
                        || !(Double.isNaN(column.number(row)) || Converter.isCode(quantity, column.number(row))));
    }
}
