package org.leafsim.examples.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.leafsim.Batch;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.data.Measurements;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Ten times the days, rows or leaves, and two threads against one. */
@State(Scope.Benchmark)
public class ScalingBenchmarks {
    private static final Simulation CLOUDY = Simulation.of(Leaf.builder().build())
            .in(Environment.builder().ppfd(Driver.cloudyDay(2000, 1)).build());

    private final Path shortTable = table(100_000);
    private final Path longTable = table(1_000_000);
    private final List<Simulation> simulations = IntStream.range(0, 10_000)
            .mapToObj(i -> Simulation.of(Leaf.builder().vcMax(100 + i % 100).build())
                    .in(Environment.builder()
                            .ppfd(Driver.flecks(100 + i % 50, Duration.ofMinutes(2), 1500, Duration.ofMinutes(1)))
                            .build()))
            .toList();

    @Benchmark
    public void days(Pair pair) {
        pair.time(() -> CLOUDY.run(Duration.ofDays(30)), () -> CLOUDY.run(Duration.ofDays(3)), 10);
    }

    @Benchmark
    public void rows(Pair pair) {
        pair.time(() -> Measurements.read(longTable), () -> Measurements.read(shortTable), 10);
    }

    @Benchmark
    public void leaves(Pair pair) {
        pair.time(() -> fiveMinutes(10_000, 1), () -> fiveMinutes(1000, 1), 10);
    }

    @Benchmark
    public void threads(Pair pair) {
        pair.time(() -> fiveMinutes(10_000, 1), () -> fiveMinutes(10_000, 2), 2);
    }

    @TearDown
    public void cleanUp() throws IOException {
        Files.delete(shortTable);
        Files.delete(longTable);
    }

    private void fiveMinutes(int leaves, int threads) {
        Batch batch = Batch.of(simulations.subList(0, leaves), ForkJoinPool.commonPool(), threads);
        for (int minute = 0; minute < 5; minute++) {
            if (!batch.advance(60).isEmpty()) {
                throw new IllegalStateException(batch.toString());
            }
        }
    }

    private static Path table(int size) {
        Random random = new Random(1);
        Iterable<String> rows = () -> IntStream.rangeClosed(0, size)
                .mapToObj(i -> i == 0
                        ? "seconds,ppfd,A"
                        : (1_000_000 + i) + "," + random.nextInt(2000) + "," + random.nextInt(3000) / 100.0)
                .iterator();
        try {
            return Files.write(Files.createTempFile("leafsim", ".csv"), rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
