package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.Limits;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/**
 * What holds for a whole file, whichever of its rows are chosen.
 *
 * @param quantities those that a user can ask for by key
 * @param air the drivers that only refine a run
 * @param explicit whether a program named the columns, so that none can have been misunderstood
 */
@SuppressWarnings("serial") // Its maps are of serializable classes.
record Contents(
        String name,
        Finder finder,
        double maxGap,
        Map<Quantity, Outcome<double[]>> quantities,
        Map<Quantity, double[]> air,
        Outcome<Times> times,
        Site site,
        boolean outdoors,
        boolean explicit)
        implements Serializable {
    static Contents of(
            String name, RawTable table, Format format, ReadOptions options, Set<String> notes, boolean fromArrays) {
        Pattern refused = format.source.refused;
        if (refused != null && refused.matcher(table.remarksAsText()).find()) {
            throw new IllegalArgumentException(format.source.refusal);
        }
        Finder finder = new Finder(table, format, options, notes);
        // Each known column is held again in the model's unit, and as a driver with its times.
        Limits.checkMemory(
                20L
                        * table.size()
                        * (2
                                + Stream.of(Quantity.values())
                                        .filter(quantity ->
                                                finder.find(quantity).isPresent())
                                        .count()),
                table.line(table.size() - 1));
        boolean oneDay = table.size() == 1 && finder.find(Quantity.T_MAX).isPresent();
        Outcome<Times> times = Outcome.of(() -> Optional.of(new Clock(finder).times())
                .map(one -> oneDay
                        ? new Times(one.seconds(), one.origin(), Stamp.DAY, one.stamping(), one.column())
                        : one));
        Derivations derivations = new Derivations(
                finder, new Converter(finder, times.value().map(Times::interval).orElse(Double.NaN)));
        Map<Quantity, Outcome<double[]>> quantities = new LinkedHashMap<>();
        for (Quantity quantity : Derivations.OFFERED) {
            Outcome<double[]> outcome = Outcome.of(() -> derivations.derive(quantity));
            if (outcome.exists()) {
                quantities.put(quantity, outcome);
            }
        }
        Map<Quantity, double[]> air = new LinkedHashMap<>();
        for (Quantity quantity : Derivations.AIR) {
            Outcome<double[]> outcome = Outcome.of(() -> derivations.derive(quantity));
            outcome.value().ifPresent(values -> air.put(quantity, values));
            if (!outcome.problem().isEmpty()) {
                notes.add(Drivers.unused(quantity.key, outcome.problem()));
            }
        }
        if (format != Format.LEAFSIM) {
            Map<Quantity, double[]> all = new LinkedHashMap<>();
            quantities.forEach((quantity, outcome) -> outcome.value().ifPresent(values -> all.put(quantity, values)));
            all.putAll(air);
            WildRows.setAside(all, table, notes);
        }
        // A column that has such a key as its name is reached by it, in the file's own unit.
        air.forEach((quantity, values) -> {
            if (finder.lookUp(quantity.key).isEmpty()) {
                quantities.put(quantity, new Outcome<>(values, ""));
            }
        });
        if (!finder.lookUp("ppfd").equals(finder.find(Quantity.PPFD))
                && finder.lookUp("ppfd").isPresent()
                && finder.find(Quantity.PPFD).isPresent()
                && !finder.isMapped(Quantity.PPFD)) {
            notes.add("The file's own column \"ppfd\" is reached by raw(...), texts(...) and groupBy(...).");
        }
        return new Contents(
                name,
                finder,
                options.maxGap,
                quantities,
                air,
                times,
                Site.of(finder),
                derivations.outdoors(),
                fromArrays || format == Format.LEAFSIM);
    }

    /** All, but where the sensors of a tower stand one under another as rows, only the top one's. */
    int[] rows() {
        int[] rows = IntStream.range(0, finder.table.size()).toArray();
        for (String position :
                finder.format == Format.NEON ? List.of("horizontalPosition", "verticalPosition") : List.<String>of()) {
            Optional<Column> column = finder.lookUp(position).map(Found::column);
            double[] values = Arrays.stream(rows)
                    .mapToDouble(row -> column.map(cells -> cells.number(row)).orElse(0.0))
                    .toArray();
            double chosen = Rows.quantile(values, position.startsWith("v") ? 1 : 0);
            if (Arrays.stream(values).anyMatch(value -> Math.abs(value - chosen) > 0)) {
                finder.notes.add("Only the rows with " + position + " " + Numbers.brief(chosen)
                        + " were read: the tower's top sensor.");
                rows = Arrays.stream(rows)
                        .filter(row -> column.orElseThrow().number(row) == chosen)
                        .toArray();
            }
        }
        return rows;
    }

    /** In every row, in the model's unit. Throws if the file has it and it cannot be told. */
    Optional<double[]> values(Quantity quantity) {
        return Optional.ofNullable(air.get(quantity))
                .or(() -> Optional.ofNullable(quantities.get(quantity)).map(Outcome::get));
    }
}
