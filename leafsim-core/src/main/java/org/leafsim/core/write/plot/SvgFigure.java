package org.leafsim.core.write.plot;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.write.Xml;
import org.leafsim.core.write.plot.Figure.Panel;
import org.leafsim.core.write.plot.Figure.Series;

/** Writes a figure as SVG, with its text as editable text. XChart's own SVG needs an LGPL library and outlines it. */
final class SvgFigure {

    private static final int GAP = 18;

    private final Xml xml = new Xml();
    private final Figure figure;
    private final Axis xAxis;
    private final int margins;
    private final int left;
    private final int width;

    private SvgFigure(Figure figure) {
        this.figure = figure;
        margins = top(figure) + GAP * figure.panels().size() + 34 + figure.categoryHeight();
        left = figure.left(margins);
        width = figure.right() - left;
        xAxis = figure.xAxis(width);
    }

    static String write(Figure figure) {
        SvgFigure svg = new SvgFigure(figure);
        svg.figure();
        return svg.xml.toString();
    }

    private static int top(Figure figure) {
        return figure.title().isEmpty() ? GAP : 44;
    }

    private void figure() {
        int top = top(figure);
        int height = Math.max(
                figure.frame().height(),
                margins
                        + figure.panels().stream()
                                .mapToInt(panel -> figure.heightOf(panel, margins))
                                .sum());
        xml.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                figure.frame().width(),
                "height",
                height,
                "viewBox",
                "0 0 " + figure.frame().width() + " " + height,
                "font-family",
                "sans-serif",
                "font-size",
                13);
        xml.empty("rect", "width", "100%", "height", "100%", "fill", "white");
        text(figure.title(), "x", x(xAxis.min()), "y", 26, "font-size", figure.titleSize(left));
        for (Panel panel : figure.panels()) {
            panel(panel, top, figure.heightOf(panel, margins));
            text(figure.letter(panel), "x", 4, "y", top + 4);
            top += figure.heightOf(panel, margins) + GAP;
        }
        for (double tick : xAxis.ticks()) {
            String label = figure.categories().isEmpty() ? Numbers.brief(tick) : figure.category((int) tick);
            if (!figure.slantsCategories()) {
                text(label, "x", x(tick), "y", top, "text-anchor", "middle");
            } else {
                String slant = "translate(" + x(tick) + " " + (top - 6) + ") rotate(-45)";
                text(label, "transform", slant, "text-anchor", "end");
            }
        }
        text(figure.xLabel(), "x", left + width / 2, "y", height - 12, "text-anchor", "middle");
        xml.close();
    }

    private void panel(Panel panel, int top, int tall) {
        Axis axis = panel.yAxis(tall);
        DoubleFunction<String> y = value -> Numbers.rounded(top + tall * (1 - axis.share(value)), 5);
        for (double tick : axis.ticks()) {
            xml.empty("path", "d", "M" + left + " " + y.apply(tick) + "h" + width, "stroke", "#e4e4e4");
            text(Numbers.brief(tick), "x", left - 6, "y", y.apply(tick), "dy", 4, "text-anchor", "end");
        }
        for (double tick : xAxis.ticks()) {
            xml.empty("path", "d", "M" + x(tick) + " " + top + "v" + tall, "stroke", "#e4e4e4");
        }
        xml.element(
                "clipPath",
                () -> xml.empty("rect", "x", left - 4, "y", top - 4, "width", width + 8, "height", tall + 8),
                "id",
                "panel" + top);
        xml.open("g", "clip-path", "url(#panel" + top + ")");
        for (Series series : panel.inDrawingOrder()) {
            Points points = series.points();
            StringJoiner path = new StringJoiner(series.style().isMarked() ? "h0M" : "L", "M", "h0");
            for (int i = 0; i < points.x.length; i++) {
                path.add(x(points.x[i]) + " " + y.apply(points.y[i]));
            }
            draw(
                    series,
                    path + (series.style() == Figure.Style.SHADE ? "V" + y.apply(0) + "H" + x(points.x[0]) + "Z" : ""));
        }
        xml.close();
        xml.empty("rect", "x", left, "y", top, "width", width, "height", tall, "fill", "none", "stroke", "#555");
        for (int row = 0; row < 2; row++) {
            text(
                    row == 0 ? panel.quantity() : panel.unit(),
                    "transform",
                    "translate(" + (22 + 16 * row) + " " + (top + tall / 2) + ") rotate(-90)",
                    "text-anchor",
                    "middle");
        }
        int line = top + 10;
        for (Series series : panel.legend()) {
            String sample =
                    switch (series.style()) {
                        case LINE, FAINT -> "m-8 0h16";
                        case POINTS, DOTS -> "h0";
                        case BAND, SHADE -> "m-8 -5h16v10h-16Z";
                    };
            draw(series, "M" + (left + width + 18) + " " + line + sample);
            for (String part : series.lines()) {
                text(part, "x", left + width + 32, "y", line + 4);
                line += Figure.LEGEND_LINE_HEIGHT;
            }
        }
    }

    private void draw(Series series, String path) {
        String colour = String.format(Locale.ROOT, "#%06x", series.rgb());
        xml.empty(
                "path",
                "d",
                path,
                "fill",
                series.style().isFilled() ? colour : "none",
                "stroke",
                colour,
                "stroke-width",
                !series.style().isMarked() ? 1.6 : series.style() == Figure.Style.DOTS ? 3 : 7,
                "stroke-linecap",
                "round",
                "stroke-linejoin",
                "round");
    }

    private String x(double value) {
        return Numbers.rounded(left + width * xAxis.share(value), 5);
    }

    private void text(String content, Object... attributes) {
        xml.text("text", content, attributes);
    }
}
