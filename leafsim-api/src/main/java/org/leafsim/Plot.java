package org.leafsim;

import com.google.errorprone.annotations.CheckReturnValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.write.CsvOutput;
import org.leafsim.core.write.plot.Figure;
import org.leafsim.core.write.plot.Figure.Series;
import org.leafsim.core.write.plot.Figure.Style;
import org.leafsim.core.write.plot.Points;
import org.leafsim.data.Measurements;

/** A picture with a panel for each unit, saved as PNG or SVG without a display. Immutable: each call returns a new one. */
public final class Plot {
    private static final String LIGHT = "ppfd";

    private final String title;
    private final String xLabel;

    /** What one unit of the horizontal axis is, in seconds; 0 if the axis is not a run's time. */
    private final double secondsPerUnit;

    private final List<String> categories;
    private final List<Entry> entries;

    private record Entry(String name, String unit, Style style, Points points) {}

    private Plot(String title, String xLabel, double secondsPerUnit, List<String> categories, List<Entry> entries) {
        this.categories = categories;
        this.title = title;
        this.xLabel = xLabel;
        this.secondsPerUnit = secondsPerUnit;
        this.entries = entries;
    }

    /** An empty plot against any quantity, to be given {@link #line}s and {@link #points}. */
    public static Plot against(String name, String unit) {
        return new Plot("", label(name, unit), 0, List.of(), List.of());
    }

    /** An empty plot against names, which stand at x = 0, 1, 2 and so on. */
    public static Plot against(List<String> names) {
        return new Plot("", "", 0, List.copyOf(names), List.of());
    }

    static Plot of(Result result, List<String> keys) {
        double[] seconds = result.seconds();
        double end = seconds.length == 0 ? 0 : seconds[seconds.length - 1];
        int scale = end <= 300 ? 0 : end <= 3 * 3600 ? 1 : end <= 4 * 86_400 ? 2 : 3;
        Plot plot = new Plot(
                "",
                label("time", List.of("s", "min", "h", "d").get(scale)),
                new double[] {1, 60, 3600, 86_400}[scale],
                List.of(),
                List.of());
        if (result.keys().contains(LIGHT)) {
            plot = plot.add(LIGHT, result.unit(LIGHT), Style.SHADE, plot.onAxis(seconds), result.values(LIGHT));
        }
        for (String key : keys.stream().filter(key -> !key.equals(LIGHT)).toList()) {
            plot = plot.line(key, result.unit(key), plot.onAxis(seconds), result.values(key));
        }
        return plot;
    }

    /** With a title. */
    @CheckReturnValue
    public Plot title(String text) {
        return new Plot(text, xLabel, secondsPerUnit, categories, entries);
    }

    /** With a line in the panel of its unit. Points that are not finite are left out. */
    @CheckReturnValue
    public Plot line(String name, String unit, double[] x, double[] y) {
        return add(name, unit, Style.LINE, x, y);
    }

    /** With points in the panel of their unit. */
    @CheckReturnValue
    public Plot points(String name, String unit, double[] x, double[] y) {
        return add(name, unit, Style.POINTS, x, y);
    }

    /** A result's plot with the measured values of its keys as points. A measured A is drawn for {@code uptake} too. */
    @CheckReturnValue
    public Plot with(Measurements measured) {
        if (secondsPerUnit == 0) {
            throw new IllegalStateException("Measurements go on a plot against time; add them here with points(...).");
        }
        Plot plot = this;
        Set<String> drawn = new HashSet<>();
        for (Entry entry : entries) {
            String key = entry.name.equals("uptake") ? "A" : entry.name;
            boolean comparable = measured.has(key)
                    && CsvOutput.heading("", measured.unit(key)).equals(CsvOutput.heading("", entry.unit));
            if (entry.style == Style.LINE && comparable && drawn.add(key)) {
                plot = plot.points(key + " measured", entry.unit, onAxis(measured.seconds()), measured.values(key));
            }
        }
        if (drawn.isEmpty()) {
            throw new IllegalArgumentException(
                    "The measurements have " + measured.keys() + ", and none of those is in " + this + ".");
        }
        return plot;
    }

    /** Writes a PNG or an SVG, as the path ends. Atomic. */
    public void save(Path path) {
        Map<String, List<Entry>> byUnit = new LinkedHashMap<>();
        for (Entry entry : entries) {
            // Light shares A's unit at a hundred times its size, so it has a panel of its own.
            String panel = entry.style == Style.SHADE ? "light" : "in " + entry.unit;
            byUnit.computeIfAbsent(panel, key -> new ArrayList<>()).add(entry);
        }
        if (byUnit.isEmpty()) {
            throw new IllegalStateException("The plot has nothing to draw.");
        }
        new Figure(
                        title,
                        xLabel,
                        categories,
                        byUnit.values().stream().map(Plot::panel).toList())
                .save(path);
    }

    @Override
    public String toString() {
        return "Plot[" + entries.stream().map(Entry::name).collect(Collectors.joining(", ")) + " against " + xLabel
                + "]";
    }

    private static Figure.Panel panel(List<Entry> entries) {
        List<Series> series = new ArrayList<>();
        entries.forEach(entry -> series.add(new Series(entry.name, entry.style, series.size(), entry.points)));
        String unit = entries.get(0).unit;
        return new Figure.Panel(unit.isEmpty() ? "no unit" : unit, series);
    }

    private Plot add(String name, String unit, Style style, double[] x, double[] y) {
        Entry entry = new Entry(name, unit, style, new Points(x, y));
        return entry.points.isEmpty()
                ? this
                : new Plot(
                        title,
                        xLabel,
                        secondsPerUnit,
                        categories,
                        Stream.concat(entries.stream(), Stream.of(entry)).toList());
    }

    private double[] onAxis(double[] seconds) {
        return Arrays.stream(seconds).map(time -> time / secondsPerUnit).toArray();
    }

    private static String label(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
