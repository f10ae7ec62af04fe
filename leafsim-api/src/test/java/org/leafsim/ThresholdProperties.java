package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;

/** Users' formulas with thresholds, kinks and peaks, against plain quadrature. */
class ThresholdProperties {
    private static final double SECONDS = 7200;
    private static final int POINTS = 2_000_000;
    private static final Leaf HOST = Leaf.typical();

    /** A formula of x and the parameters a and w, and the same in Java. */
    private record Shape(String formula, Function<double[], DoubleUnaryOperator> inJava) {}

    private static final List<Shape> SHAPES = List.of(
            new Shape("x < a ? 1 : 0", p -> x -> x < p[0] ? 1 : 0),
            new Shape("x > a ? x : -w", p -> x -> x > p[0] ? x : -p[1]),
            new Shape("max(0, x - a)", p -> x -> Math.max(0, x - p[0])),
            new Shape("min(w, abs(x - a))", p -> x -> Math.min(p[1], Math.abs(x - p[0]))),
            new Shape("abs(x - a) < w ? 1 : 0", p -> x -> Math.abs(x - p[0]) < p[1] ? 1 : 0),
            new Shape("(x - a)*(x - a) < w*w ? 1 : 0", p -> x -> Math.abs(x - p[0]) < p[1] ? 1 : 0),
            new Shape("x > a ? (x < a + w ? 2 : 0) : 0", p -> x -> x > p[0] && x < p[0] + p[1] ? 2 : 0),
            new Shape("exp(-((x - a)/w)^2)", p -> x -> Math.exp(-Math.pow((x - p[0]) / p[1], 2))),
            new Shape("1 + tanh((x - a)/w)", p -> x -> 1 + Math.tanh((x - p[0]) / p[1])),
            new Shape("x > a ? (x - a)^1.5 : 0", p -> x -> x > p[0] ? Math.pow(x - p[0], 1.5) : 0));

    /** Two shapes of a driver or of a stock, added up by a tally and by a stock that forgets. */
    private static final class Case {
        final Simulation simulation;
        final DoubleUnaryOperator rate;

        Case(long seed) {
            Random random = new Random(seed);
            boolean ofStock = random.nextBoolean();
            double[] times = {0, random.nextDouble(600, 3000), random.nextDouble(3600, 6600), SECONDS};
            Driver course =
                    Driver.linear(times, new double[] {0, random.nextDouble(50, 100), random.nextDouble(0, 20), 60});
            DoubleUnaryOperator x = ofStock ? t -> 100 * (1 - Math.exp(-t / 3000)) : course::at;
            Component.Builder dose = Component.builder("dose")
                    .driver("ozone", 0, "", 0, 500, "ozone")
                    .level("burden", "0", "", "rises to 100")
                    .change("burden", "(ppfd/10 - burden)/3000")
                    .tally("total", "", "the sum")
                    .change("total", "rate")
                    .level("memory", "0", "", "the recent sum")
                    .change("memory", "rate - memory/5000");
            List<String> terms = new ArrayList<>();
            List<DoubleUnaryOperator> functions = new ArrayList<>();
            for (int i = 0; i < 2; i++) {
                Shape shape = SHAPES.get(random.nextInt(SHAPES.size()));
                double[] p = {random.nextDouble(5, 50), Math.pow(10, random.nextDouble(-0.7, 1))};
                terms.add("("
                        + shape.formula
                                .replaceAll("\\bx\\b", ofStock ? "burden" : "ozone")
                                .replaceAll("\\ba\\b", "" + p[0])
                                .replaceAll("\\bw\\b", "" + p[1])
                        + ")");
                functions.add(shape.inJava.apply(p));
            }
            rate = t -> functions.get(0).applyAsDouble(x.applyAsDouble(t))
                    + functions.get(1).applyAsDouble(x.applyAsDouble(t));
            Leaf leaf = HOST.toBuilder()
                    .add(dose.output("rate", String.join(" + ", terms), "", "what is added up")
                            .build())
                    .build();
            Environment.Builder air = Environment.builder().ppfd(1000);
            Simulation unsettled = Simulation.of(leaf)
                    .in(
                            ofStock
                                    ? air.build()
                                    : air.set(leaf.driver("ozone"), course).build());
            simulation = unsettled.fromStandardStart().using(Solver.stiff(random.nextBoolean() ? 1e-5 : 1e-9));
        }

        /** The total, the memory and the total of the rate's size, at the ends of ten equal intervals. */
        double[][] quadrature() {
            double[][] sums = new double[3][11];
            double step = SECONDS / POINTS;
            double kept = Math.exp(-step / 5000);
            double total = 0;
            double memory = 0;
            double size = 0;
            for (int i = 0; i < POINTS; i++) {
                double gain = step * rate.applyAsDouble((i + 0.5) * step);
                total += gain;
                memory = memory * kept + gain;
                size += Math.abs(gain);
                int end = (i + POINTS / 10) / (POINTS / 10);
                sums[0][end] = total;
                sums[1][end] = memory;
                sums[2][end] = size;
            }
            return sums;
        }
    }

    @Property(tries = 25, seed = "21", shrinking = ShrinkingMode.OFF)
    void talliesAndStocksMeetQuadratureInRunsSteppersAndBatches(@ForAll long seed) {
        Case one = new Case(seed);
        double[][] right = one.quadrature();
        // The quadrature itself places a jump only within its step.
        Offset<Double> near = within(3e-4 * right[2][10] + 0.02);
        Result run = one.simulation.sampleEvery(SECONDS / 10).run(SECONDS);
        Stepper stepper = one.simulation.start();
        Batch batch = Batch.of(List.of(one.simulation));
        for (int i = 1; i <= 10; i++) {
            stepper.advance(SECONDS / 10);
            assertThat(run.values("total")[i]).isCloseTo(right[0][i], near);
            assertThat(run.values("memory")[i]).isCloseTo(right[1][i], near);
            assertThat(stepper.get("total")).isCloseTo(right[0][i], near);
            assertThat(stepper.mean("rate") * SECONDS / 10).isCloseTo(right[0][i] - right[0][i - 1], near);
        }
        assertThat(batch.advance(SECONDS)).isEmpty();
        assertThat(batch.get(0, "total")).isCloseTo(right[0][10], near);
    }
}
