package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.Limits;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.text.Numbers;

/**
 * What holds for a whole file, whichever of its rows are chosen.
 *
 * @param quantities those that a user can ask for by key
 * @param others the drivers that only refine a run, and a default that had to be lowered
 * @param explicit whether a program named the columns, so that none can have been misunderstood
 */
@SuppressWarnings("serial") // Its maps are of serializable classes.
record Contents(
        String name,
        Finder finder,
        Map<Quantity, Outcome<double[]>> quantities,
        Map<Quantity, Outcome<double[]>> others,
        Outcome<Times> times,
        Site site,
        List<Absent> absent,
        boolean explicit)
        implements Serializable {
    static Contents of(
            String name, RawTable whole, Format format, ReadOptions options, Set<String> notes, boolean fromArrays) {
        Pattern refused = format.source.refused;
        if (refused != null && refused.matcher(whole.remarksAsText() + "\n").find()) {
            throw new IllegalArgumentException(format.source.refusal);
        }
        RawTable table = oneSeries(whole, format, notes);
        Finder finder = new Finder(table, format, options, notes);
        // Each known column is held again in the model's unit, and as a driver with its times.
        Limits.checkMemory(
                20L
                        * table.size()
                        * (2 + Stream.of(Quantity.values()).filter(finder::has).count()),
                table.line(table.size() - 1));
        boolean explicit = fromArrays || format == Format.LEAFSIM;
        Outcome<Times> times =
                Outcome.of(() -> Optional.of(new Clock(finder, !explicit && Derivations.isOutdoors(finder)).times()));
        Site site = Site.of(finder);
        Derivations derivations = new Derivations(finder, site, times.value());
        Map<Quantity, Outcome<double[]>> quantities = new LinkedHashMap<>();
        Map<Quantity, Outcome<double[]>> others = new LinkedHashMap<>();
        Map<Quantity, double[]> read = new LinkedHashMap<>();
        for (Quantity quantity : Derivations.ALL) {
            Outcome<double[]> outcome = derivations.outcome(quantity);
            outcome.value().ifPresent(values -> read.put(quantity, values));
            boolean offered = Derivations.OFFERED.contains(quantity);
            // A column that has the key of a lesser driver as its name is reached by it, in the file's own unit.
            if (offered
                    ? outcome.exists()
                    : outcome.value().isPresent() && finder.lookUp(quantity.key).isEmpty()) {
                quantities.put(quantity, outcome);
            }
            if (!offered && outcome.exists()) {
                others.put(quantity, outcome);
            }
            if (!offered && !outcome.problem().isEmpty()) {
                notes.add(Drivers.unused(quantity.key, outcome.problem()));
            }
        }
        if (format != Format.LEAFSIM) {
            Screen.setWildAside(finder, read, !derivations.outdoors && read.containsKey(Quantity.A));
        }
        if (!quantities.containsKey(Quantity.DS)
                && !quantities.containsKey(Quantity.OXYGEN)
                && times.value().filter(Times::daily).isEmpty()) {
            derivations.humidity.coldDefault().ifPresent(values -> {
                others.put(Quantity.DS, new Outcome<>(values, ""));
                notes.add(
                        "There is no humidity. Where it is too cold for the default ds, that is lowered to wholly dry air's.");
            });
        }
        if (finder.has(Quantity.PPFD)
                && !finder.isMapped(Quantity.PPFD)
                && finder.lookUp("ppfd")
                        .filter(own -> !finder.find(Quantity.PPFD).equals(Optional.of(own)))
                        .isPresent()) {
            notes.add("The file's own column \"ppfd\" is reached by raw(...), texts(...) and groupBy(...).");
        }
        List<Absent> absent = explicit || quantities.containsKey(Quantity.OXYGEN)
                ? List.of()
                : Leftovers.absent(finder, quantities.keySet());
        return new Contents(name, finder, quantities, others, times, site, absent, explicit);
    }

    /** In every row, in the model's unit. Throws if the file has it, it cannot be told, and a run cannot do without it. */
    Optional<double[]> driver(Quantity quantity) {
        Outcome<double[]> lesser = others.get(quantity);
        return lesser != null && !quantity.isExtreme()
                ? lesser.value()
                : Optional.ofNullable(others.getOrDefault(quantity, quantities.get(quantity)))
                        .map(Outcome::get);
    }

    /** NEON puts the sensors of a tower one under another, and Open-Meteo the blocks of hours and of days. */
    private static RawTable oneSeries(RawTable whole, Format format, Set<String> notes) {
        RawTable table = whole;
        List<String> keys = format == Format.NEON
                ? List.of("horizontalPosition", "verticalPosition")
                : format == Format.OPEN_METEO ? List.of("section") : List.of();
        for (Column key : whole.columns()) {
            RawTable all = table;
            Optional<Column> column = all.columns().stream()
                    .filter(one -> keys.contains(key.heading()) && one.heading().equals(key.heading()))
                    .findFirst();
            List<Double> values = column.stream()
                    .flatMap(one -> IntStream.range(0, all.size()).mapToObj(one::number))
                    .filter(Double::isFinite)
                    .distinct()
                    .toList();
            if (values.size() > 1) {
                Comparator<Double> better = format == Format.NEON
                        ? Comparator.comparing(value -> key.heading().startsWith("v") ? value : -value)
                        : Comparator.comparing(value -> worth(all.where(column.orElseThrow(), value)));
                double chosen = values.stream().max(better).orElseThrow();
                notes.removeIf(note -> note.contains("groupBy(\"section\")"));
                notes.add("Only the rows with " + key.heading() + " " + Numbers.brief(chosen) + " were read: "
                        + (format == Format.NEON
                                ? "the tower's top sensor."
                                : "the finest block with light and temperature."));
                table = all.where(column.orElseThrow(), chosen);
            }
        }
        return table;
    }

    private static double worth(RawTable block) {
        Finder finder = new Finder(block, Format.OPEN_METEO, new ReadOptions(), Set.of());
        return (finder.has(Quantity.SHORTWAVE) || finder.has(Quantity.BEAM) ? 2 : 0)
                + (finder.has(Quantity.T_AIR) || finder.has(Quantity.T_MAX) ? 1 : 0)
                - 0.5 / block.size();
    }
}
