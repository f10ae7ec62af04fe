package org.leafsim.core.solve;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.compile.Kernel;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.language.Stock;
import org.leafsim.core.ode.RoughSystem;
import org.leafsim.core.ode.StiffSystem;

/** A compiled model with its working arrays, on one {@link Stretch}. For one thread at a time. */
public final class Workspace implements RoughSystem {
    /** How far below zero an amount may go. Further down, the rate laws have false branches. */
    private static final double SLACK = 1e-8;

    private final CompiledModel model;
    private final Layout layout;
    private final Kernel kernel;
    private final double[] c;
    private double[] jacobian;
    private double[] earlierJacobian;
    private final int[] diagonals;

    /** How the switches were set with the earlier Jacobian. They follow the inputs in the constants. */
    private final double[] earlierSwitches;

    private final int firstSwitch;
    private final int firstGuard;
    private final int firstWeight;
    private final double[] squaredError = new double[1];
    private final double perStock;
    private final double[] lu;
    private final double[] amounts;
    private final double[] outputs;
    private final Stretch stretch;

    public Workspace(CompiledModel model) {
        this.model = model;
        layout = model.layout();
        kernel = model.kernel();
        c = new double[model.constantsLength()];
        jacobian = new double[model.jacobianLength()];
        diagonals = model.diagonalEntries();
        earlierJacobian = jacobian.clone();
        earlierSwitches = new double[model.switchCount()];
        firstSwitch = layout.inputs().size();
        firstGuard = model.firstGuard();
        firstWeight = model.firstWeight();
        perStock = 1.0 / Math.max(1, layout.dynamicCount());
        lu = new double[model.luLength()];
        amounts = new double[layout.equations().notNegative().size()];
        outputs = new double[layout.outputs().size()];
        stretch = new Stretch(model, c);
    }

    public CompiledModel model() {
        return model;
    }

    public Stretch stretch() {
        return stretch;
    }

    /** The kernel's own, which the stretch keeps up to date. */
    double[] constants() {
        return c;
    }

    /** The error floors of the states that are not tallies. */
    double[] floors() {
        return layout.states().stream()
                .limit(layout.dynamicCount())
                .mapToDouble(Stock::floor)
                .toArray();
    }

    void standardStart(double[] values) {
        kernel.start(c, values);
    }

    /** The workspace's own array, which the next call overwrites. */
    public double[] outputs(double t, double[] y) {
        stretch.moveTo(t);
        kernel.outputs(c, y, outputs);
        return outputs;
    }

    /** Leaves the Jacobian that a solver is using alone. */
    public double[][] denseJacobian(double t, double[] y) {
        double[] entries = new double[jacobian.length];
        stretch.moveTo(t);
        kernel.linearize(c.clone(), y, new double[y.length], entries);
        return model.denseJacobian(entries);
    }

    /** The first quantity that is too far below zero in this state, if any. */
    public @Nullable String exhausted(double[] y) {
        int index = firstNegative(y);
        return index < 0
                ? null
                : List.copyOf(layout.equations().notNegative().keySet()).get(index);
    }

    @Override
    public void addDerivatives(double t, double[] y, double[] rates) {
        stretch.moveTo(t);
        kernel.addHeldDerivatives(c, y, rates);
    }

    @Override
    public int signalCount() {
        return model.signalCount();
    }

    @Override
    public void signals(double t, double[] y, double[] values) {
        stretch.moveTo(t);
        kernel.signals(c, y, values);
    }

    @Override
    public int[] strictTallies() {
        return layout.strictTallies();
    }

    @Override
    public void exactDerivatives(double t, double[] y, double[] rates) {
        stretch.moveTo(t);
        kernel.derivatives(c, y, rates);
    }

    @Override
    public void linearize(double t, double[] y, double[] rates) {
        stretch.moveTo(t);
        swapJacobians();
        System.arraycopy(c, firstSwitch, earlierSwitches, 0, earlierSwitches.length);
        kernel.linearize(c, y, rates, jacobian);
    }

    @Override
    public void revert() {
        swapJacobians();
        System.arraycopy(earlierSwitches, 0, c, firstSwitch, earlierSwitches.length);
    }

    @Override
    public double flip() {
        double first = Double.POSITIVE_INFINITY;
        for (int i = firstGuard; i < firstWeight; i++) {
            double before = earlierJacobian[i];
            if ((jacobian[i] < 0) != (before < 0)) {
                first = Math.min(first, before / (before - jacobian[i]));
            }
        }
        return first;
    }

    @Override
    public double diagonal(int index) {
        return diagonals[index] < 0 ? 0 : jacobian[diagonals[index]];
    }

    @Override
    public boolean softened(double h) {
        for (int entry : diagonals) {
            if (entry >= 0 && StiffSystem.softened(earlierJacobian[entry], jacobian[entry], h)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int[] switched() {
        return model.switchedStates();
    }

    @Override
    public boolean dependsOnTime() {
        return stretch.varies();
    }

    @Override
    public void factor(double shift) {
        lu[0] = shift;
        kernel.factor(c, jacobian, lu);
    }

    @Override
    public void solve(double[] b, double[] x) {
        kernel.solve(c, lu, b, x);
    }

    @Override
    public double errorNorm(double[] error) {
        kernel.squaredError(c, jacobian, error, squaredError);
        return Math.sqrt(squaredError[0] * perStock);
    }

    @Override
    public double errorScale(int index) {
        return index < layout.dynamicCount() ? 1 / Math.abs(jacobian[firstWeight + index]) : Double.POSITIVE_INFINITY;
    }

    /** A copy of the drivers, parameters and other inputs at a time in the stretch. */
    double[] inputs(double t) {
        stretch.moveTo(t);
        return Arrays.copyOf(c, layout.inputs().size());
    }

    /** The state whose error counts most, or the first that is NaN. */
    int worstState(double[] error) {
        int worst = 0;
        for (int i = 0; i < layout.dynamicCount() && !Double.isNaN(error[worst]); i++) {
            worst = Math.abs(error[i]) / errorScale(i) <= Math.abs(error[worst]) / errorScale(worst) ? worst : i;
        }
        return worst;
    }

    @Override
    public boolean admits(double[] y) {
        return firstNegative(y) < 0;
    }

    private void swapJacobians() {
        double[] spare = earlierJacobian;
        earlierJacobian = jacobian;
        jacobian = spare;
    }

    private int firstNegative(double[] y) {
        kernel.amounts(c, y, amounts);
        for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] < -SLACK) {
                return i;
            }
        }
        return -1;
    }
}
