package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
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

    /** What a spreadsheet or another code page leaves of a unit such as µmol m⁻² s⁻¹. */
    private static final Pattern MANGLED = Pattern.compile(".*[^\\w /%^()*.µμ⁻²¹°-].*|.*_.*");

    private static final Pattern SPACES = Pattern.compile("\\s+");

    final RawTable table;
    final Format format;
    final ReadOptions options;
    final Set<String> notes;
    private final List<Found> all;
    private final Map<Quantity, List<Found>> named = new EnumMap<>(Quantity.class);
    private final Map<Quantity, List<Found>> candidates = new EnumMap<>(Quantity.class);
    private final Map<Quantity, Found> best = new EnumMap<>(Quantity.class);

    Finder(RawTable table, Format format, ReadOptions options, Set<String> notes) {
        this.table = table;
        this.options = options.copy();
        this.notes = notes;
        this.format = format;
        all = IntStream.range(0, table.columns().size())
                .mapToObj(this::understood)
                .toList();
        record Match(Quantity quantity, int rank, Found found, ColumnName name, int endings) {}
        List<Match> matches = new ArrayList<>();
        for (Found found : all) {
            List<ColumnName> readings = ColumnName.readings(found.name);
            ObjIntConsumer<Quantity> match = (quantity, rank) ->
                    matches.add(new Match(quantity, rank, found, readings.get(readings.size() - 1), readings.size()));
            List<Source.Alias> own = format.aliases(readings).toList();
            own.forEach(alias -> match.accept(alias.quantity(), format.source.aliases.indexOf(alias)));
            if (own.isEmpty()) {
                Quantity.named(readings)
                        .forEach(quantity -> match.accept(quantity, quantity.rank(readings, found.unit)));
            }
        }
        // The top sensor beats a lower one, and then a gap-filled column beats a raw one.
        matches.stream()
                .filter(match -> match.rank >= 0)
                .sorted(Comparator.<Match>comparingInt(match -> match.name.level())
                        .thenComparingInt(match -> -match.name.filled())
                        .thenComparingInt(Match::rank)
                        .thenComparingInt(Match::endings))
                .forEach(match -> named.computeIfAbsent(match.quantity, key -> new ArrayList<>())
                        .add(match.found));
        List<Column> taken = options.mappings.values().stream()
                .map(mapping -> byName(mapping.column()).column)
                .toList();
        for (Quantity quantity : Quantity.values()) {
            List<Found> usable = usable(quantity, taken);
            candidates.put(quantity, usable);
            usable.stream()
                    .filter(found -> found.column.hasNumbers()
                            && (found.unit.isEmpty()
                                    || Unit.parse(found.unit)
                                            .filter(quantity::accepts)
                                            .isPresent()))
                    .findFirst()
                    .or(() -> usable.stream().findFirst())
                    .ifPresent(found -> best.put(quantity, found));
        }
    }

    List<Found> all() {
        return all;
    }

    /** By heading or by name; in another letter case or spacing if that is the only match; or by number from 1. */
    Optional<Found> lookUp(String name) {
        String loose = SPACES.matcher(name).replaceAll(" ").strip();
        return all.stream()
                .filter(found -> found.column.heading().equals(name))
                .findFirst()
                .or(() -> all.stream().filter(found -> found.name.equals(loose)).findFirst())
                .or(() -> all.stream()
                        .filter(found -> found.name.equalsIgnoreCase(loose)
                                || SPACES.matcher(found.column.heading())
                                        .replaceAll(" ")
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
        return candidates.getOrDefault(quantity, List.of());
    }

    private List<Found> usable(Quantity quantity, List<Column> taken) {
        ReadOptions.Mapping mapping = options.mappings.get(quantity);
        if (options.ignored.contains(quantity)) {
            return List.of();
        }
        if (mapping != null) {
            Found found = byName(mapping.column());
            return List.of(
                    mapping.unit().isEmpty() ? found : new Found(found.column, found.name, mapping.unit(), false));
        }
        return named(quantity).stream()
                .filter(found -> !taken.contains(found.column) && hasValues(quantity, found))
                .toList();
    }

    /** Every column with one of the quantity's names, best first, even if it has no values. */
    List<Found> named(Quantity quantity) {
        return named.getOrDefault(quantity, List.of());
    }

    private boolean hasValues(Quantity quantity, Found found) {
        return IntStream.range(0, table.size())
                .anyMatch(row -> found.column.isText(row)
                        || !(Double.isNaN(found.column.number(row))
                                || Converter.isCode(quantity, found.column.number(row))));
    }

    private Found understood(int index) {
        Column column = table.columns().get(index);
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
        if (whole || filled) {
            return new Found(column, column.heading(), "", false);
        }
        // An instrument's units are known, so that one which was mangled can be left aside.
        String unit = format.isLicor() && MANGLED.matcher(heading.unit()).matches() ? "" : heading.unit();
        return new Found(column, heading.name(), unit.isEmpty() ? unitBeside(index) : unit, heading.suffix());
    }

    private String unitBeside(int index) {
        return table.columns().stream()
                .skip(index + 1L)
                .limit(1)
                .filter(next -> next.isText(0) && next.heading().matches("(?i).*units?(#\\d+|[._]\\d+)?"))
                .map(next -> next.text(0))
                .filter(text -> Unit.parse(text).isPresent())
                .findFirst()
                .orElse("");
    }

    /** The best candidate, passing over those whose unit shows them to be something else. */
    Optional<Found> find(Quantity quantity) {
        return Optional.ofNullable(best.get(quantity));
    }

    boolean has(Quantity quantity) {
        return best.containsKey(quantity);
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
