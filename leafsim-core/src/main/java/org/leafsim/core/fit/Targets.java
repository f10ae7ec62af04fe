package org.leafsim.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.leaf.Roles;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.read.measure.Dataset;
import org.leafsim.core.run.Setup;
import org.leafsim.core.text.Rows;

/** The ways to set a model beside a file of measurements. */
public final class Targets {
    /** Rows further apart than this many seconds are an instrument's settled readings. */
    private static final double SETTLED_SPACING = 45;

    private Targets() {}

    /** A series if the rows follow one another closely, and otherwise a curve. */
    public static Target ofLeaf(Configuration leaf, Dataset data) {
        if (!data.hasTimes()) {
            return curve(leaf, data);
        }
        double[] seconds = data.seconds();
        double[] spacings = IntStream.range(1, seconds.length)
                .mapToDouble(i -> seconds[i] - seconds[i - 1])
                .sorted()
                .toArray();
        return spacings.length > 0 && spacings[3 * spacings.length / 4] < SETTLED_SPACING
                ? series(leaf, data)
                : curve(leaf, data);
    }

    public static Target series(Configuration leaf, Dataset data) {
        Setup setup = Setup.of(
                leaf, data.adding(data.forcing(), leaf.structure().equations().drivers()));
        return new DataTarget(
                setup, data.seconds(), true, "in time", data, List.of("A", "gsw"), Series.Axis.TIME, data.seconds());
    }

    public static Target curve(Configuration leaf, Dataset data) {
        return steadyRows(leaf, data, Map.of(), List.of("A", "gsw"), "at steady state");
    }

    /** A curve's A, with the stomata held at each row's measured conductance. */
    public static Target assimilation(Configuration leaf, Dataset data) {
        double[] assimilation = data.values("A");
        double[] gsw = data.values("gsw");
        double[] gs = IntStream.range(0, gsw.length)
                .mapToDouble(row -> gsw[row] > 0 ? gsw[row] / LeafModel.WATER_PER_CO2 : Double.NaN)
                .toArray();
        if (IntStream.range(0, gs.length).allMatch(row -> Double.isNaN(gs[row] + assimilation[row]))) {
            throw new IllegalArgumentException("No row has both an A and a gsw above 0.");
        }
        Structure structure = leaf.structure();
        for (ComponentSpec stomata : structure.inRole(Roles.STOMATA)) {
            structure = structure.without(stomata.slot());
        }
        Configuration imposed = Configuration.of(structure.adding(LeafModel.imposedStomata()));
        return steadyRows(imposed, data, Map.of("gs", gs), List.of("A"), "at their measured gsw");
    }

    public static Target trace(Configuration mitochondrion, Dataset data, Forcing chamber) {
        if (chamber.medium() != Medium.CLOSED_CHAMBER) {
            throw new IllegalArgumentException(
                    "An oxygen trace needs a closed chamber: call closed(...) on its builder.");
        }
        return new DataTarget(
                Setup.of(mitochondrion, chamber),
                data.seconds(),
                true,
                "in time",
                data,
                List.of("oxygen"),
                Series.Axis.TIME,
                data.seconds());
    }

    /** Each row stands for one second of its conditions. A row that lacks one of them is not compared. */
    private static Target steadyRows(
            Configuration leaf, Dataset data, Map<String, double[]> imposed, List<String> keys, String manner) {
        if (!data.has("ca") && (data.has("ci") || !data.has("ppfd"))) {
            throw new IllegalArgumentException(
                    "A curve needs ppfd or ca, and one with ci needs ca, since the model works out"
                            + " its own ci. The measurements have " + data.keys() + ".");
        }
        double[] seconds = IntStream.range(0, data.size()).asDoubleStream().toArray();
        String along = varies(data, "ppfd") && !varies(data, "ca") ? "ppfd" : data.has("ci") ? "ci" : "ca";
        double[] x = data.has(along) ? data.values(along) : seconds.clone();
        Forcing forcing = Forcing.in(Medium.CELL);
        for (Input driver : leaf.structure().equations().drivers()) {
            String key = driver.key();
            double[] values =
                    imposed.containsKey(key) ? imposed.get(key) : data.has(key) ? data.values(key) : new double[0];
            int[] present = Rows.present(values);
            if (present.length > 0) {
                forcing = forcing.declaring(driver)
                        .with(
                                key,
                                new TabulatedCourse(
                                        Rows.pick(seconds, present),
                                        Rows.pick(values, present),
                                        false,
                                        Double.POSITIVE_INFINITY));
                Arrays.setAll(x, row -> Double.isNaN(values[row]) ? Double.NaN : x[row]);
            }
        }
        Series.Axis axis = data.has(along) ? new Series.Axis(along, data.unit(along)) : new Series.Axis("row", "");
        return new DataTarget(Setup.of(leaf, forcing), seconds, false, manner, data, keys, axis, x);
    }

    private static boolean varies(Dataset data, String key) {
        var range = Arrays.stream(data.has(key) ? data.values(key) : new double[0])
                .filter(Double::isFinite)
                .summaryStatistics();
        return range.getMax() > 1.5 * range.getMin();
    }
}
