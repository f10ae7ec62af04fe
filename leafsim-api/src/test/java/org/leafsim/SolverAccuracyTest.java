package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The default solver where it saves work, against one that is ten thousand times as strict. */
class SolverAccuracyTest {
    private static final Solver STRICT = Solver.stiff(1e-9);

    private static void assertRight(Simulation simulation, double seconds, String key, double allowed) {
        assertThat(simulation.run(seconds).values(key))
                .containsExactly(simulation.using(STRICT).run(seconds).values(key), within(allowed));
    }

    @Test
    void rampsAcrossAKinkInAFormulaAreRight() {
        // Activation falls only above 25 °C.
        Driver warming = Driver.linear(new double[] {0, 1800, 3600, 5400}, new double[] {23, 24.5, 26, 27});
        Driver light = Driver.steps(new double[] {0, 1800, 3600}, new double[] {900, 1200, 700});
        Simulation ramps = Simulation.of(Leaf.typical())
                .in(Environment.builder().leafTemperature(warming).ppfd(light).build());
        assertRight(ramps, 5400, "ract", 2e-5);
        assertRight(ramps, 5400, "A", 0.005);
    }

    @Test
    void theCoarseSolverKeepsCarbonAndWaterWithinATenthOfAPercent() {
        Random random = new Random(1);
        double[] times = IntStream.range(0, 240).mapToDouble(i -> 1800.0 * i).toArray();
        double[] light = IntStream.range(0, 240)
                .mapToDouble(i -> Math.max(0, Math.sin(i * Math.PI / 24)) * random.nextDouble(300, 2000))
                .toArray();
        Simulation days = Simulation.of(
                        Leaf.typical().toBuilder().energyBalance().build())
                .in(Environment.builder().ppfd(Driver.steps(times, light)).build());
        Result coarse = days.using(Solver.coarse()).run(Duration.ofDays(5));
        Result usual = days.run(Duration.ofDays(5));
        assertThat(coarse.last("carbonGain")).isCloseTo(usual.last("carbonGain"), withinPercentage(0.1));
        assertThat(coarse.last("waterLoss")).isCloseTo(usual.last("waterLoss"), withinPercentage(0.1));
    }

    @Test
    void anErrorScaleMakesTheSolverWatchAnOutput() {
        String text = Component.builder("tracer")
                .stock("tracer", "1", "", "decays unseen")
                .change("tracer", "-tracer/100")
                .output("magnified", "1e4*tracer", "", "shows the smallest error")
                .build()
                .toString();
        double[] errors = new double[2];
        for (int watched = 0; watched < 2; watched++) {
            Component tracer = Component.parse(watched == 0 ? text : text + "\nerrorScale: magnified | 1");
            Simulation decay = Simulation.of(Leaf.builder().add(tracer).build()).fromStandardStart();
            Stepper stepper = decay.start();
            stepper.advance(50_000);
            stepper.set("tracer", 1);
            stepper.advance(100);
            errors[watched] = Math.abs(stepper.get("magnified") - 1e4 / Math.E);
        }
        assertThat(errors[1]).isLessThan(1e-4).isLessThan(errors[0] / 30);
        assertThatThrownBy(() -> Leaf.builder()
                        .add(Component.parse(text + "\nerrorScale: magnifed | 1"))
                        .build())
                .hasMessageContaining("magnified");
    }
}
