package org.leafsim.examples.bench;

import java.nio.file.Path;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.LeafDriver;
import org.leafsim.LeafOutput;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Solver;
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
    private final double[] assimilation = day.expected.values("A");
    private final Simulation host = Simulation.of(Leaf.builder().build())
            .in(Environment.builder().ppfd(light[0]).build());
    private final Stepper running = host.start();
    private Result result = day.run(Solver.stiff());
    private int minute;

    @Benchmark
    public Result run() {
        result = day.simulation.run(day.duration);
        return result;
    }

    @Benchmark
    public double[] stepper() {
        Stepper stepper = host.start();
        for (int row = 0; row < seconds.length; row++) {
            stepper.advance(seconds[row] - stepper.seconds());
            stepper.set(LeafDriver.PPFD, light[row]);
            assimilation[row] = stepper.get(LeafOutput.A);
        }
        return assimilation;
    }

    /** For the allocation profiler. */
    @Benchmark
    public double oneStep() {
        running.set(LeafDriver.PPFD, light[minute++ % light.length]);
        running.advance(60);
        return running.get(LeafOutput.A);
    }

    @TearDown
    public void checkAccuracy() {
        day.check(result);
        day.check("A", assimilation, 0.01);
    }
}
