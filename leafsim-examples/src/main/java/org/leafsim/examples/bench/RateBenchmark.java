package org.leafsim.examples.bench;

import java.util.Map;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.Workspace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One right-hand side, on the same two states as bench/rhs_time.c. The API has no such call, so this reaches into core. */
@State(Scope.Benchmark)
public class RateBenchmark {
    private final Workspace workspace;
    private final double[][] states = new double[2][];
    private final double[] rates;

    public RateBenchmark() {
        Engine engine = new Engine(Presets.paperLeaf().compiled(), SolverChoice.DEFAULT);
        var state = engine.standardStart(
                Map.of(), Forcing.in(Medium.CELL).coursesOf(engine.layout().equations()));
        states[0] = state.y.clone();
        states[1] = state.y.clone();
        states[1][engine.layout().stateIndex("nadph")] = 0.45; // Cyclic flow, and with it an exponential.
        workspace = engine.workspace();
        rates = new double[state.y.length];
    }

    @Benchmark
    @OperationsPerInvocation(2)
    public double[] rightHandSide() {
        workspace.exactDerivatives(0, states[0], rates);
        workspace.exactDerivatives(0, states[1], rates);
        return rates;
    }
}
