package org.leafsim.examples.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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

/** Ten times the days, rows, columns or leaves, and two threads against one. */
@State(Scope.Benchmark)
public class ScalingBenchmarks {
    private static final Simulation CLOUDY = Simulation.of(Leaf.builder().build())
            .in(Environment.builder().ppfd(Driver.cloudyDay(2000, 1)).build());

    private final Path shortTable = table(100_000);
    private final Path longTable = table(1_000_000);
    private final Path narrowLog = log(30);
    private final Path wideLog = log(300);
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
    public void columns(Pair pair) {
        pair.time(() -> Measurements.read(wideLog), () -> Measurements.read(narrowLog), 10);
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
        for (Path file : List.of(shortTable, longTable, narrowLog, wideLog)) {
            Files.delete(file);
        }
    }

    private void fiveMinutes(int leaves, int threads) {
        Batch batch = Batch.of(simulations.subList(0, leaves), ForkJoinPool.commonPool(), threads);
        for (int minute = 0; minute < 5; minute++) {
            if (!batch.advance(60).isEmpty()) {
                throw new IllegalStateException(batch.toString());
            }
        }
    }

    /** Like a gas analyser's: 3600 rows under a long preamble, with remarks among them. */
    private static Path log(int columns) {
        Random random = new Random(1);
        String header = IntStream.range(6, columns)
                .mapToObj(i -> "Aux_" + i)
                .collect(Collectors.joining("\t", "Obs\tFTime\tPhoto\tCond\tPARi\tHHMMSS\t", ""));
        return written(
                4000,
                line -> line == 200
                        ? header
                        : line < 200 || line % 19 == 0
                                ? "\"Setting " + line + "=\"\t" + random.nextInt(100)
                                : line + "\t" + line + "\t12.5\t0.214\t1000\t\t"
                                        + random.ints(columns - 6, 0, 100_000)
                                                .mapToObj(value -> String.valueOf(value / 100.0))
                                                .collect(Collectors.joining("\t")));
    }

    private static Path table(int size) {
        Random random = new Random(1);
        return written(
                size + 1,
                i -> i == 0
                        ? "seconds,ppfd,A"
                        : (1_000_000 + i) + "," + random.nextInt(2000) + "," + random.nextInt(3000) / 100.0);
    }

    private static Path written(int count, IntFunction<String> line) {
        Iterable<String> rows = () -> IntStream.range(0, count).mapToObj(line).iterator();
        try {
            return Files.write(Files.createTempFile("leafsim", ".csv"), rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
