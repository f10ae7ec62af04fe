package org.leafsim.core.fit.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.text.Rows;
import org.leafsim.core.write.plot.Figure;
import org.leafsim.core.write.plot.Figure.Style;
import org.leafsim.core.write.plot.Points;
import org.leafsim.core.write.plot.Sketch;
import org.leafsim.core.write.plot.Sketch.Entry;
import org.leafsim.core.write.plot.Words;

/** Draws a model beside its measurements. Logs in time stand one after another, and curves over one another. */
public final class Picture {
    private Picture() {}

    /** The half widths are those of the 95 % band, by key, where there is one. Series with another axis than the first are left out. */
    public static Sketch of(Compared compared, Map<String, Double> halfWidths) {
        Series.Axis axis = compared.series().get(0).axis;
        Sketch sketch = Sketch.against(axis.name(), axis.unit(), List.of());
        List<String> shown = shown(compared.keys());
        List<Entry> data = new ArrayList<>();
        List<Entry> residuals = new ArrayList<>();
        Set<String> inThisLog = new HashSet<>();
        double start = 0;
        double end = 0;
        int number = 1;
        for (int i = 0; i < compared.series().size(); i++) {
            Series one = compared.series().get(i);
            if (!one.axis.equals(axis) || !shown.contains(one.key)) {
                continue;
            }
            if (!inThisLog.add(one.key)) {
                inThisLog = new HashSet<>(Set.of(one.key));
                start = sketch.inTime() ? end : 0;
                number++;
            }
            int[] order = IntStream.range(0, one.x.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> one.x[row]))
                    .mapToInt(row -> row)
                    .toArray();
            double[] x = shifted(Rows.pick(one.x, order), start);
            double[] model = Rows.pick(compared.simulated().get(i), order);
            double[] measured = Rows.pick(one.measured, order);
            end = Math.max(end, x[x.length - 1]);
            sketch = inThisLog.size() == 1 && one.light.length > 0
                    ? sketch.withLight(x, Rows.pick(one.light, order))
                    : sketch;
            // Quantities of one unit would share a panel, where "measured" and "model" could not tell them apart.
            String panel = shown.stream()
                            .takeWhile(key -> !key.equals(one.key))
                            .anyMatch(key -> compared.unit(key).equals(one.unit))
                    ? one.key
                    : "";
            String whose = sketch.inTime() ? "" : "curve " + number;
            boolean several = !sketch.inTime()
                    && compared.series().size() > compared.keys().size();
            data.add(new Entry(
                    one.key,
                    whose,
                    several ? whose : "measured",
                    one.unit,
                    panel,
                    Style.POINTS,
                    new Points(x, measured)));
            data.add(new Entry(
                    one.key, whose, several ? "" : "model", one.unit, panel, Style.LINE, new Points(x, model)));
            Optional.ofNullable(halfWidths.get(one.key))
                    .filter(width -> !several)
                    .ifPresent(width -> data.add(new Entry(
                            one.key,
                            whose,
                            "95 % band",
                            one.unit,
                            panel,
                            Style.BAND,
                            Points.between(x, shifted(model, -width), shifted(model, width)))));
            if (one.key.equals(compared.keys().get(0))) {
                residuals.add(new Entry(
                        "residual of " + Words.of(one.key),
                        whose,
                        "",
                        one.unit,
                        "residuals",
                        Style.POINTS,
                        new Points(x, Rows.difference(measured, model, 1))));
            }
        }
        for (Entry entry : Stream.concat(data.stream(), residuals.stream()).toList()) {
            sketch = sketch.with(entry);
        }
        return sketch.inTime() || end <= 0
                ? sketch
                : sketch.in(new Figure.Frame(Figure.Frame.USUAL.width(), 0, List.of(0.0, 1.02 * end)));
    }

    /** As many as have room. An instrument's ci and E only repeat its A and gsw, and its etr its phiPS2. */
    private static List<String> shown(List<String> keys) {
        Map<String, String> repeats = Map.of("ci", "gsw", "E", "gsw", "etr", "phiPS2");
        return keys.stream()
                .filter(key -> key.equals(keys.get(0)) || !keys.contains(repeats.getOrDefault(key, "")))
                .limit(4)
                .toList();
    }

    private static double[] shifted(double[] values, double by) {
        return Arrays.stream(values).map(value -> value + by).toArray();
    }
}
