package org.leafsim.core.read.measure;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.leafsim.core.read.table.Limits;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.read.table.TableFile;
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
    static Contents read(Path path, ReadOptions options) throws IOException {
        Set<String> notes = new LinkedHashSet<>();
        TableFile file = TableFile.open(path, options.charset);
        Optional<Format> ofText = file.opening().flatMap(Format::ofOpening);
        RawTable table = file.read(options.hints(ofText.flatMap(Format::layout).orElse(null)), notes);
        Format format = (file.opening().isPresent() ? ofText : Format.ofOpening(table.remarksAsText()))
                .orElseGet(() -> Columns.recognise("having", table, Format.TABLE));
        if (format.is("refuse")
                && format.find("refuse", table.remarksAsText() + "\n").isPresent()) {
            throw new IllegalArgumentException(format.said("refuse", 2));
        }
        RawTable series = table;
        for (Row rule : format.all("series")) {
            series = oneSeries(series, format, rule, notes);
        }
        return of(
                String.valueOf(path.getFileName()),
                new Finder(Columns.of(series, format), options, notes),
                format.isOwn());
    }

    static Contents of(String name, Finder finder, boolean explicit) {
        Set<String> notes = finder.notes;
        // Each known column is held again in the model's unit, and as a driver with its times.
        long known = Stream.of(Quantity.values()).filter(finder::has).count();
        Limits.checkMemory(20 * (2 + known) * finder.table.size(), finder.table.line(finder.table.size() - 1));
        Outcome<Times> times =
                Outcome.of(() -> Optional.of(new Clock(finder, !explicit && Derivations.isOutdoors(finder)).times()));
        Site site = Site.of(finder);
        Derivations derivations = new Derivations(finder, site, times.value());
        Map<Quantity, Outcome<double[]>> all = new LinkedHashMap<>();
        Map<Quantity, double[]> read = new LinkedHashMap<>();
        Set<Quantity> offered = new LinkedHashSet<>();
        for (Quantity quantity : Derivations.ALL) {
            Outcome<double[]> outcome = derivations.outcome(quantity);
            if (outcome.exists()) {
                all.put(quantity, outcome);
                outcome.value().ifPresent(values -> read.put(quantity, values));
                // A column that has a lesser driver's key as its name is reached by that.
                if (Quantity.OFFERED.contains(quantity)
                        || (read.containsKey(quantity)
                                && finder.columns.lookUp(quantity.key).isEmpty())) {
                    offered.add(quantity);
                } else if (!read.containsKey(quantity)) {
                    notes.add(Drivers.unused(quantity.key, outcome.problem()));
                }
            }
        }
        if (!finder.format.isOwn()) {
            Screen.setWildAside(finder, read, !derivations.outdoors && read.containsKey(Quantity.A));
        }
        boolean leaf = !offered.contains(Quantity.OXYGEN);
        if (leaf
                && !offered.contains(Quantity.DS)
                && times.value().filter(Times::daily).isEmpty()) {
            Outcome.of(new Humidity(derivations)::coldDefault)
                    .value()
                    .ifPresent(ds -> all.put(Quantity.DS, new Outcome<>(ds, "")));
        }
        Optional<Found> light = finder.find(Quantity.PPFD).filter(found -> !finder.isMapped(Quantity.PPFD));
        if (light.isPresent()
                && !finder.columns.lookUp("ppfd").orElse(light.get()).equals(light.get())) {
            notes.add("The file's own column \"ppfd\" is reached by raw(...), texts(...) and groupBy(...).");
        }
        List<Absent> absent = leaf && !explicit ? Leftovers.absent(finder, offered) : List.of();
        return new Contents(name, finder, all, offered, times, site, absent, explicit);
    }

    /** In every row, in the model's unit. Throws if the file has it, it cannot be told, and a run cannot do without it. */
    Optional<double[]> driver(Quantity quantity) {
        Outcome<double[]> outcome = all.getOrDefault(quantity, new Outcome<>(null, ""));
        return quantity.isNeeded() ? outcome.required() : outcome.value();
    }

    /** Some sources put the sensors of a tower, or the blocks of hours and of days, one under another. */
    private static RawTable oneSeries(RawTable table, Format format, Row rule, Set<String> notes) {
        Map<Double, int[]> series = table.groups(rule.cell(1));
        if (series.size() < 2) {
            return table;
        }
        Map.Entry<Double, int[]> best =
                Collections.max(series.entrySet(), Comparator.comparingDouble(one -> switch (rule.cell(2)) {
                    case "least" -> -one.getKey();
                    case "greatest" -> one.getKey();
                    default ->
                        fullness(new Finder(
                                Columns.of(table.only(one.getValue()), format), new ReadOptions(), Set.of()));
                }));
        notes.removeIf(note -> note.contains("groupBy(\"section\")"));
        notes.add("Only the rows with " + rule.cell(1) + " " + Numbers.brief(best.getKey()) + " were read: "
                + rule.cell(3) + ".");
        return table.only(best.getValue());
    }

    private static double fullness(Finder block) {
        return (block.has(Quantity.SHORTWAVE, Quantity.BEAM) ? 2 : 0)
                + (block.has(Quantity.T_AIR, Quantity.T_MAX) ? 1 : 0)
                - 0.5 / block.table.size();
    }
}
