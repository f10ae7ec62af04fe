package org.leafsim.analysis;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.data.Measurements;

/** Synthetic logs of a known leaf. */
final class Logs {
    static final Leaf TRUTH = Leaf.typical().with("vcMax", 70).with("tauOpen", 300);

    private Logs() {}

    static Environment steps(double... ppfd) {
        return Environment.builder()
                .ppfd(Driver.steps(
                        IntStream.range(0, ppfd.length)
                                .mapToDouble(i -> i == 0 ? 0 : 300 * i - 0.5)
                                .toArray(),
                        ppfd))
                .build();
    }

    static Result run(Leaf leaf, double... ppfd) {
        return Simulation.of(leaf)
                .in(steps(ppfd))
                .sampleEvery(Duration.ofSeconds(1))
                .run(Duration.ofMinutes(5L * ppfd.length));
    }

    static Measurements of(Leaf leaf, long seed, double... ppfd) {
        Result run = run(leaf, ppfd);
        Random random = new Random(seed);
        return Measurements.of(
                run.seconds(),
                Map.of(
                        "ppfd",
                        run.values("ppfd"),
                        "A",
                        noisy(run.values("uptake"), 0.2, random),
                        "gsw",
                        noisy(run.values("gsw"), 0.002, random)));
    }

    private static double[] noisy(double[] values, double deviation, Random random) {
        return Arrays.stream(values)
                .map(value -> value + deviation * random.nextGaussian())
                .toArray();
    }
}
