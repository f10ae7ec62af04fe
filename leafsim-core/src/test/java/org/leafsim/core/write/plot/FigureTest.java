package org.leafsim.core.write.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.write.plot.Figure.Style;
import org.leafsim.core.write.plot.Sketch.Entry;

class FigureTest {
    private static final double[] X = IntStream.range(0, 300).asDoubleStream().toArray();
    private static final Sketch EMPTY = Sketch.against("x", "", List.of());

    private static Entry entry(String whose, Style style, Points points) {
        return new Entry("carbonGain", whose, whose, "mmol m⁻²", "", style, points);
    }

    private static double[] rising(double from, double to) {
        return Arrays.stream(X).map(x -> from + (to - from) * x / 299).toArray();
    }

    private static BufferedImage png(Sketch sketch) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(PngFigure.write(sketch.figure())));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 900_000, -25_000_000, 0.00035, -3.5e-7})
    void ticksLeaveTheLabelOfTheirAxisAlone(double end) throws IOException {
        BufferedImage image = png(EMPTY.with(entry("a", Style.LINE, new Points(X, rising(0, end)))));
        // The label ends 42 points from the left edge, and there are two pixels to the point.
        assertThat(image.getRGB(86, 0, 6, image.getHeight(), null, 0, 6)).containsOnly(0xFFFFFFFF);
    }

    @Test
    void aBandIsAnAreaInNoOtherSeriesColour() throws IOException {
        Sketch sketch = EMPTY.with(entry("a", Style.LINE, new Points(X, rising(0, 1))))
                .with(entry("a", Style.POINTS, new Points(X, rising(0.1, 1.1))))
                .with(entry("a", Style.BAND, Points.between(X, rising(-5, -4), rising(5, 6))));
        assertThat(sketch.figure().panels().get(0).series().stream().map(Figure.Series::rgb))
                .doesNotHaveDuplicates();
        assertThat(png(sketch).getRGB(700, 330) & 0xFFFFFF).isEqualTo(Figure.BAND);
        assertThat(SvgFigure.write(sketch.figure())).contains("fill=\"#dadada\"");
    }

    @Test
    void thinningKeepsTheBriefestFleck() {
        double[] x = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        y[654_321] = 7;
        y[5] = Double.NaN;
        Points points = new Points(x, y);
        assertThat(points.x)
                .hasSizeLessThanOrEqualTo(6000)
                .contains(0, 654_321, 999_999)
                .doesNotContain(5);
        assertThat(points.ys().max()).hasValue(7);
    }

    @Test
    void anAxisHasRoundTicksAndRoomAroundAConstant() {
        assertThat(Axis.covering(Arrays.stream(rising(0.3, 19)), 5, true).ticks())
                .containsExactly(0, 5, 10, 15, 20);
        Axis level = Axis.covering(Arrays.stream(rising(20, 20 + 1e-9)), 5, false);
        assertThat(level.share(20)).isBetween(0.49, 0.51);
    }

    @Test
    void aPanelGrowsToHoldItsLegendAndANarrowAxisHasFewerTicks() {
        Sketch many = EMPTY;
        for (int run = 0; run < 20; run++) {
            many = many.with(entry("run " + run, Style.LINE, new Points(rising(0, 800_000), X)));
        }
        Figure figure = many.figure();
        assertThat(figure.panels().get(0).usualHeight()).isEqualTo(20 * Figure.LEGEND_LINE_HEIGHT);
        assertThat(figure.xAxis(600).ticks()).hasSize(9);
        assertThat(figure.xAxis(150).ticks()).hasSizeLessThanOrEqualTo(3);
    }
}
