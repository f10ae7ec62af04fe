package org.leafsim.core.compile;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.Node.Slot;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Expr;
import org.leafsim.core.language.Output;
import org.leafsim.core.language.Pool;

/** A model compiled to a {@link Kernel}, with the sizes of the arrays that it needs. Immutable. */
public final class CompiledModel {

    private final Layout layout;
    private final Kernel kernel;
    private final byte[] bytecode;
    private final int constantsLength;
    private final int luLength;
    private final int drivenEnd;
    private final int jacobianLength;
    private final int switchCount;
    private final int signalCount;
    private final int[] switchedStates;
    private final int[] jacobianRows;
    private final int[] jacobianColumns;
    private final List<CompiledModel> baselines;
    private @Nullable CompiledModel traced;

    /** Compiles with each conserved pool's remainder removed from the state. */
    public static CompiledModel of(Equations equations) {
        return new CompiledModel(equations, equations.pools(), Routine.METHOD_BYTES);
    }

    /**
     * Compiles with every stock integrated, which lets a test see whether the flows conserve what they should. The
     * remainders of declared totals start at 0, for the caller to fill.
     */
    public static CompiledModel unreduced(Equations equations) {
        return new CompiledModel(equations, List.of(), Routine.METHOD_BYTES);
    }

    CompiledModel(Equations equations, List<Pool> pools, int methodBytes) {
        layout = new Layout(equations, pools);
        Graph graph = new Graph();
        Lowering lowering = new Lowering(graph, layout);
        List<Node> written = layout.states().stream().map(lowering::derivative).toList();

        ErrorNorm norm = new ErrorNorm(graph, layout, lowering);
        Regrouping regrouping = new Regrouping(
                graph, Stream.concat(written.stream(), norm.roots()).toList());
        List<Node> rates = written.stream().map(regrouping::of).toList();
        norm.regroup(regrouping);
        Gradients gradients = new Gradients(
                graph, Stream.concat(rates.stream(), norm.watched().stream()).toList());
        List<SortedMap<Integer, Node>> rows = rates.stream().map(gradients::of).toList();
        jacobianRows = IntStream.range(0, rows.size())
                .flatMap(row -> rows.get(row).keySet().stream().mapToInt(column -> row))
                .toArray();
        jacobianColumns = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .mapToInt(i -> i)
                .toArray();
        SparseLu lu = new SparseLu(graph, jacobianRows, jacobianColumns, rates);
        luLength = lu.length();

        Switches switches = new Switches(graph, rates, layout.inputs().size());
        switchCount = switches.count();
        switchedStates = IntStream.range(0, layout.dynamicCount())
                .filter(i -> switches.held(rates.get(i)) != rates.get(i))
                .toArray();
        Node squaredError = norm.sumOfSquares(gradients, firstWeight());
        Map<Slot, Node> derivatives = into(Kernel.SECOND, rates.stream());
        Map<Slot, Node> held = into(Kernel.SECOND, rates.stream().map(switches::held));
        held.replaceAll((slot, rate) -> graph.add(graph.load(slot.array(), slot.index(), Node.STATE), rate));
        Map<Slot, Node> entries = into(
                Kernel.THIRD,
                Stream.of(rows.stream().flatMap(row -> row.values().stream()), switches.guards(), norm.weights())
                        .flatMap(part -> part));
        jacobianLength = entries.size();
        Map<Slot, Node> linearized = new LinkedHashMap<>(derivatives);
        linearized.putAll(entries);
        linearized.putAll(switches.settings());
        Map<Slot, Node> outputs =
                into(Kernel.SECOND, layout.outputs().stream().map(output -> lowering.lower(output.value())));
        Map<Slot, Node> amounts =
                into(Kernel.SECOND, equations.notNegative().keySet().stream().map(lowering::symbol));

        Map<Slot, Node> signals = into(
                Kernel.SECOND,
                equations.roughness().signals().stream()
                        .map(lowering::lower)
                        .filter(node -> (node.reads & ~Kernel.PARAMETERS) != 0)
                        .distinct());
        signalCount = signals.size();

        Hoister hoister = new Hoister(graph, firstDriven());
        Stream.of(derivatives, held, linearized, amounts, signals).forEach(hoister::hoist);
        hoister.hoistSeldomUsed(outputs);
        drivenEnd = hoister.drivenEnd();
        Stream<Node> start = Stream.concat(
                layout.states().stream().map(stock -> lowering.start(stock)),
                layout.openPools().stream().map(lowering::startTotal));

        KernelWriter writer = new KernelWriter(hoister.slotsUsed(), methodBytes);
        writer.refresh(hoister.groups());
        writer.method("start", 2, into(Kernel.FIRST, start));
        writer.method("derivatives", 3, derivatives);
        writer.method("addHeldDerivatives", 3, held);
        writer.method("linearize", 4, linearized);
        writer.method("factor", 3, lu.factor());
        writer.method("solve", 4, lu.solve());
        writer.method("squaredError", 4, into(Kernel.THIRD, Stream.of(squaredError)));
        writer.method("outputs", 3, outputs);
        writer.method("amounts", 3, amounts);
        writer.method("signals", 3, signals);
        constantsLength = writer.constantsLength();
        bytecode = writer.bytecode();
        kernel = KernelWriter.load(bytecode);
        baselines = equations.baselines().stream()
                .map(baseline -> of(baseline.system()))
                .toList();
    }

    public Layout layout() {
        return layout;
    }

    public Kernel kernel() {
        return kernel;
    }

    public int constantsLength() {
        return constantsLength;
    }

    /** Where in the constants those start that follow from drivers. */
    public int firstDriven() {
        return layout.inputs().size() + switchCount;
    }

    public int drivenEnd() {
        return drivenEnd;
    }

    public int luLength() {
        return luLength;
    }

    public int jacobianLength() {
        return jacobianLength;
    }

    /** Where the switches' guards start, in the array that {@link Kernel#linearize} fills. */
    public int firstGuard() {
        return jacobianRows.length;
    }

    /** Likewise for the weights of the states' errors. */
    public int firstWeight() {
        return firstGuard() + switchCount;
    }

    /** The states whose rates have a switch. */
    public int[] switchedStates() {
        return switchedStates.clone();
    }

    public int switchCount() {
        return switchCount;
    }

    public int signalCount() {
        return signalCount;
    }

    /** Whether it has formulas that the solver must scrutinize. */
    public boolean isRough() {
        return signalCount > 0 || layout.strictTallies().length > 0;
    }

    /** Whether each stock moves by itself toward a target, with no reactions between them and nothing to scrutinize. */
    public boolean relaxes() {
        int[] diagonal = diagonalEntries();
        return !isRough()
                && layout.equations().roughness().relaxes()
                && layout.pools().isEmpty()
                && layout.equations().flows().stream()
                        .allMatch(flow -> flow.stoichiometry().size() == 1)
                && IntStream.range(0, layout.dynamicCount()).allMatch(i -> diagonal[i] >= 0);
    }

    /** The same system with each of its definitions as an output, for tracing a NaN to where it arose. */
    public synchronized CompiledModel traced() {
        if (traced == null) {
            Equations equations = layout.equations();
            List<Output> all = equations.definitions().keySet().stream()
                    .map(key -> new Output(key, "", "", new Expr.Symbol(key)))
                    .toList();
            traced = new CompiledModel(equations.reporting(all), layout.pools(), Routine.METHOD_BYTES);
        }
        return traced;
    }

    /** Where each diagonal entry is among the Jacobian's, or -1 if it is always zero. */
    public int[] diagonalEntries() {
        int[] places = new int[layout.states().size()];
        Arrays.fill(places, -1);
        for (int i = 0; i < jacobianRows.length; i++) {
            if (jacobianRows[i] == jacobianColumns[i]) {
                places[jacobianRows[i]] = i;
            }
        }
        return places;
    }

    /** Spreads the entries that {@link Kernel#linearize} gives over a full matrix. */
    public double[][] denseJacobian(double[] entries) {
        int size = layout.states().size();
        double[][] matrix = new double[size][size];
        for (int i = 0; i < jacobianRows.length; i++) {
            matrix[jacobianRows[i]][jacobianColumns[i]] = entries[i];
        }
        return matrix;
    }

    /** The system behind each of {@link Equations#baselines}. */
    public List<CompiledModel> baselines() {
        return baselines;
    }

    byte[] bytecode() {
        return bytecode.clone();
    }

    private static Map<Slot, Node> into(int array, Stream<Node> values) {
        Map<Slot, Node> stores = new LinkedHashMap<>();
        values.forEachOrdered(value -> stores.put(new Slot(array, stores.size()), value));
        return stores;
    }
}
