package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.text.Suggestions;

/** Finds the column of a table that stands for a quantity. */
@SuppressWarnings("serial") // Its collections are all of serializable classes.
final class Finder implements Serializable {
    private static final long serialVersionUID = 1;

    /** A column with its heading understood. The unit is the file's or the user's, and may be empty. */
    record Found(Column column, String name, String unit, boolean unitIsSuffix) implements Serializable {}

    final RawTable table;
    final Format format;
    final ReadOptions options;
    final Set<String> notes;
    private final List<Found> all;
    private final Map<Quantity, List<Found>> named = new EnumMap<>(Quantity.class);

    Finder(RawTable table, Format format, ReadOptions options, Set<String> notes) {
        this.table = table;
        this.options = options;
        this.notes = notes;
        this.format = format;
        all = table.columns().stream().map(this::understood).toList();
        Map<Found, List<ColumnName>> readings =
                all.stream().collect(Collectors.toMap(found -> found, found -> ColumnName.readings(found.name)));
        for (Quantity quantity : Quantity.values()) {
            ToIntFunction<Found> rank = found -> rank(quantity, readings.getOrDefault(found, List.of()), found.unit);
            // The top sensor beats a lower one, and then a gap-filled column beats a raw one.
            named.put(
                    quantity,
                    all.stream()
                            .filter(found -> rank.applyAsInt(found) >= 0)
                            .sorted(Comparator.<Found>comparingInt(
                                            found -> ColumnName.of(found.name).level())
                                    .thenComparing(
                                            found -> !ColumnName.of(found.name).filled())
                                    .thenComparingInt(rank)
                                    .thenComparingInt(found ->
                                            ColumnName.readings(found.name).size()))
                            .toList());
        }
        options.mappings.values().forEach(mapping -> byName(mapping.column()));
    }

    /** The same, with notes of its own, for use once the file has been read. */
    Finder quiet() {
        return new Finder(table, format, options, new HashSet<>());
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
            return List.of(
                    mapping.unit().isEmpty() ? found : new Found(found.column, found.name, mapping.unit(), false));
        }
        List<Column> taken = options.mappings.values().stream()
                .map(other -> byName(other.column()).column)
                .toList();
        return named(quantity).stream()
                .filter(found -> !taken.contains(found.column) && hasValues(quantity, found))
                .toList();
    }

    /** Every column with one of the quantity's names, best first, even if it has no values. */
    List<Found> named(Quantity quantity) {
        return named.getOrDefault(quantity, List.of());
    }

    private int rank(Quantity quantity, List<ColumnName> readings, String unit) {
        List<Source.Alias> own = format.aliases(readings).toList();
        return own.isEmpty()
                ? quantity.rank(readings, unit)
                : own.stream()
                        .filter(alias -> alias.quantity() == quantity)
                        .mapToInt(format.source.aliases::indexOf)
                        .findFirst()
                        .orElse(-1);
    }

    private boolean hasValues(Quantity quantity, Found found) {
        return IntStream.range(0, table.size())
                .anyMatch(row -> found.column.isText(row)
                        || !(Double.isNaN(found.column.number(row))
                                || Converter.isCode(quantity, found.column.number(row))));
    }

    private Found understood(Column column) {
        Heading heading = Heading.of(column);
        boolean whole = !heading.name().equals(column.heading())
                && format.aliases(ColumnName.readings(column.heading()))
                        .findAny()
                        .isPresent(); // As G(h).
        // Gap-filled columns end in _f too, and a flux tower's temperatures are never in Fahrenheit.
        boolean filled = heading.suffix()
                && heading.unit().equalsIgnoreCase("f")
                && IntStream.range(0, table.size())
                        .noneMatch(row -> column.number(row) > 60 && column.number(row) < 130)
                && (heading.name().matches("(?i)ta|tair")
                        || table.columns().stream()
                                .anyMatch(other -> other.heading().matches("(?i)(?!t|.*temp|.*dew).*_f")));
        return whole || filled
                ? new Found(column, column.heading(), "", false)
                : new Found(column, heading.name(), heading.unit(), heading.suffix());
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
}
