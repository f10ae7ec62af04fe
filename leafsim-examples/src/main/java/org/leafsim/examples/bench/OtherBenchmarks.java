package org.leafsim.examples.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Solver;
import org.leafsim.analysis.Execution;
import org.leafsim.analysis.ResponseCurve;
import org.leafsim.data.Measurements;
import org.leafsim.examples.validation.SolverAccuracy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The mitochondrion, steady states, and drivers that change every few seconds. */
@State(Scope.Benchmark)
public class OtherBenchmarks {
    static final String FLECKS_PROPERTY = "leafsim.flecks";

    private static final Simulation LEAF = Simulation.of(Leaf.builder().build());
    private static final double[] LEVELS =
            IntStream.range(0, 100).mapToDouble(i -> 40 + 1260.0 * i / 99).toArray();

    /** Long enough for the slowest process, Rubisco's deactivation, to come within 1e-6. */
    private static final Duration SETTLING = Duration.ofHours(5);

    private final ReferenceRun titration = ReferenceRun.titration();

    @Benchmark
    public Result mitochondrion() {
        return titration.simulation.run(titration.duration);
    }

    @Benchmark
    public Result mitochondrionByHeun() {
        return titration.run(Solver.heun());
    }

    @Benchmark
    public double[] curve() {
        return ResponseCurve.co2(Leaf.builder().build())
                .at(LEVELS)
                .using(Execution.serial())
                .run()
                .values("A");
    }

    @Benchmark
    public double[] curveByIntegrating() {
        Simulation settling = LEAF.fromStandardStart().sampleEvery(SETTLING);
        return Arrays.stream(LEVELS)
                .map(ca -> settling.in(Environment.builder().ambientCo2(ca).build())
                        .run(SETTLING)
                        .last("A"))
                .toArray();
    }

    @TearDown
    public void checkAccuracy() {
        titration.check(mitochondrion());
        titration.check(mitochondrionByHeun());
        double[] direct = curve();
        double[] integrated = curveByIntegrating();
        if (!IntStream.range(0, direct.length).allMatch(i -> Math.abs(direct[i] - integrated[i]) <= 0.01)) {
            throw new IllegalStateException("The two A/Ci curves differ by more than 0.01.");
        }
    }

    /** A file's light, or else an hour of it changing every second. */
    @State(Scope.Benchmark)
    public static class Flecks {
        private final Measurements log = read(System.getProperty(FLECKS_PROPERTY, ""));
        private final Simulation simulation = LEAF.in(log.environment()).sampleEvery(Duration.ofSeconds(1));

        @Benchmark
        public Result flecks() {
            return simulation.run(log.duration());
        }

        @TearDown
        public void checkAccuracy() {
            SolverAccuracy.check(simulation, log.duration());
        }

        static Measurements read(String file) {
            return file.isEmpty()
                    ? Measurements.of(
                            IntStream.rangeClosed(0, 3600).asDoubleStream().toArray(),
                            Map.of("ppfd", new Random(1).doubles(3601, 50, 1500).toArray()))
                    : Measurements.read(Path.of(file));
        }
    }
}
