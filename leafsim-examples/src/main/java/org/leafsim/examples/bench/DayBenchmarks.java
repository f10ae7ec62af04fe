package org.leafsim.examples.bench;

import java.nio.file.Path;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.LeafDriver;
import org.leafsim.LeafOutput;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Stepper;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A day of light, in one run and minute by minute. */
@State(Scope.Benchmark)
public class DayBenchmarks {
    static final String DAY_PROPERTY = "leafsim.day";

    private final ReferenceRun day = ReferenceRun.day(Path.of(System.getProperty(DAY_PROPERTY, "")));
    private final double[] seconds = day.expected.seconds();
    private final double[] light = day.expected.values("ppfd");
    private final double[] assimilation = new double[seconds.length];
    private final Simulation host = Simulation.of(Leaf.builder().build())
            .in(Environment.builder().ppfd(light[0]).build());
    private final Stepper running = host.start();

    @Benchmark
    public Result run() {
        return day.simulation.run(day.duration);
    }

    @Benchmark
    public void stepperAgainstRun(Pair pair) {
        pair.time(() -> stepThrough(host.start()), this::run, 1);
    }

    /** Without the start, to see what the steps alone allocate. */
    @Benchmark
    public void stepsAlone(Pair pair) {
        pair.time(() -> stepThrough(running), () -> {}, 1);
    }

    @TearDown
    public void checkAccuracy() {
        day.check(run());
        stepThrough(host.start());
        day.check("A", assimilation, 0.01);
    }

    private void stepThrough(Stepper stepper) {
        for (int row = 0; row < seconds.length; row++) {
            stepper.advance(row == 0 ? seconds[0] : seconds[row] - seconds[row - 1]);
            stepper.set(LeafDriver.PPFD, light[row]);
            assimilation[row] = stepper.get(LeafOutput.A);
        }
    }
}
