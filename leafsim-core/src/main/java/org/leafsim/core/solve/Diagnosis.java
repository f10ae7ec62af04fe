package org.leafsim.core.solve;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.compile.Kernel;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Flow;
import org.leafsim.core.ode.Rosenbrock;
import org.leafsim.core.text.Rows;

/** Says why a solver is stuck, in the words of the formula that is to blame. */
final class Diagnosis {
    /** Seconds. A formula that fails so soon after the last good state is the cause. */
    private static final double[] AHEAD = {0, 1e-12, 1e-9, 1e-6, 1e-3};

    private Diagnosis() {}

    /** Empty if the solver has only run out of steps. */
    static Optional<RunFailure> of(Workspace workspace, Rosenbrock stuck, double time, String advice) {
        Layout layout = workspace.model().layout();
        if (stuck.chattering() >= 0) {
            String stock = layout.states().get(stuck.chattering()).key();
            return Optional.of(new RunFailure(
                    time,
                    stock,
                    stock + " chatters: its rate jumps at a threshold, and each side drives it back to the other."
                            + " Make the switch gradual, for instance with tanh.",
                    null));
        }
        return notFinite(workspace, stuck.time(), stuck.state(), time)
                .or(() -> Optional.ofNullable(workspace.exhausted(stuck.lastTrial()))
                        .map(key -> RunFailure.exhausted(time, key, layout, advice)));
    }

    /** A rate or a slope that is no number, at this time in the stretch or just after it. */
    static Optional<RunFailure> notFinite(Workspace workspace, double t, double[] y, double time) {
        Layout layout = workspace.model().layout();
        double[] heading = new double[y.length];
        double[] rates = new double[y.length];
        workspace.exactDerivatives(t, y, heading);
        for (double ahead : AHEAD) {
            double[] later = ahead == 0 ? y : Rows.combine(y, heading, (value, rate) -> value + ahead * rate);
            workspace.exactDerivatives(t + ahead, later, rates);
            OptionalInt broken = IntStream.range(0, y.length)
                    .filter(i -> !Double.isFinite(rates[i]))
                    .findFirst();
            if (broken.isPresent()) {
                String name = origin(
                        workspace,
                        t + ahead,
                        later,
                        layout.states().get(broken.getAsInt()).key());
                return Optional.of(new RunFailure(
                        time,
                        name,
                        "the formula for " + name + " gives no finite number. Look for a division by zero, or for a"
                                + " logarithm, root or fractional power of something negative.",
                        null));
            }
        }
        double[][] slopes = workspace.denseJacobian(t, y);
        return IntStream.range(0, y.length)
                .filter(row -> !Arrays.stream(slopes[row]).allMatch(Double::isFinite))
                .mapToObj(row -> layout.states().get(row).key())
                .reduce((earlier, later) -> later) // Users' stocks come last.
                .map(stock -> new RunFailure(
                        time,
                        stock,
                        "the rate of " + stock + " has an infinite slope. For the root of what can be 0, write x^0.5.",
                        null));
    }

    /** Follows a stock's rate down to the name whose own formula fails. */
    private static String origin(Workspace workspace, double t, double[] y, String stock) {
        CompiledModel traced = workspace.model().traced();
        Layout layout = traced.layout();
        double[] c = Arrays.copyOf(workspace.inputs(t), traced.constantsLength());
        double[] values = new double[layout.outputs().size()];
        traced.kernel().refresh(c, Kernel.PARAMETERS);
        traced.kernel().outputs(c, y, values);
        Predicate<String> fails =
                name -> layout.outputIndex(name) >= 0 && !Double.isFinite(values[layout.outputIndex(name)]);
        Equations equations = layout.equations();
        String name = stock;
        Optional<String> deeper = equations.flows().stream()
                .filter(flow -> flow.stoichiometry().containsKey(stock))
                .map(Flow::key)
                .filter(fails)
                .findFirst();
        while (deeper.isPresent()) {
            name = deeper.get();
            deeper = Objects.requireNonNull(equations.definitions().get(name)).names().stream()
                    .filter(fails)
                    .findFirst();
        }
        return name.replaceFirst("__.*", "");
    }
}
