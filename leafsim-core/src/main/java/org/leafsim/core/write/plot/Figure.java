package org.leafsim.core.write.plot;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.leafsim.core.host.OptionalLibrary;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.write.AtomicFile;

/**
 * Panels above one another that share a horizontal axis.
 *
 * @param frame its size, and the range of the horizontal axis
 * @param categories names for the positions 0, 1, 2 and so on; none if the axis is a quantity
 */
public record Figure(String title, String xLabel, List<String> categories, List<Panel> panels, Frame frame) {
    private static final int LEGEND = 200;
    private static final int CATEGORY_LETTERS = 30;
    private static final Pattern LEGEND_LINE = Pattern.compile("(?s).{1,24}(?: |$)|.{24}");

    /** Points: the two lines of an axis's label, the widest of the digits, and a line of the legend. */
    private static final int LABEL = 66;

    private static final int DIGIT = 8;
    static final int LEGEND_LINE_HEIGHT = 18;

    /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xE69F00, 0x000000);

    static final int SHADE = 0xF5D76E;
    static final int BAND = 0xDADADA;

    /** How a series is drawn. A shade fills the area down to zero, and shows the light. */
    public enum Style {
        LINE,
        POINTS,
        /** Small pale points, for a line of their colour to show over. Many {@link #POINTS} are drawn so too. */
        DOTS,
        /** A thin pale line: an interval, or a guide for the eye. */
        FAINT,
        /** A grey area inside its points. */
        BAND,
        SHADE;

        boolean isMarked() {
            return this == POINTS || this == DOTS;
        }

        boolean isFilled() {
            return this == BAND || this == SHADE;
        }
    }

    /** In points. With a height of 0, each panel has its usual one. */
    public record Frame(int width, int height, List<Double> xRange) {
        public static final Frame USUAL = new Frame(900, 0, List.of());
    }

    /** A series with one of the palette's colours. */
    public record Series(String name, Style style, int colour, Points points) {
        public Series {
            style = style == Style.POINTS && points.x.length > 200 ? Style.DOTS : style;
        }

        /** Its name, broken to fit the legend. */
        List<String> lines() {
            return LEGEND_LINE
                    .matcher(name)
                    .results()
                    .map(line -> line.group().strip())
                    .toList();
        }

        int rgb() {
            int full = COLOURS.get(colour % COLOURS.size());
            // Halfway to white.
            int pale = (full >> 1 & 0x7F7F7F) + 0x808080;
            return switch (style) {
                case LINE, POINTS -> full;
                case DOTS, FAINT -> pale;
                case BAND -> BAND;
                case SHADE -> SHADE;
            };
        }
    }

    /** Series that share a unit. */
    public record Panel(String quantity, String unit, List<Series> series, List<Double> range) {
        /** Each name once. */
        List<Series> legend() {
            Set<String> seen = new HashSet<>();
            return series.stream()
                    .filter(each -> !each.name().isEmpty() && seen.add(each.name()))
                    .toList();
        }

        int usualHeight() {
            int lines = legend().stream().mapToInt(each -> each.lines().size()).sum();
            return Math.max(
                    series.stream().anyMatch(each -> each.style() == Style.SHADE) ? 120 : 230,
                    LEGEND_LINE_HEIGHT * lines);
        }

        Axis yAxis(int height) {
            if (!range.isEmpty()) {
                return Axis.covering(range.stream().mapToDouble(end -> end), Math.max(3, height / 45), false);
            }
            DoubleStream base =
                    series.stream().filter(each -> each.style() == Style.SHADE).mapToDouble(each -> 0);
            return Axis.covering(
                    DoubleStream.concat(
                            base,
                            series.stream()
                                    .flatMapToDouble(each -> each.points().ys())),
                    Math.max(3, height / 45),
                    true);
        }

        /** Points go under lines, which they would otherwise hide. */
        List<Series> inDrawingOrder() {
            List<Style> order = List.of(Style.SHADE, Style.BAND, Style.FAINT, Style.DOTS, Style.POINTS, Style.LINE);
            return series.stream()
                    .sorted(Comparator.comparingInt(each -> order.indexOf(each.style())))
                    .toList();
        }
    }

    /** The file's extension chooses PNG or SVG. */
    public void save(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".svg")) {
            AtomicFile.write(path, SvgFigure.write(this));
        } else if (name.endsWith(".png")) {
            AtomicFile.write(path, out -> out.write(OptionalLibrary.CHARTS.call(() -> PngFigure.write(this))));
        } else {
            throw new IllegalArgumentException("A plot is saved as .png or .svg, not as " + path.getFileName() + ".");
        }
    }

    /** Where the panels start: past the labels of the axes and their longest tick. XChart may tick at half steps. */
    int left(int margins) {
        return LABEL
                + DIGIT
                        * panels.stream()
                                .map(panel -> panel.yAxis(heightOf(panel, margins)))
                                .flatMapToDouble(axis ->
                                        Arrays.stream(new Axis(axis.min(), axis.max(), axis.step() / 2).ticks()))
                                .mapToInt(
                                        tick -> Math.max(5, Numbers.brief(tick).length()))
                                .max()
                                .orElseThrow();
    }

    /** Where the panels end. With no legend, they take its room. */
    int right() {
        return frame.width() - (panels.stream().allMatch(panel -> panel.legend().isEmpty()) ? 30 : LEGEND);
    }

    /** The size at which the title fits, in points. */
    int titleSize(int left) {
        return (int) Math.max(9, Math.min(16, (frame.width() - left) / (0.56 * title.length())));
    }

    /** The panels share what the margins leave of the frame's height. */
    int heightOf(Panel panel, int margins) {
        return frame.height() == 0
                ? panel.usualHeight()
                : Math.max(
                        40,
                        (frame.height() - margins)
                                * panel.usualHeight()
                                / panels.stream().mapToInt(Panel::usualHeight).sum());
    }

    String letter(Panel panel) {
        return panels.size() == 1 ? "" : "(" + (char) ('a' + panels.indexOf(panel) % 26) + ")";
    }

    /** The room under the last panel for slanted names. */
    int categoryHeight() {
        return categories.stream()
                .filter(name -> slantsCategories())
                .mapToInt(name -> 6 * Math.min(CATEGORY_LETTERS, name.length()))
                .max()
                .orElse(0);
    }

    /** With as many ticks as there is room to label, across so many points. */
    Axis xAxis(int width) {
        if (!categories.isEmpty()) {
            return new Axis(-0.5, categories.size() - 0.5, 1);
        }
        double[] values = frame.xRange().isEmpty()
                ? panels.stream()
                        .flatMap(panel -> panel.series().stream())
                        .flatMapToDouble(each -> each.points().xs())
                        .toArray()
                : frame.xRange().stream().mapToDouble(end -> end).toArray();
        int letters = Arrays.stream(
                        Axis.covering(Arrays.stream(values), 8, false).ticks())
                .mapToInt(tick -> Numbers.brief(tick).length())
                .max()
                .orElse(1);
        return Axis.covering(Arrays.stream(values), Math.max(2, Math.min(8, width / (DIGIT * (letters + 2)))), false);
    }

    /** A category's name, cut to the room that it has. */
    String category(int index) {
        String name = categories.get(index);
        return name.length() <= CATEGORY_LETTERS ? name : "…" + name.substring(name.length() - CATEGORY_LETTERS + 1);
    }

    /** Names stand upright where there is room for that. */
    boolean slantsCategories() {
        int letters = categories.stream().mapToInt(String::length).max().orElse(0);
        return letters > CATEGORY_LETTERS || DIGIT * (letters + 1) * categories.size() > right() - 2 * LABEL;
    }
}
