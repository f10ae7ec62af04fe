package org.leafsim.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leafsim.Key;
import org.leafsim.Model;
import org.leafsim.Plot;
import org.leafsim.Simulation;
import org.leafsim.core.fit.sensitivity.Control;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.run.Setup;
import org.leafsim.core.text.Suggestions;
import org.leafsim.core.write.ReportTable;

/** Local sensitivity at steady state: the relative change of an output for a relative change of each parameter. */
public final class ControlCoefficients extends Report {

    private static final int PLOTTED = 20;

    private final Model model;
    private final String output;
    private final Map<String, Double> coefficients;

    private ControlCoefficients(
            Model model, String output, Map<String, Double> coefficients, RunCounter runs, List<String> warnings) {
        super(runs, warnings);
        this.model = model;
        this.output = output;
        this.coefficients = coefficients;
    }

    /** Of an output at the simulation's steady state, for every parameter, on all cores. */
    public static ControlCoefficients of(Simulation simulation, String output) {
        return of(simulation, output, Execution.allCores());
    }

    /** On other threads, or with a listener. */
    public static ControlCoefficients of(Simulation simulation, String output, Execution execution) {
        Setup setup = Cores.SIMULATION.core(simulation);
        RunCounter runs = new RunCounter();
        Map<String, Double> coefficients = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        Cores.translating(() -> Control.coefficients(setup, output, execution.workers(), runs))
                .forEach((key, found) -> found.ifPresentOrElse(
                        slope -> coefficients.put(key, slope),
                        () -> warnings.add(key + " has no coefficient, as a run failed.")));
        return new ControlCoefficients(simulation.model(), output, coefficients, runs, warnings);
    }

    /** The coefficient of one parameter: d ln(output) / d ln(parameter). */
    public double get(String parameter) {
        Double coefficient = coefficients.get(parameter);
        if (coefficient == null) {
            throw Suggestions.unknown("parameter with a coefficient", parameter, coefficients.keySet());
        }
        return coefficient;
    }

    /** The coefficient of one parameter. */
    public double get(Key parameter) {
        return get(model.parameter(parameter).key());
    }

    /** The parameters, from the most control to the least. */
    public List<String> keys() {
        return new ArrayList<>(coefficients.keySet().stream()
                .sorted(Comparator.comparingDouble(key -> -Math.abs(get(key))))
                .toList());
    }

    /** The twenty largest. */
    @Override
    public Plot plot() {
        List<String> largest = keys().stream().limit(PLOTTED).toList();
        double[] positions = IntStream.range(0, largest.size()).asDoubleStream().toArray();
        return Plot.against(largest)
                .title(heading())
                .points(
                        output,
                        "control coefficient",
                        positions,
                        largest.stream().mapToDouble(this::get).toArray());
    }

    @Override
    String heading() {
        return "Control of " + output + " at steady state";
    }

    @Override
    ReportTable table() {
        ReportTable table = new ReportTable().columns("parameter", "coefficient");
        keys().forEach(key -> table.row(key, get(key)));
        return table;
    }
}
