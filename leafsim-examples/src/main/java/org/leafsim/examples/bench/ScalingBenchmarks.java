package org.leafsim.examples.bench;

import java.io.IOException;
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
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.data.Measurements;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Ten times the days, rows or leaves, and two threads against one. */
@State(Scope.Benchmark)
public class ScalingBenchmarks {
    private static final Simulation CLOUDY = Simulation.of(Leaf.builder().build())
            .in(Environment.builder().ppfd(Driver.cloudyDay(2000, 1)).build());

    @Param({"1", "10"})
    public int size = 1;

    private Path table = Path.of("");
    private List<Simulation> simulations = List.of();

    @Setup
    public void prepare() throws IOException {
        table = Files.createTempFile("leafsim", ".csv");
        Random random = new Random(1);
        Iterable<String> rows = () -> IntStream.rangeClosed(0, 100_000 * size)
                .mapToObj(i -> i == 0
                        ? "seconds,ppfd,A"
                        : (1_000_000 + i) + "," + random.nextInt(2000) + "," + random.nextInt(3000) / 100.0)
                .iterator();
        Files.write(table, rows);
        simulations = IntStream.range(0, 1000 * size)
                .mapToObj(i -> Simulation.of(Leaf.builder().vcMax(100 + i % 100).build())
                        .in(Environment.builder()
                                .ppfd(Driver.flecks(100 + i % 50, Duration.ofMinutes(2), 1500, Duration.ofMinutes(1)))
                                .build()))
                .toList();
    }

    @TearDown
    public void cleanUp() throws IOException {
        Files.delete(table);
    }

    @Benchmark
    public Result days() {
        return CLOUDY.run(Duration.ofDays(3L * size));
    }

    @Benchmark
    public Measurements rows() {
        return Measurements.read(table);
    }

    @Benchmark
    public Batch leaves() {
        return fiveMinutes(1);
    }

    @Benchmark
    public Batch leavesOnTwoThreads() {
        return fiveMinutes(2);
    }

    private Batch fiveMinutes(int threads) {
        Batch batch = Batch.of(simulations, ForkJoinPool.commonPool(), threads);
        for (int minute = 0; minute < 5; minute++) {
            if (!batch.advance(60).isEmpty()) {
                throw new IllegalStateException(batch.toString());
            }
        }
        return batch;
    }
}
