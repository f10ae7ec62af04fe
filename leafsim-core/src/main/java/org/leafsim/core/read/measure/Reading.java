package org.leafsim.core.read.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.read.table.RawTable;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.read.table.TableFile;
import org.leafsim.core.text.Numbers;

/** Where reading begins: it settles the format and the series, and hands the table on. */
public final class Reading {
    /** mM. Anything more can only be the air's CO2, in µmol mol⁻¹. */
    private static final double MOST_DISSOLVED_CO2 = 2;

    private Reading() {}

    public static Contents ofFile(Path path, ReadOptions options) throws IOException {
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
        return Contents.of(
                String.valueOf(path.getFileName()),
                new Finder(Columns.of(series, format), options, notes),
                format.isOwn());
    }

    /** From numbers that are in the model's units already. */
    public static Contents ofArrays(double[] seconds, Map<String, double[]> values) {
        if (seconds.length == 0) {
            throw new IllegalArgumentException("Measurements need at least one row.");
        }
        ReadOptions options = new ReadOptions();
        options.map("seconds", "seconds", "s");
        List<Column> columns = new ArrayList<>(List.of(Column.of("seconds", "s", 1, seconds)));
        new TreeMap<>(values).forEach((key, series) -> {
            if (series.length != seconds.length) {
                throw new IllegalArgumentException(
                        key + " has " + series.length + " values for " + seconds.length + " times.");
            }
            boolean known = key.matches("gbw|wind|diffuseShare")
                    || Quantity.among(Quantity.OFFERED, key).isPresent();
            String unit = known ? Quantity.withKey(key).unit.symbol : "";
            columns.add(Column.of(key, unit, columns.size() + 1, series));
        });
        // Two of the model's keys are also what files call other things.
        if (values.containsKey("gs") && !values.containsKey("gsw")) {
            options.map("gsc", "gs", "mol m-2 s-1");
        }
        double[] co2 = values.containsKey("ca") ? null : values.get("co2");
        if (co2 != null && Arrays.stream(co2).noneMatch(x -> x > MOST_DISSOLVED_CO2)) {
            options.ignore("ca");
        }
        RawTable table =
                new RawTable(columns, IntStream.rangeClosed(1, seconds.length).toArray(), List.of());
        Format format = Columns.recognise("having", table, Format.TABLE);
        return Contents.of("arrays", new Finder(Columns.of(table, format), options, new LinkedHashSet<>()), true);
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
