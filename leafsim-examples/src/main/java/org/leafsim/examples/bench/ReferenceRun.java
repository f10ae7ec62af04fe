package org.leafsim.examples.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Oxygraph;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Solver;
import org.leafsim.data.Measurements;

/** A reference file as a simulation, with the check that a timed run must pass. */
final class ReferenceRun {
    static final Path FOLDER = Path.of("leafsim-api", "src", "test", "resources", "reference");

    final Simulation simulation;
    final Measurements expected;
    final Duration duration;

    private ReferenceRun(Simulation simulation, Measurements expected) {
        this.simulation = simulation.sampleAt(expected.seconds());
        this.expected = expected;
        duration = expected.duration();
    }

    static ReferenceRun day(Path file) {
        Measurements day = Measurements.read(file);
        return new ReferenceRun(Simulation.of(Leaf.builder().build()).in(day.environment()), day);
    }

    static ReferenceRun titration() {
        Measurements file = Measurements.read(FOLDER.resolve("mito-adp.csv"));
        double[] seconds = file.seconds();
        double[] added = file.values("addAdp");
        Oxygraph.Builder chamber = Oxygraph.builder();
        for (int row = 0; row < seconds.length; row++) {
            chamber.addAdp(Duration.ofSeconds((long) seconds[row]), added[row]);
        }
        return new ReferenceRun(Simulation.of(Mitochondrion.builder().build()).in(chamber.build()), file);
    }

    Result run(Solver solver) {
        return simulation.using(solver).run(duration);
    }

    /** Returns the largest error as a share of what is allowed. */
    double check(Result result) {
        if (result.keys().contains("A")) {
            return check("A", result.values("A"), 0.01);
        }
        return Stream.of("nadh", "adpM", "adpC", "psi", "caM", "caC", "jO", "jAnt", "oxygenUsed")
                .mapToDouble(key -> check(
                        key,
                        result.values(key),
                        Math.max(
                                1e-6,
                                0.003
                                        * Arrays.stream(expected.raw(key))
                                                .map(Math::abs)
                                                .max()
                                                .orElseThrow())))
                .max()
                .orElseThrow();
    }

    double check(String key, double[] values, double allowed) {
        double[] right = expected.raw(key);
        double worst = IntStream.range(0, right.length)
                .mapToDouble(i -> Math.abs(values[i] - right[i]))
                .max()
                .orElseThrow();
        if (!(worst <= allowed)) {
            throw new IllegalStateException(key + " is off by " + worst + ", where " + allowed + " is allowed.");
        }
        return worst / allowed;
    }
}
