package org.leafsim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.Cytosol;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Oxygraph;
import org.leafsim.Result;
import org.leafsim.Simulation;

class SensitivityTest {
    private static final Sobol<double[]> ISHIGAMI = Sobol.ofNumbers()
            .vary("x1", -Math.PI, Math.PI)
            .vary("x2", -Math.PI, Math.PI)
            .vary("x3", -Math.PI, Math.PI);

    private static double ishigami(double[] x) {
        return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);
    }

    private static void assertIndices(SobolIndices indices, String key, double first, double total) {
        assertThat(indices.firstOrder(key)).as(key).isCloseTo(first, within(0.005));
        assertThat(indices.total(key)).as(key).isCloseTo(total, within(0.005));
        assertThat(first).isBetween(indices.firstOrderInterval(key)[0], indices.firstOrderInterval(key)[1]);
        assertThat(total).isBetween(indices.totalInterval(key)[0], indices.totalInterval(key)[1]);
        assertThat(indices.totalInterval(key)[1] - indices.totalInterval(key)[0])
                .isLessThan(0.06);
    }

    @Test
    void ishigamiHasItsAnalyticIndices() {
        double v1 = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
        double v2 = 49.0 / 8;
        double v13 = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
        double all = v1 + v2 + v13;
        SobolIndices indices = ISHIGAMI.samples(16_384).run(SensitivityTest::ishigami);
        assertIndices(indices, "x1", v1 / all, (v1 + v13) / all);
        assertIndices(indices, "x2", v2 / all, v2 / all);
        assertIndices(indices, "x3", 0, v13 / all);
    }

    @Test
    void theGFunctionHasItsAnalyticIndices() {
        double[] a = {0, 1, 4.5, 9, 99, 99};
        double[] parts =
                Arrays.stream(a).map(each -> 1 / (3 * (1 + each) * (1 + each))).toArray();
        double product = Arrays.stream(parts).reduce(1, (so, part) -> so * (1 + part));
        Sobol<double[]> sobol = Sobol.ofNumbers().samples(16_384);
        for (int k = 0; k < a.length; k++) {
            sobol = sobol.vary("x" + k, 0, 1);
        }
        SobolIndices indices = sobol.run(x -> IntStream.range(0, a.length)
                .mapToDouble(k -> (Math.abs(4 * x[k] - 2) + a[k]) / (1 + a[k]))
                .reduce(1, (p, q) -> p * q));
        for (int k = 0; k < a.length; k++) {
            assertIndices(
                    indices, "x" + k, parts[k] / (product - 1), parts[k] * product / (1 + parts[k]) / (product - 1));
        }
    }

    @Test
    void aFluxDependsOnItsOwnParametersOnly() {
        Mitochondrion mitochondrion = Mitochondrion.builder().build();
        Result run = Simulation.of(mitochondrion)
                .in(Oxygraph.builder().addCalcium(Duration.ZERO, 2).build())
                .sampleAt(9)
                .run(Duration.ofSeconds(9));
        assertThat(Simulation.of(mitochondrion).valuesAt("jUni", List.of(run.snapshot(0)))[0])
                .isPositive()
                .isCloseTo(run.last("jUni"), within(1e-9));
        SobolIndices indices = Sobol.of(mitochondrion)
                .varyBy(0.1, "p20", "p0")
                .run(model -> Simulation.of(model).valuesAt("jLeak", List.of(run.snapshot(0)))[0]);
        assertThat(indices.total("p20")).isCloseTo(1, within(0.01));
        assertThat(indices.total("p0")).isZero();
    }

    @Test
    void failedRunsAreCountedAndNeverScored() {
        Oxygraph nearlyFull = Oxygraph.builder().addAdp(Duration.ZERO, 2).build();
        SobolIndices indices = Sobol.of(Mitochondrion.builder().build())
                .vary("aTotC", 1.7, 3)
                .samples(64)
                .run(model -> 5
                        + 0
                                * Simulation.of(model)
                                        .in(nearlyFull)
                                        .run(Duration.ofMinutes(1))
                                        .last("jO"));
        assertThat(indices.runs()).isEqualTo(192);
        assertThat(indices.failedRuns()).isBetween(5, 50);
        assertThat(indices.toString()).contains("runs failed", "aTotC", "were left out", "does not vary");
    }

    @Test
    void theSeedDecidesAndTheThreadsDoNot() {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        List<Long> heard = new ArrayList<>();
        Execution five = Execution.on(pool, 5).reporting((job, done, total) -> heard.add(done));
        String parallel = ISHIGAMI.samples(200)
                .seed(3)
                .using(five)
                .run(SensitivityTest::ishigami)
                .toString();
        pool.shutdown();
        assertThat(ISHIGAMI.samples(200).seed(3).using(Execution.serial()).run(SensitivityTest::ishigami))
                .hasToString(parallel);
        assertThat(ISHIGAMI.samples(200).seed(4).run(SensitivityTest::ishigami).toString())
                .isNotEqualTo(parallel);
        assertThat(heard).hasSize(201).isSorted().endsWith(200L);
    }

    @Test
    void anInterruptEndsTheAnalysis() {
        Thread caller = Thread.currentThread();
        AtomicInteger calls = new AtomicInteger();
        assertThatThrownBy(() -> ISHIGAMI.samples(10_000).run(x -> {
                    if (calls.incrementAndGet() == 50) {
                        caller.interrupt();
                    }
                    return x[0];
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(calls.get()).isLessThan(50_000);
    }

    @Test
    void theConsoleBarEndsFull() {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        Progress bar = Progress.console(new PrintStream(shown, true, StandardCharsets.UTF_8));
        ISHIGAMI.using(Execution.serial().reporting(bar)).run(x -> x[0]);
        assertThat(shown.toString(StandardCharsets.UTF_8))
                .contains("] 50 % Sobol")
                .endsWith("#] 100 % Sobol\n");
    }

    /** Scaling every rate by one factor scales each flux by it, and leaves each concentration alone. */
    @ParameterizedTest
    @CsvSource({"A,1", "vo,1", "rubp,0", "ci,0", "jO,1", "jUni,1", "psi,0", "nadh,0"})
    void controlCoefficientsObeyTheSummationTheorem(String output, double sum) {
        boolean leaf = List.of("A", "vo", "rubp", "ci").contains(output);
        Simulation simulation = leaf
                ? Simulation.of(Leaf.builder().build())
                : Simulation.of(Mitochondrion.builder().build())
                        .in(Cytosol.builder().adp(0.2).calcium(0.8).build());
        // kcat keeps the number of sites, and keCs is a rate times a concentration.
        List<String> rates = leaf
                ? List.of(
                        "vcMax",
                        "kcat",
                        "vPrk",
                        "vPr",
                        "vCs",
                        "keCs",
                        "vRpp",
                        "vCa",
                        "gm",
                        "s",
                        "respiration",
                        "chiBeta",
                        "kHydraulic",
                        "gs0")
                : List.of("p0", "p6", "p10", "p16", "p20", "p22", "p24");
        ControlCoefficients control = ControlCoefficients.of(simulation, output);
        assertThat(rates.stream().mapToDouble(control::get).sum()).isCloseTo(sum, within(1e-5));
        assertThat(rates.stream().mapToDouble(control::get).map(Math::abs).sum())
                .isGreaterThan(0.05);
    }
}
