package org.leafsim.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;

/** Random parameters and drivers for the properties. */
public final class Scenarios {
    public static final Structure LEAF = Presets.paperLeaf();
    public static final Structure MITOCHONDRION = Presets.mitochondrion();
    public static final Structure DETAILED = Presets.detailedMitochondrion();
    public static final Structure TYPICAL = Presets.typicalLeaf();
    public static final List<Structure> STRUCTURES = List.of(
            LEAF,
            TYPICAL,
            Presets.withEnergyBalance(TYPICAL),
            TYPICAL.replacing(LeafModel.ballBerryStomata()).adding(LeafModel.trioseLimit()),
            TYPICAL.withMitochondrion(MITOCHONDRION.mitochondrion()),
            LEAF.replacing(LeafModel.printedRpp()),
            LEAF.withMitochondrion(MITOCHONDRION.mitochondrion()),
            LEAF.withMitochondrion(DETAILED.mitochondrion()),
            MITOCHONDRION,
            MITOCHONDRION.with(Medium.CLOSED_CHAMBER),
            MITOCHONDRION.with(Medium.HELD),
            MITOCHONDRION.with(Medium.OPEN_BENCH),
            MITOCHONDRION.with(Medium.CLOSED_BENCH),
            DETAILED.with(Medium.CLOSED_BENCH),
            DETAILED,
            DETAILED.with(Medium.CLOSED_CHAMBER));

    private static final Map<String, double[]> DRIVER_RANGES = Map.of(
            "ppfd",
            new double[] {-400, 2200},
            "ca",
            new double[] {50, 1500},
            "o2",
            new double[] {10, 300},
            "ds",
            new double[] {0, 40},
            "psiSoil",
            new double[] {-1.5, 0},
            "tLeaf",
            new double[] {0, 42},
            "rh",
            new double[] {5, 100},
            "pressure",
            new double[] {60, 105},
            "adpC",
            new double[] {0, 1},
            "caC",
            new double[] {0.05, 3});

    private Scenarios() {}

    /** Every parameter within this fraction of its default. */
    public static Map<String, Double> parameters(Equations equations, Random random, double spread) {
        Map<String, Double> values = new HashMap<>();
        for (Input input : equations.parameters()) {
            // The entropy terms sit in an exponent, where a tenth would move the optimum by 30 °C.
            double width = input.key().matches("(entropy|hd).*") ? spread / 50 : spread;
            double value = input.standard() * (1 + width * (2 * random.nextDouble() - 1));
            values.put(input.key(), input.range().contains(value) ? value : input.standard());
        }
        return values;
    }

    /** Six steps or ramps in each driver, darkness among them, within the duration. */
    public static Course[] drivers(Equations equations, Random random, double duration) {
        return equations.drivers().stream()
                .map(driver -> course(driver, random, duration))
                .toArray(Course[]::new);
    }

    private static Course course(Input driver, Random random, double duration) {
        double[] times = DoubleStream.concat(
                        DoubleStream.of(0), random.doubles(5, 1, duration).sorted())
                .toArray();
        if (driver.key().endsWith("Added")) {
            double[] totals = random.doubles(6, 0, driver.key().equals("adpAdded") ? 0.3 : 1)
                    .toArray();
            Arrays.parallelPrefix(totals, Double::sum);
            return new TabulatedCourse(times, totals, false, Double.POSITIVE_INFINITY);
        }
        double[] range = DRIVER_RANGES.get(driver.key());
        if (driver.key().matches("atpase|background|electrodeLag")) {
            return TabulatedCourse.constant(random.nextDouble(5));
        }
        if (range == null) {
            return TabulatedCourse.constant(
                    Math.min(driver.range().max(), driver.standard() * (0.5 + random.nextDouble())));
        }
        double[] values = random.doubles(6, range[0], range[1])
                .map(x -> Math.max(driver.range().min(), x))
                .toArray();
        return new TabulatedCourse(times, values, random.nextBoolean(), Double.POSITIVE_INFINITY);
    }
}
