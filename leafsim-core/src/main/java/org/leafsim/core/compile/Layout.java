package org.leafsim.core.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Expr;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Output;
import org.leafsim.core.language.Pool;
import org.leafsim.core.language.Stock;
import org.leafsim.core.text.Suggestions;

/** Where each named quantity of a model sits in the kernel's arrays. */
public final class Layout {
    private final Equations equations;
    private final List<Pool> pools;
    private final List<Pool> openPools;
    private final List<Stock> states;
    private final int dynamicCount;
    private final List<String> inputs = new ArrayList<>();
    private final List<Input> settable = new ArrayList<>();
    private final List<Output> outputs;
    private final Set<String> readByCapacities = new HashSet<>();
    private final Map<String, Integer> inputIndex;
    private final Map<String, Integer> stateIndex;
    private final Map<String, Integer> outputIndex;

    /** The remainders of the pools are left out of the state. */
    Layout(Equations equations, List<Pool> pools) {
        this.equations = equations;
        this.pools = pools;
        openPools =
                pools.stream().filter(pool -> pool.remainder().total() == null).toList();
        List<String> removed =
                pools.stream().map(pool -> pool.remainder().key()).toList();
        states = equations.stocks().stream()
                .filter(stock -> !removed.contains(stock.key()))
                .sorted(Comparator.comparing(stock -> stock.kind() == Stock.Kind.TALLY))
                .toList();
        dynamicCount = (int) states.stream()
                .filter(stock -> stock.kind() != Stock.Kind.TALLY)
                .count();

        settable.addAll(equations.drivers());
        settable.addAll(equations.parameters());
        settable.forEach(input -> inputs.add(input.key()));
        equations.baselines().forEach(baseline -> inputs.add(baseline.key()));
        openPools.forEach(pool -> inputs.add(pool.totalKey()));

        outputs = equations.outputs();
        equations.stocks().forEach(stock -> collectNames(stock.capacity()));
        inputIndex = index(inputs);
        stateIndex = index(states.stream().map(Stock::key).toList());
        outputIndex = index(outputs.stream().map(Output::key).toList());
    }

    public Equations equations() {
        return equations;
    }

    public List<Pool> pools() {
        return pools;
    }

    /** The pools whose size the start fixes. Those sizes are the last inputs. */
    public List<Pool> openPools() {
        return openPools;
    }

    /** The integrated stocks, tallies last. */
    public List<Stock> states() {
        return states;
    }

    /** How many of the states are not tallies. */
    public int dynamicCount() {
        return dynamicCount;
    }

    /** The states that are tallies of users' components. */
    public int[] strictTallies() {
        return IntStream.range(dynamicCount, states.size())
                .filter(i ->
                        equations.roughness().stocks().contains(states.get(i).key()))
                .toArray();
    }

    public int driverCount() {
        return equations.drivers().size();
    }

    /** Drivers, parameters, baselines, and the sizes of the open pools. */
    public List<String> inputs() {
        return Collections.unmodifiableList(inputs);
    }

    /** How many of the inputs are drivers or parameters. */
    public int settableCount() {
        return settable.size();
    }

    public Input input(int index) {
        return settable.get(index);
    }

    /** The index of a driver that a user named. */
    public int requireDriver(String key) {
        int index = inputIndex(key);
        if (index < 0 || index >= driverCount()) {
            throw Suggestions.unknown(
                    "driver of this model",
                    key,
                    equations.namedDrivers().stream().map(Input::key).toList());
        }
        return index;
    }

    /** Whether some stock's capacity depends on this input. */
    public boolean setsCapacity(String key) {
        return readByCapacities.contains(key);
    }

    /** The model's outputs, then its drivers. */
    public List<Output> outputs() {
        return outputs;
    }

    /** The index of an input, or -1; likewise for an input that is a parameter, a state and an output. */
    public int inputIndex(String key) {
        return inputIndex.getOrDefault(key, -1);
    }

    public int parameterIndex(String key) {
        int index = inputIndex(key);
        return index >= driverCount() && index < settableCount() ? index : -1;
    }

    public int stateIndex(String key) {
        return stateIndex.getOrDefault(key, -1);
    }

    public int outputIndex(String key) {
        return outputIndex.getOrDefault(key, -1);
    }

    /** The index of an output that a user named. */
    public int requireOutput(String key) {
        int index = outputIndex(key);
        if (index < 0) {
            throw Suggestions.unknown("output", key, outputIndex.keySet());
        }
        return index;
    }

    private static Map<String, Integer> index(List<String> keys) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        for (String key : keys) {
            positions.put(key, positions.size());
        }
        return positions;
    }

    private void collectNames(Expr expr) {
        if (expr instanceof Expr.Apply apply) {
            apply.operands().forEach(this::collectNames);
        } else if (expr instanceof Expr.Symbol symbol && readByCapacities.add(symbol.name())) {
            collectNames(equations.definitions().getOrDefault(symbol.name(), expr));
        }
    }
}
