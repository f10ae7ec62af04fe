package org.leafsim.core.write.plot;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Circle;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.write.plot.Figure.Panel;
import org.leafsim.core.write.plot.Figure.Series;

/** Draws a figure with XChart, a chart for each panel. */
final class PngFigure {
    private static final int PIXELS_PER_POINT = 2;

    private static final int GAP = 16;
    private static final int X_LABEL = 42;

    private PngFigure() {}

    static byte[] write(Figure figure) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(draw(figure), "png", stream);
        } catch (AWTError | InternalError | UnsatisfiedLinkError e) {
            throw new IllegalStateException(
                    "Java cannot draw here. Install fontconfig and a font, and start it with"
                            + " -Djava.awt.headless=true; or save as .svg, which needs neither.",
                    e);
        }
        return bytes.toByteArray();
    }

    private static BufferedImage draw(Figure figure) {
        int top = figure.title().isEmpty() ? 4 : 34;
        int margins = top + GAP * figure.panels().size() + X_LABEL + figure.categoryHeight();
        int height = Math.max(
                figure.frame().height(),
                margins
                        + figure.panels().stream()
                                .mapToInt(panel -> figure.heightOf(panel, margins))
                                .sum());
        int left = figure.left(margins);
        int right = figure.right();
        BufferedImage image = new BufferedImage(
                figure.frame().width() * PIXELS_PER_POINT, height * PIXELS_PER_POINT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setBackground(Color.WHITE);
        canvas.clearRect(0, 0, figure.frame().width(), height);
        canvas.setColor(Color.BLACK);
        canvas.setFont(font(figure.titleSize(left)));
        canvas.drawString(figure.title(), left, 24);
        canvas.setFont(font(13));
        int labelWidth = canvas.getFontMetrics().stringWidth(figure.xLabel());
        canvas.drawString(figure.xLabel(), (left + right - labelWidth) / 2, height - 12);
        canvas.translate(0, top);
        Axis xAxis = figure.xAxis(right - left);
        double[] ticks = xAxis.ticks();
        double[] tickPlaces = new double[ticks.length];
        for (Panel panel : figure.panels()) {
            Graphics2D own = (Graphics2D) canvas.create();
            int tall = figure.heightOf(panel, margins);
            XYChart chart = chart(panel, xAxis, left, right, tall);

            chart.paint(own, right, tall + GAP);
            own.dispose();
            Arrays.setAll(tickPlaces, i -> chart.getScreenXFromChart(ticks[i]));
            Arrays.stream(tickPlaces).forEach(x -> canvas.fillRect((int) x, tall + GAP - 10, 1, 4));
            legend(canvas, panel, right);
            label(canvas, panel, figure.letter(panel), tall);
            canvas.translate(0, tall + GAP);
        }
        // XChart would space each panel's time labels by that panel's data.
        for (int i = 0; i < ticks.length; i++) {
            boolean slanted = figure.slantsCategories();
            String label = figure.categories().isEmpty() ? Numbers.brief(ticks[i]) : figure.category(i);
            Graphics2D placed = (Graphics2D) canvas.create();
            placed.translate(tickPlaces[i], slanted ? 6 : 10);
            placed.rotate(slanted ? -Math.PI / 4 : 0);
            placed.drawString(label, -placed.getFontMetrics().stringWidth(label) / (slanted ? 1 : 2), 0);
            placed.dispose();
        }
        canvas.dispose();
        return image;
    }

    private static XYChart chart(Panel panel, Axis xAxis, int left, int right, int tall) {
        Axis yAxis = panel.yAxis(tall);
        XYChart chart = new XYChart(right, tall);

        XYStyler style = chart.getStyler();
        style.setLegendVisible(false)
                .setChartTitleVisible(false)
                .setChartBackgroundColor(Color.WHITE)
                .setChartPadding(6);
        style.setYAxisLeftWidthHint(left - 10);
        style.setAxisTitleFont(font(13))
                .setAxisTickLabelsFont(font(12))
                .setXAxisTitleVisible(false)
                .setYAxisTitleVisible(false);
        style.setPlotGridLinesColor(new Color(0xE4E4E4)).setPlotGridLinesStroke(new BasicStroke(1));
        style.setXAxisMin(xAxis.min())
                .setXAxisMax(xAxis.max())
                .setYAxisMin(yAxis.min() / yAxis.step())
                .setYAxisMax(yAxis.max() / yAxis.step());
        style.setYAxisTickLabelsFormattingFunction(steps -> Numbers.brief(steps * yAxis.step()));
        style.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
        style.setXAxisTicksVisible(false).setPlotGridVerticalLinesVisible(false).setPlotContentSize(0.96);
        style.setMarkerSize(7);
        // XChart puts a tick at every value of data that it takes for evenly spaced, as it does all small numbers. So
        // it gets the values in tick steps, and an uneven series that it does not draw.
        double[] uneven = DoubleStream.of(0, 0.1, 0.9)
                .map(share -> yAxis.min() / yAxis.step() + share)
                .toArray();
        chart.addSeries("uneven", new double[] {xAxis.min(), xAxis.min(), xAxis.min()}, uneven)
                .setMarker(SeriesMarkers.NONE)
                .setLineColor(new Color(0, true));
        for (Series series : panel.inDrawingOrder()) {
            double[] steps = series.points().ys().map(y -> y / yAxis.step()).toArray();
            Color colour = new Color(series.rgb());
            XYSeries drawn =
                    chart.addSeries("series " + chart.getSeriesCollection().size(), series.points().x, steps);
            drawn.setXYSeriesRenderStyle(
                    switch (series.style()) {
                        case LINE, FAINT -> XYSeries.XYSeriesRenderStyle.Line;
                        case POINTS, DOTS -> XYSeries.XYSeriesRenderStyle.Scatter;
                        case BAND -> XYSeries.XYSeriesRenderStyle.PolygonArea;
                        case SHADE -> XYSeries.XYSeriesRenderStyle.Area;
                    });
            drawn.setMarker(
                            series.style() == Figure.Style.DOTS
                                    ? new Dot()
                                    : series.style().isMarked() ? SeriesMarkers.CIRCLE : SeriesMarkers.NONE)
                    .setMarkerColor(colour);
            drawn.setLineColor(colour)
                    .setLineStyle(new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND))
                    .setFillColor(colour);
        }
        return chart;
    }

    /** XChart's own legend would give each panel another width, and put their axes out of line. */
    private static void legend(Graphics2D canvas, Panel panel, int right) {
        int line = 16;
        for (Series series : panel.legend()) {
            canvas.setColor(new Color(series.rgb()));
            switch (series.style()) {
                case LINE, FAINT -> canvas.fillRect(right + 2, line - 1, 16, 2);
                case POINTS, DOTS -> canvas.fillOval(right + 7, line - 3, 6, 6);
                case BAND, SHADE -> canvas.fillRect(right + 2, line - 5, 16, 10);
            }
            canvas.setColor(Color.BLACK);
            for (String part : series.lines()) {
                canvas.drawString(part, right + 24, line + 4);
                line += Figure.LEGEND_LINE_HEIGHT;
            }
        }
    }

    private static void label(Graphics2D canvas, Panel panel, String letter, int tall) {
        Graphics2D own = (Graphics2D) canvas.create();
        own.setColor(Color.BLACK);
        own.drawString(letter, 4, 12);
        own.rotate(-Math.PI / 2);
        own.drawString(panel.quantity(), -(tall + GAP + own.getFontMetrics().stringWidth(panel.quantity())) / 2, 22);
        own.drawString(panel.unit(), -(tall + GAP + own.getFontMetrics().stringWidth(panel.unit())) / 2, 38);
        own.dispose();
    }

    /** XChart has one size of marker for a whole chart. */
    private static final class Dot extends Circle {
        @Override
        public void paint(Graphics2D canvas, double x, double y, int size) {
            super.paint(canvas, x, y, size / 2);
        }
    }

    private static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }
}
