package org.leafsim.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.leafsim.Key;
import org.leafsim.Plot;
import org.leafsim.Snapshot;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.write.ReportTable;

/** The points of a {@link ResponseCurve}. In a stepped one, an instrument's A is {@code uptake}. */
public final class Curve extends Report {
    private final String driver;
    private final List<Snapshot> points;
    private final Duration dwell;

    Curve(String driver, List<Snapshot> points, Duration dwell, RunCounter runs) {
        super(runs, List.of());
        this.driver = driver;
        this.points = List.copyOf(points);
        this.dwell = dwell;
    }

    /**
     * Any output or driver at each point, in its unit.
     *
     * @throws IllegalArgumentException if the key is unknown, or a value cannot be used
     */
    public double[] values(String key) {
        return points.stream().mapToDouble(point -> point.get(key)).toArray();
    }

    /** Any output or driver at each point, in its unit. */
    public double[] values(Key key) {
        return values(key.key());
    }

    /** The whole leaf at each point. */
    public List<Snapshot> points() {
        return new ArrayList<>(points);
    }

    /** A and gsw against ci, or against light. */
    @Override
    public Plot plot() {
        String x = driver.equals("ca") ? "ci" : driver;
        Snapshot units = points.get(0);
        Plot plot = Plot.against(x, units.unit(x)).title(heading());
        for (String key : List.of("A", "gsw")) {
            plot = dwell.isZero()
                    ? plot.line(key, units.unit(key), values(x), values(key))
                    : plot.points(key, units.unit(key), values(x), values(key));
        }
        double most = Rows.quantile(values(x), 1);
        return most > 0 ? plot.xRange(0, 1.02 * most) : plot;
    }

    @Override
    String heading() {
        return (driver.equals("ca") ? "A/Ci" : "A/PPFD") + " curve, " + protocol(dwell);
    }

    static String protocol(Duration dwell) {
        return dwell.isZero() ? "acclimated" : Numbers.brief(dwell.toMillis() / 1e3) + " s at each level";
    }

    @Override
    ReportTable table() {
        List<String> keys = List.of(driver, "ci", "A", "uptake", "gsw", "yII");
        ReportTable table = new ReportTable();
        keys.forEach(key -> table.column(key, points.get(0).unit(key)));
        points.forEach(point -> table.row(keys.stream().map(point::get).toArray()));
        return table;
    }
}
