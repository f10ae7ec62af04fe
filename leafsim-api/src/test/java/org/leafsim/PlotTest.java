package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.data.Measurements;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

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
        RESULT.plot("A", "vc", "gsw").with(MEASURED).title(hostile + "\0").save(path);
        Document svg =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(path.toFile());
        NodeList nodes = svg.getElementsByTagName("text");
        List<String> texts = IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent().strip())
                .toList();
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(texts).contains(hostile, "ppfd", "A", "vc", "A measured", "time (min)");
        assertThat(texts)
                .filteredOn(text -> text.contains("m⁻²"))
                .containsExactly("µmol m⁻² s⁻¹", "µmol m⁻² s⁻¹", "mol m⁻² s⁻¹");
    }

    @Test
    void aPngShowsTheLightTheModelAndTheMeasurements() throws IOException {
        Path path = folder.resolve("plot.PNG");
        RESULT.plot(LeafOutput.A).with(MEASURED).save(path);
        BufferedImage image = ImageIO.read(path.toFile());
        // The legend is left out, since it has every colour whatever the panels show.
        int[] pixels = image.getRGB(0, 0, 1440, image.getHeight(), null, 0, 1440);
        assertThat(Arrays.stream(pixels).map(argb -> argb & 0xFFFFFF).distinct())
                .contains(0xF5D76E, 0x0072B2, 0xD55E00);
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> RESULT.plot("A").save(folder.resolve("plot.pdf")))
                .hasMessageContaining(".png or .svg");
        assertThatThrownBy(() -> RESULT.plot("gsw").with(MEASURED)).hasMessageContaining("[A]");
        assertThat(folder).isEmptyDirectory();
    }
}
