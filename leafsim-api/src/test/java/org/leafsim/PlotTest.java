package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.analysis.Comparison;
import org.leafsim.data.Measurements;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

@SuppressWarnings("deprecation") // with(measurements) must keep working.
class PlotTest {
    private static final Result RESULT = Simulation.of(Leaf.builder().build())
            .in(Environment.builder()
                    .ppfd(Driver.steps(new double[] {0, 300}, new double[] {50, 1500}))
                    .build())
            .run(Duration.ofHours(2));
    private static final Measurements MEASURED =
            Measurements.of(new double[] {0, 900, 1800}, Map.of("A", new double[] {1, Double.NaN, 20}));

    @TempDir
    Path folder;

    @Test
    void anSvgHasAPanelForEachUnitAndKeepsTextAsText() throws Exception {
        String hostile = "</text><script>alert(1)</script> & ]]>";
        Path path = folder.resolve("plot.svg");
        MEASURED.over(RESULT.plot("A", "vc", "gsw")).title(hostile + "\0").save(path);
        Document svg =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(path.toFile());
        NodeList nodes = svg.getElementsByTagName("text");
        List<String> texts = IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent().strip())
                .toList();
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(texts)
                .contains(
                        hostile,
                        "light",
                        "assimilation, carboxylation",
                        "stomatal conductance",
                        "measured",
                        "time (min)",
                        "(a)",
                        "(c)");
        assertThat(texts)
                .filteredOn(text -> text.contains("m⁻²"))
                .containsExactly("(µmol m⁻² s⁻¹)", "(µmol m⁻² s⁻¹)", "(mol m⁻² s⁻¹)");
    }

    /** The points of each series in an SVG, with x from 0 to 1 across its panel and y from 0 to 1 up it. */
    private List<double[][]> drawn(Plot plot) throws Exception {
        plot.save(folder.resolve("drawn.svg"));
        NodeList groups = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("drawn.svg").toFile())
                .getElementsByTagName("clipPath");
        List<double[][]> series = new ArrayList<>();
        for (int panel = 0; panel < groups.getLength(); panel++) {
            Element box = (Element)
                    ((Element) groups.item(panel)).getElementsByTagName("rect").item(0);
            ToDoubleFunction<String> size = name -> Double.parseDouble(box.getAttribute(name));
            NodeList paths = ((Element)
                            box.getOwnerDocument().getElementsByTagName("g").item(panel))
                    .getElementsByTagName("path");
            for (int i = 0; i < paths.getLength(); i++) {
                series.add(Pattern.compile("[ML]([-\\d.]+) ([-\\d.]+)")
                        .matcher(((Element) paths.item(i)).getAttribute("d"))
                        .results()
                        .map(point -> new double[] {
                            (Double.parseDouble(point.group(1)) - size.applyAsDouble("x") - 4)
                                    / (size.applyAsDouble("width") - 8),
                            1
                                    - (Double.parseDouble(point.group(2)) - size.applyAsDouble("y") - 4)
                                            / (size.applyAsDouble("height") - 8)
                        })
                        .toArray(double[][]::new));
            }
        }
        return series;
    }

    @Test
    void runsLinesAndMeasurementsShareOneTimeAxis() throws Exception {
        Result shorter = Simulation.of(Leaf.typical()).run(3600);
        List<double[][]> series = drawn(RESULT.plot("A")
                .with("typical", shorter)
                .with(MEASURED)
                .line("mine", RESULT.unit("A"), new double[] {0, 5400}, new double[] {0, 30})
                .yRange("A", 0, 40)
                .size(600, 400));
        assertThat(series.stream().map(points -> points[points.length - 1]))
                .zipSatisfy(
                        List.of(
                                new double[] {1, 1},
                                new double[] {0.25, 0.5},
                                new double[] {1, RESULT.last("A") / 40},
                                new double[] {0.5, shorter.last("A") / 40},
                                new double[] {0.75, 0.75}),
                        (last, expected) -> assertThat(last).containsExactly(expected, within(0.002)));
        assertThat(drawn(shorter.plot("A"))).as("constant light has no panel").hasSize(1);
    }

    @Test
    void aComparisonDrawsItsResiduals() throws Exception {
        Comparison comparison = Comparison.ofSeries(
                Leaf.typical(),
                Measurements.of(
                        new double[] {0, 60, 120},
                        Map.of("A", new double[] {20, 15, 25}, "ppfd", new double[] {900, 900, 900})));
        List<double[][]> series = drawn(comparison.plot().yRange("residual of assimilation", -10, 10));
        assertThat(series.get(2)[1])
                .containsExactly(new double[] {0.5, 0.5 + comparison.residuals("A")[1] / 20}, within(0.002));
    }

    @Test
    void aPngShowsTheLightTheModelAndTheMeasurements() throws IOException {
        Path path = folder.resolve("plot.PNG");
        RESULT.plot(LeafOutput.A)
                .with(MEASURED)
                .with("typical", Simulation.of(Leaf.typical()).run(600))
                .save(path);
        BufferedImage image = ImageIO.read(path.toFile());
        // The legend is left out, since it has every colour whatever the panels show.
        int[] pixels = image.getRGB(0, 0, 1390, image.getHeight(), null, 0, 1390);
        assertThat(Arrays.stream(pixels).map(argb -> argb & 0xFFFFFF).distinct())
                .contains(0xF5D76E, 0x0072B2, 0xD55E00);
    }

    @Test
    void eachRunOfAnOverlayHasItsLabelAndItsLight() throws IOException {
        Driver flecks = Driver.flecks(100, Duration.ofMinutes(2), 900, Duration.ofMinutes(1));
        Result flecked = Simulation.of(Leaf.typical())
                .in(Environment.builder().ppfd(flecks).build())
                .run(600);
        Path path = folder.resolve("overlay.svg");
        RESULT.plot("A")
                .with("again", RESULT)
                .with("flecked", flecked)
                .label("wild type")
                .save(path);
        assertThat(Files.readString(path))
                .contains("assimilation, wild type", "assimilation, again", "light, flecked")
                .doesNotContain("light, again");
        assertThatThrownBy(() -> Plot.against("time", "s").label("none")).hasMessageContaining("no run");
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> RESULT.plot("A").save(folder.resolve("plot.pdf")))
                .hasMessageContaining(".png or .svg");
        assertThatThrownBy(() -> MEASURED.over(RESULT.plot("gsw"))).hasMessageContaining("[A]");
        assertThat(folder).isEmptyDirectory();
    }
}
