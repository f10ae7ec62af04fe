package org.leafsim.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.language.Stock;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.State;
import org.leafsim.core.text.Suggestions;

/** Changes a state by key, between steps, and keeps its pools consistent. A refused change leaves it as it was. */
public final class StateEditor {
    private final Engine engine;
    private final Layout layout;
    private final Map<String, Stock> stocks = new LinkedHashMap<>();

    /** For each open pool: the output that is its remainder, and the value that this should have. */
    private final int[] remainders;

    private final double[] wanted;
    private final State backup;

    /** For each driver: its flag, or -1; and the flags of its alternatives. */
    private final int[] flags;

    private final int[][] rivalFlags;

    public StateEditor(Engine engine) {
        this.engine = engine;
        layout = engine.layout();
        layout.equations().stocks().forEach(stock -> stocks.put(stock.key(), stock));
        remainders = new int[layout.openPools().size()];
        Arrays.setAll(
                remainders,
                i -> layout.outputIndex(layout.openPools().get(i).remainder().key()));
        wanted = new double[remainders.length];
        List<String> drivers = layout.inputs().subList(0, layout.driverCount());
        flags = drivers.stream().map(Input::flagOf).mapToInt(layout::inputIndex).toArray();
        rivalFlags = drivers.stream()
                .map(key -> layout.equations().alternatives().stream()
                        .filter(set -> set.contains(key))
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(key))
                        .map(Input::flagOf)
                        .mapToInt(layout::inputIndex)
                        .filter(flag -> flag >= 0)
                        .toArray())
                .toArray(int[][]::new);
        backup = State.blank(layout);
    }

    /** Holds a driver, or changes a parameter or a stock. Allocates nothing, unless a baseline must be solved again. */
    public void set(State state, String key, double value) {
        int input = layout.inputIndex(key);
        boolean isInput = input >= 0 && input < layout.settableCount();
        boolean isDriver = isInput && input < layout.driverCount();
        if (isInput) {
            layout.input(input).check(value);
            if (state.inputs[input] == value || (isDriver && !layout.setsCapacity(key))) {
                setInput(state, input, value);
                return;
            }
        }
        backup.copyFrom(state);
        try {
            rememberRemainders(state);
            if (isInput) {
                setInput(state, input, value);
                engine.updateBaselines(state, key);
            } else {
                setStock(state, settableStock(key, value), value);
            }
            restoreRemainders(state, key);
        } catch (Throwable refused) {
            state.copyFrom(backup);
            throw refused;
        }
    }

    /** Gives drivers new courses: all of them, or none if one is refused. */
    public void follow(State state, Map<String, Course> courses) {
        State changed = state.copy();
        courses.forEach((key, course) -> {
            int driver = layout.requireDriver(key);
            course.check(layout.input(driver));
            if (layout.setsCapacity(key)) {
                set(changed, key, course.at(state.time)); // The pools must follow.
            }
            changed.follow(driver, course);
            markGiven(changed, driver);
        });
        state.copyFrom(changed);
    }

    /** Takes the stocks that carry over from one run to the next, where they are given. */
    public void begin(State state, Function<String, OptionalDouble> given) {
        rememberRemainders(state);
        for (Stock stock : stocks.values()) {
            if (stock.carriesOver()) {
                given.apply(stock.key()).ifPresent(value -> setStock(state, stock, value));
            }
        }
        restoreRemainders(state, "start");
    }

    public void zeroTallies(State state) {
        rememberRemainders(state);
        for (Stock stock : stocks.values()) {
            if (stock.kind() == Stock.Kind.TALLY) {
                setStock(state, stock, 0);
            }
        }
        restoreRemainders(state, "start");
    }

    private void setInput(State state, int input, double value) {
        state.jumped |= state.inputs[input] != value;
        state.inputs[input] = value;
        if (input < layout.driverCount()) {
            state.held[input] = true;
            markGiven(state, input);
        }
    }

    private void markGiven(State state, int driver) {
        for (int rival : rivalFlags[driver]) {
            setInput(state, rival, 0);
        }
        if (flags[driver] >= 0) {
            setInput(state, flags[driver], 1);
        }
    }

    private void setStock(State state, Stock stock, double value) {
        int index = layout.stateIndex(stock.key());
        if (index >= 0) {
            state.y[index] = value;
        }
        for (int i = 0; i < remainders.length; i++) {
            wanted[i] = remainders[i] == layout.outputIndex(stock.key()) ? value : wanted[i];
        }
        state.jumped = true;
    }

    private Stock settableStock(String key, double value) {
        Stock stock = stocks.get(key);
        if (stock == null && layout.outputIndex(key) >= 0) {
            throw new IllegalArgumentException(key + " is computed; only drivers, parameters and stocks can be set.");
        }
        if (stock == null) {
            List<String> known = new ArrayList<>(layout.inputs().subList(0, layout.settableCount()));
            known.removeIf(name -> name.contains("__"));
            known.addAll(stocks.keySet());
            throw Suggestions.unknown("driver, parameter or stock", key, known);
        }
        if (stock.total() != null) {
            throw new IllegalArgumentException(
                    key + " is what the other stocks leave of " + stock.total() + "; set that, or one of them.");
        }
        Range range = stock.kind() == Stock.Kind.AMOUNT ? Range.NOT_NEGATIVE : Range.ANY;
        if (!range.contains(value)) {
            String unit = layout.outputs().get(layout.outputIndex(key)).unit();
            Input.of(key, unit, range).check(value);
        }
        return stock;
    }

    private void rememberRemainders(State state) {
        double[] outputs = engine.outputs(state);
        for (int i = 0; i < remainders.length; i++) {
            wanted[i] = outputs[remainders[i]];
        }
    }

    /** An open pool grows or shrinks so that its remainder stays; a declared one must have room. */
    private void restoreRemainders(State state, String changed) {
        double[] outputs = engine.outputs(state);
        for (int i = 0; i < remainders.length; i++) {
            state.inputs[state.inputs.length - remainders.length + i] += wanted[i] - outputs[remainders[i]];
        }
        engine.workspace().stretch().load(state);
        String exhausted = engine.workspace().exhausted(state.y);
        if (exhausted != null) {
            throw new IllegalArgumentException("This " + changed + " would leave " + exhausted + " below zero. "
                    + layout.equations().notNegative().getOrDefault(exhausted, ""));
        }
    }
}
