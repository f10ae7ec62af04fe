package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leafsim.core.read.table.Limits;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.text.Numbers;

/**
 * What holds for a whole file, whichever of its rows are chosen.
 *
 * @param all what the file has or should have, and a default that had to be lowered
 * @param offered those that a user can ask for by key
 * @param explicit whether a program named the columns, so that none can have been misunderstood
 */
@SuppressWarnings("serial") // Its maps are of serializable classes.
record Contents(
        String name,
        Finder finder,
        Map<Quantity, Outcome<double[]>> all,
        Set<Quantity> offered,
        Outcome<Times> times,
        Site site,
        List<Absent> absent,
        boolean explicit)
        implements Serializable {
    static Contents of(
            String name, RawTable whole, Format format, ReadOptions options, Set<String> notes, boolean fromArrays) {
        if (format.is("refuse")
                && format.find("refuse", whole.remarksAsText() + "\n").isPresent()) {
            throw new IllegalArgumentException(format.said("refuse", 2));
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
        Map<Quantity, Outcome<double[]>> all = new LinkedHashMap<>();
        Map<Quantity, double[]> read = new LinkedHashMap<>();
        Set<Quantity> offered = new LinkedHashSet<>();
        for (Quantity quantity : Derivations.ALL) {
            Outcome<double[]> outcome = derivations.outcome(quantity);
            if (!outcome.exists()) {
                continue;
            }
            all.put(quantity, outcome);
            outcome.value().ifPresent(values -> read.put(quantity, values));
            if (Quantity.OFFERED.contains(quantity)) {
                offered.add(quantity);
            } else if (outcome.value().isEmpty()) {
                notes.add(Drivers.unused(quantity.key, outcome.problem()));
            } else if (finder.lookUp(quantity.key)
                    .isEmpty()) { // A column that has its key as a name is reached by that.
                offered.add(quantity);
            }
        }
        if (format != Format.LEAFSIM) {
            Screen.setWildAside(finder, read, !derivations.outdoors && read.containsKey(Quantity.A));
        }
        if (!offered.contains(Quantity.DS)
                && !offered.contains(Quantity.OXYGEN)
                && times.value().filter(Times::daily).isEmpty()) {
            derivations.humidity.coldDefault().ifPresent(values -> {
                all.put(Quantity.DS, new Outcome<>(values, ""));
                notes.add(
                        "There is no humidity. Where it is too cold for the default ds, that is lowered to wholly dry air's.");
            });
        }
        Optional<Finder.Found> own = finder.lookUp("ppfd");
        Optional<Finder.Found> light = finder.find(Quantity.PPFD);
        if (own.isPresent()
                && light.isPresent()
                && !finder.isMapped(Quantity.PPFD)
                && !own.get().column().equals(light.get().column())) {
            notes.add("The file's own column \"ppfd\" is reached by raw(...), texts(...) and groupBy(...).");
        }
        List<Absent> absent =
                explicit || offered.contains(Quantity.OXYGEN) ? List.of() : Leftovers.absent(finder, offered);
        return new Contents(name, finder, all, offered, times, site, absent, explicit);
    }

    /** In every row, in the model's unit. Throws if the file has it, it cannot be told, and a run cannot do without it. */
    Optional<double[]> driver(Quantity quantity) {
        Outcome<double[]> outcome = all.getOrDefault(quantity, new Outcome<>(null, ""));
        return quantity.isNeeded() ? outcome.required() : outcome.value();
    }

    /** NEON puts the sensors of a tower one under another, and Open-Meteo the blocks of hours and of days. */
    private static RawTable oneSeries(RawTable whole, Format format, Set<String> notes) {
        String top = "the tower's top sensor.";
        return switch (format) {
            case NEON ->
                best(
                        best(whole, "horizontalPosition", value -> -value, top, notes),
                        "verticalPosition",
                        value -> value,
                        top,
                        notes);
            case OPEN_METEO ->
                best(
                        whole,
                        "section",
                        value -> worth(whole.where("section", value)),
                        "the finest block with light and temperature.",
                        notes);
            default -> whole;
        };
    }

    /** The rows whose number under this heading is worth the most. */
    private static RawTable best(
            RawTable table, String heading, Function<Double, Double> worth, String which, Set<String> notes) {
        List<Double> values = Arrays.stream(table.numbers(heading))
                .filter(Double::isFinite)
                .boxed()
                .distinct()
                .toList();
        if (values.size() < 2) {
            return table;
        }
        double chosen = Collections.max(values, Comparator.comparing(worth));
        notes.removeIf(note -> note.contains("groupBy(\"section\")"));
        notes.add("Only the rows with " + heading + " " + Numbers.brief(chosen) + " were read: " + which);
        return table.where(heading, chosen);
    }

    private static double worth(RawTable block) {
        Finder finder = new Finder(block, Format.OPEN_METEO, new ReadOptions(), Set.of());
        return (finder.hasAny(Quantity.SHORTWAVE, Quantity.BEAM) ? 2 : 0)
                + (finder.hasAny(Quantity.T_AIR, Quantity.T_MAX) ? 1 : 0)
                - 0.5 / block.size();
    }
}
