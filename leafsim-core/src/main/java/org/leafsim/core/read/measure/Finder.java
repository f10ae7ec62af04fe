package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Suggestions;

/** Finds the column of a table that stands for a quantity, and converts it to that quantity's own unit. */
@SuppressWarnings("serial") // Its collections are all of serializable classes.
final class Finder implements Serializable {
    private static final long serialVersionUID = 1;

    /** A column with its heading understood. The unit is the file's or the user's, and may be empty. */
    record Found(Column column, String name, String unit) implements Serializable {}

    final RawTable table;
    final Format format;
    final ReadOptions options;
    final Set<String> notes;
    private final List<Found> all;

    Finder(RawTable table, ReadOptions options, Set<String> notes) {
        this.table = table;
        this.options = options;
        this.notes = notes;
        format = Format.of(table);
        all = table.columns().stream()
                .map(column -> {
                    Heading heading = Heading.of(column);
                    return new Found(column, heading.name(), heading.unit());
                })
                .toList();
        options.mappings.values().forEach(mapping -> byName(mapping.column()));
    }

    List<Found> all() {
        return all;
    }

    /** By heading or by name; in another letter case or spacing if that is the only match; or by number from 1. */
    Optional<Found> lookUp(String name) {
        String loose = name.replaceAll("\\s+", " ").strip();
        return all.stream()
                .filter(found -> found.column.heading().equals(name))
                .findFirst()
                .or(() -> all.stream().filter(found -> found.name.equals(loose)).findFirst())
                .or(() -> all.stream()
                        .filter(found -> found.name.equalsIgnoreCase(loose)
                                || found.column
                                        .heading()
                                        .replaceAll("\\s+", " ")
                                        .equalsIgnoreCase(loose))
                        .findFirst())
                .or(() -> all.stream()
                        .filter(found -> String.valueOf(found.column.position()).equals(name))
                        .findFirst());
    }

    Found byName(String name) {
        return lookUp(name)
                .orElseThrow(() -> Suggestions.unknown(
                        "column", name, all.stream().map(Found::name).toList()));
    }

    /** The user's choice, or else every column with one of the quantity's names, best first. */
    List<Found> candidates(Quantity quantity) {
        ReadOptions.Mapping mapping = options.mappings.get(quantity);
        if (options.ignored.contains(quantity)) {
            return List.of();
        }
        if (mapping != null) {
            Found found = byName(mapping.column());
            return List.of(mapping.unit().isEmpty() ? found : new Found(found.column, found.name, mapping.unit()));
        }
        List<Column> taken = options.mappings.values().stream()
                .map(other -> byName(other.column()).column)
                .toList();
        return all.stream()
                .filter(found ->
                        quantity.rank(found.name) >= 0 && !found.column.isEmpty() && !taken.contains(found.column))
                .sorted(Comparator.comparingInt(found -> quantity.rank(found.name)))
                .toList();
    }

    /** The best candidate, passing over those whose unit shows them to be something else. */
    Optional<Found> find(Quantity quantity) {
        List<Found> candidates = candidates(quantity);
        return candidates.stream()
                .filter(found -> found.column.hasNumbers())
                .filter(found -> found.unit.isEmpty()
                        || Unit.parse(found.unit).filter(quantity::accepts).isPresent())
                .findFirst()
                .or(() -> candidates.stream().findFirst());
    }

    boolean isMapped(Quantity quantity) {
        return options.mappings.containsKey(quantity);
    }

    /** The quantity in its own unit. Throws, with the call that settles it, where the unit cannot be told. */
    Optional<double[]> read(Quantity quantity) {
        return find(quantity).map(found -> convert(quantity, found, unit(quantity, found, quantity.scale::likelyUnit)));
    }

    /** The unit as stated, by convention, or judged from the size of the larger values. */
    Unit unit(Quantity quantity, Found found, DoubleFunction<Optional<Unit>> judge) {
        Optional<Unit> unit = found.unit.isEmpty() ? format.convention(quantity, found.name) : Unit.parse(found.unit);
        if (found.unit.isEmpty() && unit.isEmpty()) {
            double[] sorted = Arrays.stream(numbers(found))
                    .filter(x -> !Double.isNaN(x))
                    .sorted()
                    .toArray();
            double large = sorted.length == 0 ? 0 : sorted[(int) (0.95 * sorted.length)];
            unit = judge.apply(large);
            if (unit.isEmpty()) {
                throw unsettled(
                        quantity,
                        found,
                        "has no unit, and its values (about " + Numbers.rounded(large, 3) + ") do not show one");
            }
            notes.add("\"" + found.name + "\" has no unit, and was taken to be in " + unit.get().symbol + ".");
        }
        return unit.filter(quantity::accepts)
                .orElseThrow(() -> unsettled(
                        quantity, found, "is in \"" + found.unit + "\", which is no known unit of " + quantity.key));
    }

    double[] convert(Quantity quantity, Found found, Unit unit) {
        if (unit != quantity.scale.own || !found.name.equalsIgnoreCase(quantity.key)) {
            notes.add(quantity.key + " is \"" + found.name + "\""
                    + (unit == quantity.scale.own ? "" : ", converted from " + unit.symbol)
                    + (quantity == Quantity.PPFD && unit == Unit.WATT ? " of PAR at 4.6 µmol J⁻¹." : "."));
        }
        return Arrays.stream(numbers(found))
                .map(quantity.scale.converter(unit).orElseThrow())
                .toArray();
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
        return Arrays.stream(rows).mapToDouble(found.column::number).toArray();
    }

    private static IllegalArgumentException unsettled(Quantity quantity, Found found, String problem) {
        return new IllegalArgumentException(
                "\"" + found.name + "\" " + problem + ". Settle it with Measurements.reader().column(\"" + quantity.key
                        + "\", \"" + found.name + "\", unit), or leave it out with ignore(\"" + quantity.key + "\").");
    }
}
