package org.leafsim.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.LeafDriver;
import org.leafsim.Model;
import org.leafsim.Oxygraph;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Solver;
import org.leafsim.Surroundings;
import org.leafsim.data.Measurements;

/** Measurements, beside a run through their conditions or beside the steady state of each row. */
final class DataTarget implements Target {
    /** Tighter than the default, so that differences between nearby parameters are smooth. */
    private static final Solver SOLVER = Solver.stiff(2e-6);

    /** Rows further apart than this many seconds are an instrument's settled readings. */
    private static final double SETTLED_SPACING = 45;

    private final Simulation simulation;
    private final Duration duration;
    private final boolean dynamic;
    private final List<Series> series = new ArrayList<>();
    private final List<int[]> rows = new ArrayList<>();

    private DataTarget(
            Simulation simulation,
            double[] seconds,
            boolean dynamic,
            Measurements data,
            List<String> keys,
            Series.Axis axis,
            double[] x) {
        this.dynamic = dynamic;
        duration = Duration.ofNanos((long) Math.ceil(seconds[seconds.length - 1] * 1e9));
        for (String key : keys) {
            double[] values = data.has(key) ? data.values(key) : new double[0];
            int[] present = IntStream.range(0, values.length)
                    .filter(row -> !Double.isNaN(values[row] + x[row]))
                    .toArray();
            if (present.length > 0) {
                rows.add(present);
                series.add(
                        new Series(key, data.unit(key), axis, Series.pick(x, present), Series.pick(values, present)));
            }
        }
        if (series.isEmpty()) {
            throw new IllegalArgumentException("The measurements have no " + String.join(" or ", keys)
                    + " to compare with; they have " + data.keys() + ".");
        }
        String[] outputs = series.stream().map(each -> output(each.key)).toArray(String[]::new);
        this.simulation = simulation.using(SOLVER).sampleAt(seconds).recording(outputs);
    }

    /** A series if the rows follow one another closely, and otherwise a curve. */
    static DataTarget ofLeaf(Model leaf, Measurements data) {
        if (!data.hasSeconds()) {
            return curve(leaf, data);
        }
        double[] seconds = data.seconds();
        double[] spacings = IntStream.range(1, seconds.length)
                .mapToDouble(i -> seconds[i] - seconds[i - 1])
                .sorted()
                .toArray();
        // The upper quartile, since a curve may have a few quick readings at each level.
        return spacings.length > 0 && spacings[3 * spacings.length / 4] < SETTLED_SPACING
                ? series(leaf, data)
                : curve(leaf, data);
    }

    static DataTarget series(Model leaf, Measurements data) {
        return new DataTarget(
                Simulation.of(leaf).in(data.environment()),
                data.seconds(),
                true,
                data,
                List.of("A", "gsw"),
                Series.Axis.TIME,
                data.seconds());
    }

    /** Each row stands for one second of its conditions. A row that lacks one of them is not compared. */
    static DataTarget curve(Model leaf, Measurements data) {
        double[] seconds = IntStream.range(0, data.size()).asDoubleStream().toArray();
        String along = varies(data, "ppfd") && !varies(data, "ca") ? "ppfd" : data.has("ci") ? "ci" : "ca";
        double[] x = data.has(along) ? data.values(along) : seconds.clone();
        Environment.Builder environment = Environment.builder();
        List<LeafDriver> drivers = Stream.of(LeafDriver.values())
                .filter(driver -> data.has(driver.key()))
                .toList();
        for (LeafDriver driver : drivers) {
            double[] values = data.values(driver);
            int[] present = IntStream.range(0, values.length)
                    .filter(row -> !Double.isNaN(values[row]))
                    .toArray();
            if (present.length > 0) {
                environment.set(driver, Driver.steps(Series.pick(seconds, present), Series.pick(values, present)));
                Arrays.setAll(x, row -> Double.isNaN(values[row]) ? Double.NaN : x[row]);
            }
        }
        if (!drivers.contains(LeafDriver.CA) && (data.has("ci") || !drivers.contains(LeafDriver.PPFD))) {
            throw new IllegalArgumentException(
                    "A curve needs ppfd or ca, and one with ci needs ca, since the model works out"
                            + " its own ci. The measurements have " + data.keys() + ".");
        }
        Series.Axis axis = data.has(along) ? new Series.Axis(along, data.unit(along)) : new Series.Axis("row", "");
        return new DataTarget(
                Simulation.of(leaf).in(environment.build()), seconds, false, data, List.of("A", "gsw"), axis, x);
    }

    static DataTarget trace(Model mitochondrion, Measurements data, Oxygraph chamber) {
        Simulation simulation = Simulation.of(mitochondrion).in(chamber);
        if (!simulation.start().snapshot().keys().contains("oxygen")) {
            throw new IllegalArgumentException(
                    "An oxygen trace needs a closed chamber: call closed(...) on its builder.");
        }
        return new DataTarget(
                simulation, data.seconds(), true, data, List.of("oxygen"), Series.Axis.TIME, data.seconds());
    }

    /** The rows of the measurements that a series has. */
    int[] rows(int index) {
        return rows.get(index);
    }

    /** For a curve, the conditions of row n are those at n seconds. */
    Surroundings conditions() {
        return simulation.surroundings();
    }

    @Override
    public List<Series> series() {
        return series;
    }

    @Override
    public List<double[]> predict(Model model) {
        Simulation own = simulation.withModel(model);
        Result result = dynamic ? own.run(duration) : own.runAcclimated(duration);
        return IntStream.range(0, series.size())
                .mapToObj(i -> Series.pick(result.values(output(series.get(i).key)), rows.get(i)))
                .toList();
    }

    @Override
    public boolean dynamic() {
        return dynamic;
    }

    @Override
    public String describe() {
        return series.get(0).measured.length + (dynamic ? " rows in time" : " rows at steady state");
    }

    /** An instrument sees the CO2 that passes the stomata. */
    private static String output(String key) {
        return key.equals("A") ? "uptake" : key;
    }

    private static boolean varies(Measurements data, String key) {
        var range = Arrays.stream(data.has(key) ? data.values(key) : new double[0])
                .filter(Double::isFinite)
                .summaryStatistics();
        return range.getMax() > 1.5 * range.getMin();
    }
}
