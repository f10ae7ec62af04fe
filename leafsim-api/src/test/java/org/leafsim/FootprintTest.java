package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the library asks of its host, each seen in a JVM of its own. */
class FootprintTest {
    @TempDir
    Path folder;

    /** Runs {@link Host} in an empty folder without the optional libraries, and returns all that it printed. */
    private String run(String heap, String task) throws IOException, InterruptedException {
        String classPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry ->
                        entry.matches(".*(classes|leafsim-core[^/\\\\]*|(hipparchus|asm|slf4j-api)-[^/\\\\]*)"))
                .collect(Collectors.joining(File.pathSeparator));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-XX:+UseSerialGC",
                        "-XX:MarkSweepDeadRatio=0", // Or a collection may leave garbage, which would be counted.
                        "-XX:-UseTLAB", // Or a thread's whole buffer counts as used from its first allocation.
                        "-cp",
                        classPath,
                        Host.class.getName(),
                        task)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .replaceAll("Picked up .*", "")
                .strip();
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void aSimulationNeedsNoOptionalLibraryAndLeavesNoTrace() throws IOException, InterruptedException {
        assertThat(run("64m", "quiet")).isEqualTo("new threads: 0");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void onlyTheCallsThatNeedALibraryAskForIt() throws IOException, InterruptedException {
        assertThat(run("64m", "files")).contains("needs de.siegmar:fastcsv", "needs org.knowm.xchart:xchart");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("state.txt", "model.xml", "plot.svg");
    }

    @Test
    void aYearAtOneSecondStreamsThroughASmallHeap() throws IOException, InterruptedException {
        assertThat(run("64m", "year")).isEqualTo("31536001");
    }

    @Test
    void anIdleLeafCostsUnderTwoKilobytes() throws IOException, InterruptedException {
        assertThat(Integer.parseInt(run("256m", "idle"))).isBetween(800, 2000);
    }

    static final class Host {
        private static final Simulation LEAF = Simulation.of(Leaf.builder().build());

        public static void main(String[] args) {
            switch (args[0]) {
                case "quiet" -> quiet();
                case "files" -> files();
                case "year" -> year();
                default -> idle();
            }
        }

        private static void quiet() {
            int threads = Thread.activeCount();
            LEAF.run(Duration.ofHours(1));
            LEAF.start().advance(60);
            Simulation.of(Mitochondrion.builder().build()).steadyState();
            System.out.println("new threads: " + (Thread.activeCount() - threads));
        }

        private static void files() {
            Result result = LEAF.run(Duration.ofMinutes(1));
            LEAF.start().save(Path.of("state.txt"));
            LEAF.start().toSbml(Path.of("model.xml"));
            result.plot().save(Path.of("plot.svg"));
            for (Runnable call : List.<Runnable>of(
                    () -> result.toCsv(Path.of("a.csv")), () -> result.plot().save(Path.of("a.png")))) {
                try {
                    call.run();
                } catch (IllegalStateException e) {
                    System.out.println(e.getMessage());
                }
            }
        }

        private static void year() {
            long[] samples = {0};
            LEAF
                    .in(Environment.builder().ppfd(Driver.clearDay(1800)).build())
                    .sampleEvery(Duration.ofSeconds(1))
                    .recording("A")
                    .stream(Duration.ofDays(365), sample -> samples[0]++);
            System.out.println(samples[0]);
        }

        private static void idle() {
            LEAF.start();
            long before = heapUsed();
            Batch batch = Batch.of(IntStream.range(0, 5000)
                    .mapToObj(i -> LEAF.withModel(LEAF.model().with("vcMax", 50 + i % 200))
                            .in(Environment.builder().ppfd(100 + i % 900).build()))
                    .toList());
            batch.advance(1);
            batch.get("A", new double[batch.size()]);
            System.out.println((heapUsed() - before) / batch.size());
        }

        private static long heapUsed() {
            System.gc();
            return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        }
    }
}
