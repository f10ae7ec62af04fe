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

    /** A column with its heading understood. The unit is the file's or the user's, and may be empty. */
    record Found(Column column, String name, String unit, boolean unitIsSuffix) implements Serializable {
        boolean isAmong(List<Found> some) {
            for (Found other : some) {
                if (other.column.equals(column)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** The top sensor beats a lower one, and then a gap-filled column beats a raw one. */
    private record Match(Found found, ColumnName name, Names.Meaning meaning) implements Comparable<Match> {
        @Override
        public int compareTo(Match other) {
            return Arrays.compare(order(), other.order());
        }

        private int[] order() {
            return new int[] {
                name.level(), -name.filled(), meaning.rank(), name.words().size()
            };
        }
    }

    /** What a spreadsheet or another code page leaves of a unit such as µmol m⁻² s⁻¹. */
    private static final Pattern MANGLED = Pattern.compile(".*[^\\w /%^()*.µμ⁻²¹°-].*|.*_.*");

    private static final Pattern SPACES = Pattern.compile("\\s+");

    final RawTable table;
    final Format format;
    final ReadOptions options;
    final Set<String> notes;
    final List<Found> all = new ArrayList<>();
    private final Map<Quantity, List<Found>> named = new EnumMap<>(Quantity.class);
    private final Map<Quantity, List<Found>> candidates = new EnumMap<>(Quantity.class);

    Finder(RawTable table, Format format, ReadOptions options, Set<String> notes) {
        this.table = table;
        this.options = options.copy();
        this.notes = notes;
        this.format = format;
        List<Match> matches = new ArrayList<>();
        for (int index = 0; index < table.columns().size(); index++) {
            Found found = understood(index);
            all.add(found);
            ColumnName name = ColumnName.of(found.name);
            List<Names.Meaning> own = format.names.of(name);
            for (Names.Meaning meaning : own.isEmpty() ? Quantity.NAMES.of(name) : own) {
                if (meaning.holdsIn(found.unit)) {
                    matches.add(new Match(found, name, meaning));
                }
            }
        }
        Collections.sort(matches);
        for (Match match : matches) {
            List<Found> columns = named.computeIfAbsent(match.meaning.quantity(), key -> new ArrayList<>());
            if (!match.found.isAmong(columns)) {
                columns.add(match.found);
            }
        }
        List<Found> taken = new ArrayList<>();
        for (ReadOptions.Mapping mapping : options.mappings.values()) {
            taken.add(byName(mapping.column()));
        }
        for (Quantity quantity : Quantity.values()) {
            candidates.put(quantity, usable(quantity, taken));
        }
    }

    /** By heading or by name; in another letter case or spacing if that is the only match; or by number from 1. */
    Optional<Found> lookUp(String name) {
        String loose = SPACES.matcher(name).replaceAll(" ").strip();
        return first(found -> found.column.heading().equals(name))
                .or(() -> first(found -> found.name.equals(loose)))
                .or(() -> first(found -> found.name.equalsIgnoreCase(loose)
                        || SPACES.matcher(found.column.heading())
                                .replaceAll(" ")
                                .equalsIgnoreCase(loose)))
                .or(() -> first(found -> String.valueOf(found.column.position()).equals(name)));
    }

    Optional<Found> first(Predicate<Found> test) {
        for (Found found : all) {
            if (test.test(found)) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    /** The best candidate, whatever its unit. */
    Optional<Found> first(Quantity quantity) {
        return has(quantity) ? Optional.of(candidates(quantity).get(0)) : Optional.empty();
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

    private List<Found> usable(Quantity quantity, List<Found> taken) {
        ReadOptions.Mapping mapping = options.mappings.get(quantity);
        if (options.ignored.contains(quantity)) {
            return List.of();
        }
        if (mapping != null) {
            Found found = byName(mapping.column());
            return List.of(
                    mapping.unit().isEmpty() ? found : new Found(found.column, found.name, mapping.unit(), false));
        }
        List<Found> usable = new ArrayList<>();
        for (Found found : named(quantity)) {
            if (!found.isAmong(taken) && hasValues(quantity, found.column)) {
                usable.add(found);
            }
        }
        return usable;
    }

    /** Every column with one of the quantity's names, best first, even if it has no values. */
    List<Found> named(Quantity quantity) {
        return named.getOrDefault(quantity, List.of());
    }

    private boolean hasValues(Quantity quantity, Column column) {
        for (int row = 0; row < table.size(); row++) {
            if (column.isText(row)
                    || !(Double.isNaN(column.number(row)) || Converter.isCode(quantity, column.number(row)))) {
                return true;
            }
        }
        return false;
    }

    private Found understood(int index) {
        Column column = table.columns().get(index);
        Heading heading = Heading.of(column);
        boolean whole = !heading.name().equals(column.heading())
                && !format.names.of(ColumnName.of(column.heading())).isEmpty(); // As G(h).
        // Gap-filled columns end in _f too, and a flux tower's temperatures are never in Fahrenheit.
        boolean filled = heading.suffix()
                && heading.unit().equalsIgnoreCase("f")
                && Arrays.stream(column.numbers(table.size())).noneMatch(x -> x > 60 && x < 130)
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
        Column next = index + 1 < table.columns().size() ? table.columns().get(index + 1) : null;
        boolean units = next != null && next.isText(0) && next.heading().matches("(?i).*units?(#\\d+|[._]\\d+)?");
        return next != null && units && Unit.parse(next.text(0)).isPresent() ? next.text(0) : "";
    }

    /** The best candidate, passing over those whose unit shows them to be something else. */
    Optional<Found> find(Quantity quantity) {
        for (Found found : candidates(quantity)) {
            if (found.column.hasNumbers() && (found.unit.isEmpty() || quantity.accepts(found.unit))) {
                return Optional.of(found);
            }
        }
        return first(quantity);
    }

    boolean has(Quantity quantity) {
        return !candidates(quantity).isEmpty();
    }

    boolean hasAny(Quantity... quantities) {
        for (Quantity quantity : quantities) {
            if (has(quantity)) {
                return true;
            }
        }
        return false;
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
        return Rows.of(rows.length, i -> found.column.number(rows[i]));
    }
}
