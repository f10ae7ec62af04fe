package org.leafsim.examples.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.leafsim.Solver;
import org.leafsim.data.Measurements;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Measures everything in one sitting, so that each ratio compares like with like. */
public final class SpeedTable {
    private final Path day;
    private final String flecks;
    private final Map<String, RunResult> results = new HashMap<>();

    /** The files: a day with the reference files' columns, and any log of light. */
    public SpeedTable(List<String> files) {
        day = files.isEmpty() ? ReferenceRun.FOLDER.resolve("leaf-cloudy-day.csv") : Path.of(files.get(0));
        flecks = files.size() > 1 ? files.get(1) : "";
    }

    /** Takes about ten minutes. */
    public void print() throws RunnerException {
        System.setProperty("leafsim.progress", "false");

        double handWritten = Programs.c("rhs_time");
        double firstResult = Programs.lifetime(FirstResult.class);
        double firstComponent = Programs.printedBy(FirstComponent.class);
        measure("DayBenchmarks|RateBenchmark", 3);
        measure("OtherBenchmarks|ScalingBenchmarks", 2);

        ReferenceRun reference = ReferenceRun.day(day);
        long started = System.nanoTime();
        reference.check(reference.run(Solver.dormandPrince54(1e-5)));
        double explicit = (System.nanoTime() - started) / 1e6;

        System.out.println("\n| work | leafsim | against | ratio |\n|---|---|---|---|");
        AgainstCvode.print(day);
        faster("the day, against Dormand-Prince 5(4)", time("run"), explicit);
        row(
                "one right-hand side, against C",
                "%.1f ns | %.1f ns | %.2f× its time",
                1e6 * time("rightHandSide"),
                handWritten,
                1e6 * time("rightHandSide") / handWritten);
        row(
                "the day by Stepper, against one run",
                "%.1f ms, %.0f bytes in its steps | %.1f ms | %.2f× its time",
                millis("stepperAgainstRun", "first"),
                counter("stepsAlone", "firstBytes"),
                millis("stepperAgainstRun", "second"),
                ratio("stepperAgainstRun", "Nanos"));
        faster("mito-adp.csv, against Heun", time("mitochondrion"), time("mitochondrionByHeun"));
        faster("a 100-point A/Ci curve, against integrating", time("curve"), time("curveByIntegrating"));
        faster("10,000 leaves on two threads, against one", millis("threads", "second"), millis("threads", "first"));
        for (String work : List.of("days", "rows", "columns", "leaves")) {
            row(
                    "ten times the " + work,
                    "%.0f ms | %.0f ms | %.1f× the time, %.1f× the bytes",
                    millis(work, "first"),
                    millis(work, "second"),
                    ratio(work, "Nanos"),
                    ratio(work, "Bytes"));
        }
        Measurements log = OtherBenchmarks.Flecks.read(flecks);
        row(
                log.size() + " rows of flecks, sampled each second",
                "%.1f ms | %.1f h simulated | ",
                time("flecks"),
                log.duration().toSeconds() / 3600.0);
        row("JVM start to first result", "%.0f ms | | ", firstResult);
        row("then, the first result with a new component", "%.0f ms | | ", firstComponent);
        System.out.printf(
                Locale.ROOT,
                "%nLargest error in A on the day: %.4f%n",
                0.01 * reference.check(reference.run(Solver.stiff())));
    }

    private void measure(String pattern, int forks) throws RunnerException {
        var options = new OptionsBuilder()
                .include(pattern)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(forks)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .jvmArgs(
                        "-Xms2g",
                        "-D" + DayBenchmarks.DAY_PROPERTY + "=" + day,
                        "-D" + OtherBenchmarks.FLECKS_PROPERTY + "=" + flecks)
                .shouldFailOnError(true)
                .build();
        for (RunResult result : new Runner(options).run()) {

            results.put(result.getPrimaryResult().getLabel(), result);
        }
    }

    /** The best iteration, in milliseconds, as cvode_day.c takes its best repeat. */
    private double time(String name) {
        return Objects.requireNonNull(results.get(name))
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }

    /** A counter of a {@link Pair}, for one turn. */
    private double counter(String name, String field) {
        var counters = Objects.requireNonNull(results.get(name)).getSecondaryResults();
        return Objects.requireNonNull(counters.get(field)).getScore()
                / Objects.requireNonNull(counters.get("turns")).getScore();
    }

    private double millis(String name, String job) {
        return counter(name, job + "Nanos") / 1e6;
    }

    private double ratio(String name, String measure) {
        return counter(name, "first" + measure) / counter(name, "second" + measure);
    }

    private static void faster(String work, double ours, double theirs) {
        row(work, "%.2f ms | %.1f ms | %.2f× faster", ours, theirs, theirs / ours);
    }

    private static void row(String work, String format, Object... values) {
        System.out.println("| " + work + " | " + String.format(Locale.ROOT, format, values) + " |");
    }
}
