package org.leafsim.examples;

import java.time.Duration;
import java.util.stream.IntStream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Key;
import org.leafsim.Leaf;
import org.leafsim.LeafDriver;
import org.leafsim.LeafOutput;
import org.leafsim.Plot;
import org.leafsim.Simulation;
import org.leafsim.analysis.Curve;
import org.leafsim.analysis.ResponseCurve;

/** Plots the experiments of Bellasio (2019), as the mxl-models port reads them. */
public final class PaperExperiments {
    private static final String FLUX = LeafOutput.A.unit();
    private static final Leaf LEAF = Leaf.builder().build();
    private static final Leaf SLOW_STOMATA = Leaf.builder()
            .vcMax(180)
            .set("chiBeta", 0.8)
            .set("tau0", -0.12)
            .tauOpen(3600)
            .tauClose(1200)
            .build();

    private PaperExperiments() {}

    public static void main(String[] args) {
        curves("Light curves", ResponseCurve.light(LEAF).at(range(50, 1500)), LeafDriver.PPFD)
                .save(Output.file("light-curves.png"));
        curves("CO2 curves", ResponseCurve.co2(LEAF).at(range(40, 1300)), LeafOutput.CI)
                .save(Output.file("co2-curves.png"));

        double[] times = {0, 600, 6000};
        Environment light = Environment.builder()
                .ppfd(Driver.steps(times, new double[] {50, 1500, 50}))
                .ambientCo2(350)
                .build();
        Simulation.of(SLOW_STOMATA)
                .in(light)
                .run(Duration.ofMinutes(150))
                .plot("A", "gsw", "rubp", "pga", "atp")
                .title("Light from 50 to 1500 and back")
                .save(Output.file("light-step.png"));

        Environment co2 = Environment.builder()
                .ambientCo2(Driver.steps(times, new double[] {350, 1500, 350}))
                .build();
        Simulation.of(SLOW_STOMATA)
                .in(co2)
                .run(Duration.ofMinutes(150))
                .plot("ca", "ci", "A", "gsw", "rubp", "pga")
                .title("CO2 from 350 to 1500 and back")
                .save(Output.file("co2-step.png"));

        Driver oxygen = Driver.steps(new double[] {0, 120}, new double[] {210, 20});
        Simulation.of(LEAF)
                .in(Environment.builder()
                        .ppfd(300)
                        .ambientCo2(200)
                        .oxygen(oxygen)
                        .build())
                .run(Duration.ofMinutes(15))
                .plot("o2", "A", "atp", "nadph", "yII")
                .title("Oxygen from 210 to 20")
                .save(Output.file("oxygen-step.png"));
    }

    private static Plot curves(String title, ResponseCurve protocol, Key x) {
        Plot plot = Plot.against(x.key(), x.unit()).title(title);
        for (int oxygen : new int[] {210, 20}) {
            Curve curve =
                    protocol.in(Environment.builder().oxygen(oxygen).build()).run();
            plot = plot.line("A, o2 " + oxygen, FLUX, curve.values(x), curve.values("A"))
                    .line("gsw, o2 " + oxygen, LeafOutput.GSW.unit(), curve.values(x), curve.values("gsw"));
        }
        return plot;
    }

    private static double[] range(double from, double to) {
        return IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> from + (to - from) * i / 100)
                .toArray();
    }
}
