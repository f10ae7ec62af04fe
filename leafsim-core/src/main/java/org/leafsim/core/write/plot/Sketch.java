package org.leafsim.core.write.plot;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.text.Rows;
import org.leafsim.core.text.Suggestions;

/**
 * What a plot is to show, before it is laid out in panels. Immutable.
 *
 * @param xUnit "s" with the name "time" makes an axis that is drawn in s, min, h or d, whichever suits
 * @param ranges by the key whose panel has it
 */
public record Sketch(
        String title,
        String xName,
        String xUnit,
        List<String> categories,
        List<Entry> entries,
        Figure.Frame frame,
        Map<String, List<Double>> ranges) {
    /** An axis has room for this many letters. */
    private static final int AXIS_LETTERS = 30;

    /**
     * One series.
     *
     * @param key the quantity, which names the axis
     * @param whose the run or the curve; series with the same key and owner have one colour
     * @param legend empty for none
     * @param panel series with the same unit and this text share one
     */
    public record Entry(
            String key, String whose, String legend, String unit, String panel, Figure.Style style, Points points) {}

    public static Sketch against(String name, String unit, List<String> categories) {
        return new Sketch("", name, unit, List.copyOf(categories), List.of(), Figure.Frame.USUAL, Map.of());
    }

    public boolean inTime() {
        return xName.equals("time") && xUnit.equals("s");
    }

    public Sketch titled(String text) {
        return new Sketch(text, xName, xUnit, categories, entries, frame, ranges);
    }

    public Sketch in(Figure.Frame other) {
        return new Sketch(title, xName, xUnit, categories, entries, other, ranges);
    }

    public Sketch withRange(String key, List<Double> range) {
        List<String> keys = entries.stream().map(Entry::key).distinct().toList();
        if (!keys.contains(key)) {
            throw Suggestions.unknown("series", key, keys);
        }
        Map<String, List<Double>> more = new HashMap<>(ranges);
        more.put(key, range);
        return new Sketch(title, xName, xUnit, categories, entries, frame, more);
    }

    public Sketch with(Entry entry) {
        return entry.points.isEmpty()
                ? this
                : new Sketch(
                        title,
                        xName,
                        xUnit,
                        categories,
                        Stream.concat(entries.stream(), Stream.of(entry)).toList(),
                        frame,
                        ranges);
    }

    /** Light shares A's unit at a hundred times its size, so it has a panel of its own; and none if it is constant. */
    public Sketch withLight(double[] x, double[] ppfd) {
        return varies(ppfd)
                ? with(new Entry("ppfd", "", "", "µmol m⁻² s⁻¹", "light", Figure.Style.SHADE, new Points(x, ppfd)))
                : this;
    }

    /** With another run's light as a line, unless it is constant or already shown. */
    public Sketch withLight(String whose, double[] x, double[] ppfd) {
        Points light = new Points(x, ppfd);
        return varies(ppfd)
                        && entries.stream()
                                .noneMatch(entry -> entry.key.equals("ppfd") && entry.points.agreesWith(light))
                ? with(new Entry("ppfd", whose, "light, " + whose, "µmol m⁻² s⁻¹", "light", Figure.Style.LINE, light))
                : this;
    }

    /** With a label in the legends of the lines that belong to no named run. */
    public Sketch labelled(String label) {
        List<Entry> named = entries.stream()
                .map(entry -> entry.style == Figure.Style.LINE && entry.whose.isEmpty()
                        ? new Entry(
                                entry.key,
                                "",
                                Words.of(entry.key) + ", " + label,
                                entry.unit,
                                entry.panel,
                                entry.style,
                                entry.points)
                        : entry)
                .toList();
        return new Sketch(title, xName, xUnit, categories, named, frame, ranges);
    }

    /** The first run's lines, to which other runs and measurements are added. */
    public List<Entry> lines() {
        if (!inTime()) {
            throw new IllegalStateException(
                    "Runs and measurements go on a plot against time; add them here with line(...) or points(...).");
        }
        return entries.stream()
                .filter(entry ->
                        entry.style() == Figure.Style.LINE && entry.whose().isEmpty())
                .toList();
    }

    public Figure figure() {
        if (entries.isEmpty()) {
            throw new IllegalStateException("The plot has nothing to draw.");
        }
        double end = frame.xRange().isEmpty()
                ? entries.stream()
                        .mapToDouble(entry -> entry.points.lastX())
                        .max()
                        .orElse(0)
                : frame.xRange().get(1) - frame.xRange().get(0);
        int scale = !inTime() || end <= 300 ? 0 : end <= 3 * 3600 ? 1 : end <= 4 * 86_400 ? 2 : 3;
        double seconds = new double[] {1, 60, 3600, 86_400}[scale];
        String unit = inTime() ? List.of("s", "min", "h", "d").get(scale) : xUnit;
        Map<List<String>, List<Entry>> panels = entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> List.of(entry.panel, entry.unit), LinkedHashMap::new, Collectors.toList()));
        return new Figure(
                title,
                Words.of(xName) + (unit.isEmpty() ? "" : " (" + unit + ")"),
                categories,
                panels.values().stream().map(own -> panel(own, seconds)).toList(),
                new Figure.Frame(
                        frame.width(),
                        frame.height(),
                        frame.xRange().stream().map(x -> x / seconds).toList()));
    }

    private static boolean varies(double[] ppfd) {
        return Rows.quantile(ppfd, 1) - Rows.quantile(ppfd, 0) > 0.02 * Rows.quantile(ppfd, 1);
    }

    private Figure.Panel panel(List<Entry> own, double seconds) {
        List<List<String>> owners = own.stream()
                .map(entry -> List.of(entry.key, entry.whose))
                .distinct()
                .toList();
        String quantities =
                own.stream().map(entry -> Words.of(entry.key)).distinct().collect(Collectors.joining(", "));
        // A user's series lends its name to the axis, which is wrong for the others there.
        boolean borrowed = owners.size() > 1 && quantities.equals(own.get(0).whose);
        return new Figure.Panel(
                quantities.length() <= AXIS_LETTERS && !borrowed ? quantities : "",
                own.get(0).unit.isEmpty() ? "" : "(" + own.get(0).unit + ")",
                own.stream()
                        .map(entry -> new Figure.Series(
                                entry.legend,
                                entry.style,
                                owners.indexOf(List.of(entry.key, entry.whose)),
                                entry.points.over(seconds)))
                        .toList(),
                own.stream()
                        .map(entry -> ranges.get(entry.key))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(List.of()));
    }
}
