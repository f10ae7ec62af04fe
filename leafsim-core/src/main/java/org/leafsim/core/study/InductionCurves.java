package org.leafsim.core.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.write.ReportTable;
import org.leafsim.core.write.plot.Figure.Style;
import org.leafsim.core.write.plot.Points;
import org.leafsim.core.write.plot.Sketch;
import org.leafsim.core.write.plot.Sketch.Entry;

/** An induction over time: its curves over the data, and its limitations. */
public record InductionCurves(Induction induction) {
    private static final String RATE = "µmol m⁻² s⁻¹";
    private static final String CONDUCTANCE = "mol m⁻² s⁻¹";

    public Sketch curves() {
        Sketch sketch = Sketch.against("time", "s", List.of()).titled(induction.heading());
        if (!induction.isSimulated()) {
            List<LightStep.Light> lights =
                    induction.steps().stream().map(LightStep::light).toList();
            sketch = sketch.withLight(
                    lights.stream()
                            .flatMap(one -> Stream.of(
                                    one.time(), one.time(), one.time() + one.length(), one.time() + one.length()))
                            .mapToDouble(time -> time)
                            .toArray(),
                    lights.stream()
                            .flatMap(one -> Stream.of(one.from(), one.to(), one.to(), one.to()))
                            .mapToDouble(light -> light)
                            .toArray());
        }
        for (LightStep step : induction.steps()) {
            if (step.assimilation.isPresent()) {
                Response a = step.assimilation.get();
                sketch = response(sketch, step, a, "A", RATE);
                if (step.limitations.isPresent()) {
                    Limitations limits = step.limitations.get();
                    sketch = sketch.with(line(step, a, "A", "at the final ci", RATE, Style.FAINT, limits.corrected))
                            .with(line(
                                    step,
                                    a,
                                    "A",
                                    "Rubisco's exponential",
                                    RATE,
                                    Style.LINE,
                                    along(a, limits::rubiscoAt)));
                }
            }
        }
        for (LightStep step : induction.steps()) {
            if (step.conductance.isPresent()) {
                Response gsw = step.conductance.get();
                sketch = response(sketch, step, gsw, "gsw", CONDUCTANCE);
                if (step.stomata.isPresent()) {
                    sketch = sketch.with(line(
                            step, gsw, "gsw", "sigmoid", CONDUCTANCE, Style.LINE, along(gsw, step.stomata.get()::at)));
                }
            }
        }
        return sketch;
    }

    public Sketch limitations() {
        Sketch sketch = Sketch.against("time", "s", List.of()).titled("What holds A back after a rise of light");
        for (LightStep step : rises()) {
            Response a = step.assimilation.orElseThrow();
            Limitations limits = step.limitations.orElseThrow();
            sketch = sketch.with(line(step, a, "limitation", "biochemical", RATE, Style.LINE, limits.biochemical()))
                    .with(line(step, a, "limitation", "stomatal", RATE, Style.LINE, limits.stomatal()));
        }
        return sketch;
    }

    /** A row for each of A's in each rise. Its seconds count from the step. */
    public ReportTable table() {
        ReportTable table = new ReportTable().columns("step").column("seconds", "s");
        Stream.of("A", "aAtFinalCi", "stomatal", "biochemical").forEach(name -> table.column(name, RATE));
        for (LightStep step : rises()) {
            Response a = step.assimilation.orElseThrow();
            Limitations limits = step.limitations.orElseThrow();
            double[] stomatal = limits.stomatal();
            double[] biochemical = limits.biochemical();
            int number = induction.steps().indexOf(step) + 1;
            IntStream.range(0, a.seconds.length)
                    .forEach(row -> table.row(
                            number,
                            a.seconds[row],
                            a.values[row],
                            limits.corrected[row],
                            stomatal[row],
                            biochemical[row]));
        }
        return table;
    }

    public boolean hasLimitations() {
        return !rises().isEmpty();
    }

    private List<LightStep> rises() {
        return induction.steps().stream()
                .filter(step -> step.limitations.isPresent())
                .toList();
    }

    private Sketch response(Sketch sketch, LightStep step, Response response, String key, String unit) {
        Sketch more = induction.isSimulated()
                ? sketch.with(
                        new Entry(key, "", "simulated", unit, "", Style.LINE, points(step, response, response.curve)))
                : sketch.with(new Entry(
                                key, "", "measured", unit, "", Style.DOTS, points(step, response, response.values)))
                        .with(new Entry(
                                key, "", "smoothed", unit, "", Style.LINE, points(step, response, response.curve)));
        double[] shares = response.changes() ? new double[] {0.5, 0.9} : new double[0];
        return more.with(new Entry(
                key,
                "times",
                "t50 and t90",
                unit,
                "",
                Style.POINTS,
                new Points(
                        Arrays.stream(shares)
                                .map(share -> step.light().time() + response.secondsTo(share))
                                .toArray(),
                        Arrays.stream(shares)
                                .map(share -> response.before() + share * (response.after() - response.before()))
                                .toArray())));
    }

    private Entry line(
            LightStep step, Response rows, String key, String name, String unit, Style style, double[] values) {
        return new Entry(key, name, name, unit, "", style, points(step, rows, values));
    }

    /** A simulated leaf's end where A and gsw have both made 98 % of their change. */
    private Points points(LightStep step, Response rows, double[] values) {
        double end = !induction.isSimulated()
                ? Double.POSITIVE_INFINITY
                : Stream.of(step.assimilation, step.conductance)
                        .flatMap(Optional::stream)
                        .mapToDouble(response -> response.secondsTo(0.98))
                        .reduce(10, Math::max);
        return new Points(along(rows, time -> time <= end ? step.light().time() + time : Double.NaN), values);
    }

    private static double[] along(Response rows, DoubleUnaryOperator curve) {
        return Arrays.stream(rows.seconds).map(curve).toArray();
    }
}
