package org.leafsim.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.leafsim.Key;
import org.leafsim.Parameter;
import org.leafsim.Plot;
import org.leafsim.Simulation;
import org.leafsim.core.text.Suggestions;

/** Local sensitivity at steady state: the relative change of an output for a relative change of each parameter. */
public final class ControlCoefficients extends Report {
    private static final double STEP = 1e-5;
    private static final int PLOTTED = 20;

    private final String output;
    private final Map<String, Double> coefficients;

    private ControlCoefficients(String output, Map<String, Double> coefficients, Runs runs, List<String> warnings) {
        super(runs, warnings);
        this.output = output;
        this.coefficients = coefficients;
    }

    /** Of an output at the simulation's steady state, for every parameter, on all cores. */
    public static ControlCoefficients of(Simulation simulation, String output) {
        return of(simulation, output, Execution.allCores());
    }

    /** On other threads, or with a listener. */
    public static ControlCoefficients of(Simulation simulation, String output, Execution execution) {
        double centre = simulation.steadyState().get(output);
        if (Math.abs(centre) < 1e-12) {
            throw new IllegalArgumentException(output + " is 0 at this steady state, so it has no relative change.");
        }
        List<Parameter> parameters = simulation.model().parameters();
        Runs runs = new Runs();
        List<Optional<Double>> slopes = execution.workers().map("control", parameters.size(), i -> {
            Parameter parameter = parameters.get(i);
            double value = simulation.model().get(parameter);
            // One-sided at the end of a parameter's range.
            double up = parameter.allows(value * (1 + STEP)) ? STEP : 0;
            double down = parameter.allows(value * (1 - STEP)) ? STEP : 0;
            DoubleFunction<Optional<Double>> at = step -> runs.attempt(() -> simulation
                    .withModel(simulation.model().with(parameter, value * (1 + step)))
                    .steadyState()
                    .get(output));
            return at.apply(up).flatMap(high -> at.apply(-down).map(low -> (high - low) / (up + down) / centre));
        });
        Map<String, Double> coefficients = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < slopes.size(); i++) {
            String key = parameters.get(i).key();
            slopes.get(i)
                    .ifPresentOrElse(
                            slope -> coefficients.put(key, slope),
                            () -> warnings.add(key + " has no coefficient, as a run failed."));
        }
        return new ControlCoefficients(output, coefficients, runs, warnings);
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
        return get(parameter.key());
    }

    /** The parameters, from the most control to the least. */
    public List<String> keys() {
        return coefficients.keySet().stream()
                .sorted(Comparator.comparingDouble(key -> -Math.abs(get(key))))
                .toList();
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
    Grid table() {
        Grid grid = new Grid().columns("parameter", "coefficient");
        keys().forEach(key -> grid.row(key, get(key)));
        return grid;
    }
}
