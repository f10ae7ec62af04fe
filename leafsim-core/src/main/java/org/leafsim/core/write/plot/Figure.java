package org.leafsim.core.write.plot;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.leafsim.core.host.OptionalLibrary;
import org.leafsim.core.write.AtomicFile;

/**
 * Panels above one another that share a horizontal axis.
 *
 * @param categories names for the positions 0, 1, 2 and so on; none if the axis is a quantity
 */
public record Figure(String title, String xLabel, List<String> categories, List<Panel> panels) {
    static final int WIDTH = 900;
    static final int LEFT = 96;

    /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xE69F00, 0x000000);

    static final int SHADE = 0xF5D76E;

    /** How a series is drawn. A shade fills the area down to zero, and shows the light. */
    public enum Style {
        LINE,
        POINTS,
        SHADE
    }

    /** A series with one of the palette's colours. */
    public record Series(String name, Style style, int colour, Points points) {
        int rgb() {
            return style == Style.SHADE ? SHADE : COLOURS.get(colour % COLOURS.size());
        }
    }

    /** Series that share a unit. */
    public record Panel(String yLabel, List<Series> series) {
        int height() {
            return series.stream().allMatch(each -> each.style() == Style.SHADE) ? 120 : 230;
        }

        Axis yAxis() {
            DoubleStream base =
                    series.stream().filter(each -> each.style() == Style.SHADE).mapToDouble(each -> 0);
            return Axis.covering(
                    DoubleStream.concat(
                            base,
                            series.stream()
                                    .flatMapToDouble(each -> each.points().ys())),
                    height() / 45,
                    true);
        }

        /** Points go under lines, which they would otherwise hide. */
        List<Series> inDrawingOrder() {
            return series.stream()
                    .sorted(Comparator.comparing(Series::style).reversed())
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

    /** The room under the last panel for slanted names. */
    int categoryHeight() {
        return categories.stream()
                .mapToInt(name -> 6 * Math.min(30, name.length()))
                .max()
                .orElse(0);
    }

    Axis xAxis() {
        if (!categories.isEmpty()) {
            return new Axis(-0.5, categories.size() - 0.5, 1);
        }
        return Axis.covering(
                panels.stream()
                        .flatMap(panel -> panel.series().stream())
                        .flatMapToDouble(each -> each.points().xs()),
                8,
                false);
    }
}
