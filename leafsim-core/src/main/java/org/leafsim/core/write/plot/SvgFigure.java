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
    private static final int PLOT_WIDTH = 640;
    private static final int GAP = 18;

    private final Xml xml;
    private final Axis xAxis;

    private SvgFigure(Xml xml, Axis xAxis) {
        this.xml = xml;
        this.xAxis = xAxis;
    }

    static String write(Figure figure) {
        Xml xml = new Xml();
        new SvgFigure(xml, figure.xAxis()).figure(figure);
        return xml.toString();
    }

    private void figure(Figure figure) {
        int top = figure.title().isEmpty() ? GAP : 44;
        int height = top
                + figure.panels().stream()
                        .mapToInt(panel -> panel.height() + GAP)
                        .sum()
                + 34
                + figure.categoryHeight();
        xml.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                Figure.WIDTH,
                "height",
                height,
                "viewBox",
                "0 0 " + Figure.WIDTH + " " + height,
                "font-family",
                "sans-serif",
                "font-size",
                13);
        xml.empty("rect", "width", "100%", "height", "100%", "fill", "white");
        text(figure.title(), "x", x(xAxis.min()), "y", 26, "font-size", 16);
        for (Panel panel : figure.panels()) {
            panel(panel, top);
            top += panel.height() + GAP;
        }
        for (double tick : xAxis.ticks()) {
            if (figure.categories().isEmpty()) {
                text(Numbers.brief(tick), "x", x(tick), "y", top, "text-anchor", "middle");
            } else {
                String slant = "translate(" + x(tick) + " " + (top - 6) + ") rotate(-45)";
                text(figure.categories().get((int) tick), "transform", slant, "text-anchor", "end");
            }
        }
        text(figure.xLabel(), "x", Figure.LEFT + PLOT_WIDTH / 2, "y", height - 12, "text-anchor", "middle");
        xml.close();
    }

    private void panel(Panel panel, int top) {
        Axis axis = panel.yAxis();
        DoubleFunction<String> y = value -> Numbers.rounded(top + panel.height() * (1 - axis.share(value)), 5);
        for (double tick : axis.ticks()) {
            xml.empty("path", "d", "M" + Figure.LEFT + " " + y.apply(tick) + "h" + PLOT_WIDTH, "stroke", "#e4e4e4");
            text(Numbers.brief(tick), "x", Figure.LEFT - 6, "y", y.apply(tick), "dy", 4, "text-anchor", "end");
        }
        for (double tick : xAxis.ticks()) {
            xml.empty("path", "d", "M" + x(tick) + " " + top + "v" + panel.height(), "stroke", "#e4e4e4");
        }
        for (Series series : panel.inDrawingOrder()) {
            Points points = series.points();
            StringJoiner path = new StringJoiner(series.style() == Figure.Style.POINTS ? "h0M" : "L", "M", "h0");
            for (int i = 0; i < points.x.length; i++) {
                path.add(x(points.x[i]) + " " + y.apply(points.y[i]));
            }
            draw(
                    series,
                    path + (series.style() == Figure.Style.SHADE ? "V" + y.apply(0) + "H" + x(points.x[0]) + "Z" : ""));
        }
        xml.empty(
                "rect",
                "x",
                Figure.LEFT,
                "y",
                top,
                "width",
                PLOT_WIDTH,
                "height",
                panel.height(),
                "fill",
                "none",
                "stroke",
                "#555");
        text(
                panel.yLabel(),
                "transform",
                "translate(20 " + (top + panel.height() / 2) + ") rotate(-90)",
                "text-anchor",
                "middle");
        int line = top + 10;
        for (Series series : panel.series()) {
            String sample =
                    switch (series.style()) {
                        case LINE -> "m-8 0h16";
                        case POINTS -> "h0";
                        case SHADE -> "m-8 -5h16v10h-16Z";
                    };
            draw(series, "M" + (Figure.LEFT + PLOT_WIDTH + 18) + " " + line + sample);
            text(series.name(), "x", Figure.LEFT + PLOT_WIDTH + 32, "y", line + 4);
            line += 18;
        }
    }

    private void draw(Series series, String path) {
        String colour = String.format(Locale.ROOT, "#%06x", series.rgb());
        boolean dots = series.style() == Figure.Style.POINTS;
        xml.empty(
                "path",
                "d",
                path,
                "fill",
                series.style() == Figure.Style.SHADE ? colour : "none",
                "stroke",
                colour,
                "stroke-width",
                !dots ? 1.6 : series.points().x.length > 200 ? 3 : 7,
                "stroke-linecap",
                "round",
                "stroke-linejoin",
                "round");
    }

    private String x(double value) {
        return Numbers.rounded(Figure.LEFT + PLOT_WIDTH * xAxis.share(value), 5);
    }

    private void text(String content, Object... attributes) {
        xml.text("text", content, attributes);
    }
}
