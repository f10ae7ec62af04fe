package org.leafsim.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leafsim.Environment;
import org.leafsim.Model;
import org.leafsim.Simulation;
import org.leafsim.data.Measurements;

/** A curve's A, beside the steady state of a leaf whose stomata are held at each row's measured conductance. */
final class AssimilationTarget implements Target {
    private static final double WATER_PER_CO2 = 1.6;

    private final Series series;
    private final List<Environment> conditions = new ArrayList<>();
    private final double[] conductances;

    AssimilationTarget(Model leaf, Measurements data) {
        double[] assimilation = data.values("A");
        double[] gsw = data.values("gsw");
        DataTarget curve = DataTarget.curve(leaf, data);
        Series all = curve.series().get(0);
        int[] rows = curve.rows(0);
        int[] usable = IntStream.range(0, rows.length)
                .filter(i -> gsw[rows[i]] > 0 && !Double.isNaN(assimilation[rows[i]]))
                .toArray();
        if (usable.length == 0) {
            throw new IllegalArgumentException("No row has both an A and a gsw above 0.");
        }
        series = new Series(all.key, all.unit, all.axis, Series.pick(all.x, usable), Series.pick(all.measured, usable));
        conductances = Arrays.stream(usable)
                .mapToDouble(i -> gsw[rows[i]] / WATER_PER_CO2)
                .toArray();
        for (int i : usable) {
            conditions.add(Conditions.at(curve.conditions(), rows[i]).build());
        }
    }

    @Override
    public List<Series> series() {
        return List.of(series);
    }

    @Override
    public List<double[]> predict(Model model) {
        Model unresponsive = model.with("chiBeta", 0);
        return List.of(IntStream.range(0, conductances.length)
                .mapToDouble(i -> Simulation.of(unresponsive.with("gs0", conductances[i]))
                        .in(conditions.get(i))
                        .steadyState()
                        .get("A"))
                .toArray());
    }

    @Override
    public boolean dynamic() {
        return false;
    }

    @Override
    public String describe() {
        return conductances.length + " rows at their measured gsw";
    }
}
