package org.leafsim;

import com.google.errorprone.annotations.CheckReturnValue;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.leafsim.core.write.plot.Figure;
import org.leafsim.core.write.plot.Figure.Style;
import org.leafsim.core.write.plot.Points;
import org.leafsim.core.write.plot.Sketch;
import org.leafsim.core.write.plot.Sketch.Entry;
import org.leafsim.core.write.plot.Words;
import org.leafsim.data.Measurements;

/**
 * A picture with a panel for each unit, saved as PNG or SVG without a display. Immutable: each call returns a new one.
 *
 * <pre>{@code
 * wildType.plot("A", "gsw").label("wild type").with("fast stomata", mutant).size(700, 500).save("induction.svg");
 * }</pre>
 *
 * <p>On a plot against time, every x is given in seconds. The axis is drawn in seconds, minutes, hours or days, whichever suits.
 */
public final class Plot {
    private static final String LIGHT = "ppfd";

    private final Sketch sketch;

    private Plot(Sketch sketch) {
        this.sketch = sketch;
    }

    /** An empty plot against any quantity, to be given {@link #line}s and {@link #points}. */
    public static Plot against(String name, String unit) {
        return new Plot(Sketch.against(name, unit, List.of()));
    }

    /** An empty plot against names, which stand at x = 0, 1, 2 and so on. */
    public static Plot against(List<String> names) {
        return new Plot(Sketch.against("", "", names));
    }

    static Plot of(Result result, List<String> keys) {
        Plot plot = against("time", "s");
        if (result.keys().contains(LIGHT)) {
            plot = new Plot(plot.sketch.withLight(result.seconds(), result.values(LIGHT)));
        }
        for (String key : keys) {
            // Light that was asked for is drawn even if it is constant.
            if (!key.equals(LIGHT)
                    || plot.sketch.entries().stream()
                            .noneMatch(entry -> entry.key().equals(LIGHT))) {
                plot = new Plot(plot.sketch.with(new Entry(
                        key,
                        "",
                        Words.of(key),
                        result.unit(key),
                        key.equals(LIGHT) ? "light" : "",
                        Style.LINE,
                        new Points(result.seconds(), result.values(key)))));
            }
        }
        return plot;
    }

    /** With a title. */
    @CheckReturnValue
    public Plot title(String text) {
        return new Plot(sketch.titled(text));
    }

    /**
     * This wide and high, in points; a PNG has two pixels to the point. It is 900 wide unless set, and as high as its panels need.
     *
     * @since 0.2
     */
    @CheckReturnValue
    public Plot size(int width, int height) {
        if (Math.min(width - 200, height) < 200 || Math.max(width, height) > 4000) {
            throw new IllegalArgumentException(
                    "A plot is 400 to 4000 points wide and 200 to 4000 high, not " + width + " by " + height + ".");
        }
        return new Plot(sketch.in(new Figure.Frame(width, height, sketch.frame().xRange())));
    }

    /**
     * With the horizontal axis from one value to another; in seconds, if it is time.
     *
     * @since 0.2
     */
    @CheckReturnValue
    public Plot xRange(double from, double to) {
        return new Plot(sketch.in(
                new Figure.Frame(sketch.frame().width(), sketch.frame().height(), range(from, to))));
    }

    /**
     * With the panel that has this key or series from one value to another.
     *
     * @since 0.2
     */
    @CheckReturnValue
    public Plot yRange(String key, double from, double to) {
        return new Plot(sketch.withRange(key, range(from, to)));
    }

    /** With a line in the panel of its unit. Against time, x is in seconds. Points that are not finite are left out. */
    @CheckReturnValue
    public Plot line(String name, String unit, double[] x, double[] y) {
        return add(name, unit, Style.LINE, x, y);
    }

    /** With points in the panel of their unit. Against time, x is in seconds. */
    @CheckReturnValue
    public Plot points(String name, String unit, double[] x, double[] y) {
        return add(name, unit, Style.POINTS, x, y);
    }

    /**
     * A result's plot with a label for its own run, as {@link #with(String, Result)} gives one to each other.
     *
     * @since 0.3
     */
    @CheckReturnValue
    public Plot label(String label) {
        if (sketch.lines().isEmpty()) {
            throw new IllegalStateException("Only a run's plot takes a label, and " + this + " has no run.");
        }
        return new Plot(sketch.labelled(label));
    }

    /**
     * A result's plot with the same keys of another run, under a label. If that run had another light, it is drawn too.
     *
     * @since 0.2
     */
    @CheckReturnValue
    public Plot with(String label, Result other) {
        Sketch more = sketch;
        for (Entry line : sketch.lines()) {
            more = more.with(new Entry(
                    line.key(),
                    label,
                    Words.of(line.key()) + ", " + label,
                    line.unit(),
                    line.panel(),
                    Style.LINE,
                    new Points(other.seconds(), other.values(line.key()))));
        }
        if (other.keys().contains(LIGHT)) {
            more = more.withLight(label, other.seconds(), other.values(LIGHT));
        }
        return new Plot(more);
    }

    /**
     * A result's plot with the measured values of its keys.
     *
     * @deprecated Use {@link Measurements#over}, which gives the same.
     */
    @Deprecated(since = "0.3")
    @SuppressWarnings("InlineMeSuggester")
    @CheckReturnValue
    public Plot with(Measurements measured) {
        return measured.over(this);
    }

    /**
     * Writes a PNG or an SVG, as the path ends. Atomic.
     *
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public void save(Path path) {
        sketch.figure().save(path);
    }

    /**
     * The same, with the path as text.
     *
     * @since 0.2
     */
    public void save(String path) {
        save(Path.of(path));
    }

    @Override
    public String toString() {
        Figure figure = sketch.entries().isEmpty() ? null : sketch.figure();
        return "Plot[" + sketch.entries().stream().map(Entry::key).distinct().collect(Collectors.joining(", "))
                + " against " + (figure == null ? sketch.xName() : figure.xLabel()) + "]";
    }

    /** It takes the axis of a series with its unit, if there is one. */
    private Plot add(String name, String unit, Style style, double[] x, double[] y) {
        String key = sketch.entries().stream()
                .filter(entry -> entry.panel().isEmpty()
                        && entry.unit().equals(unit)
                        && Words.of(name).equals(name))
                .map(Entry::key)
                .findFirst()
                .orElse(name);
        return new Plot(sketch.with(new Entry(key, name, Words.of(name), unit, "", style, new Points(x, y))));
    }

    private static List<Double> range(double from, double to) {
        if (!(from < to && Double.isFinite(to - from))) {
            throw new IllegalArgumentException(
                    "A range goes from a lower to a higher value, not from " + from + " to " + to + ".");
        }
        return List.of(from, to);
    }

    /** For {@code internal.Bridge}, as is {@code of}. */
    Sketch core() {
        return sketch;
    }

    static Plot of(Sketch core) {
        return new Plot(core);
    }
}
