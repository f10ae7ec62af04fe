package org.leafsim.core.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.leafsim.core.Scenarios;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.course.Course;
import org.leafsim.core.language.Assembly;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Equations;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.Probe;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;
import org.leafsim.core.solve.Workspace;
import org.objectweb.asm.ClassReader;

class CompilerProperties {
    @Provide
    Arbitrary<Structure> structures() {
        return Arbitraries.of(Scenarios.STRUCTURES);
    }

    /** A state some way into a random run, shaken so that it is on no kink and in no balance. */
    private record Point(CompiledModel model, Workspace workspace, State state) {
        static Point of(CompiledModel model, long seed) {
            Random random = new Random(seed);
            Equations equations = model.layout().equations();
            Engine engine = new Engine(model, SolverChoice.DEFAULT);
            State state = engine.standardStart(
                    Scenarios.parameters(equations, random, 0.1), Scenarios.drivers(equations, random, 60));
            engine.advance(state, 30, Probe.NONE);
            Arrays.setAll(state.y, i -> state.y[i] * (1 - 0.05 * random.nextDouble()) + 1e-5 * random.nextDouble());
            engine.workspace().stretch().load(state);
            return new Point(model, engine.workspace(), state);
        }

        double[] rates(double[] y) {
            double[] rates = new double[y.length];
            workspace.exactDerivatives(0, y, rates);
            return rates;
        }
    }

    @Property(tries = 150, seed = "1")
    void compiledEqualsTreeWalked(@ForAll("structures") Structure structure, @ForAll long seed) {
        assertEqualsTreeWalked(Point.of(structure.compiled(), seed));
    }

    @Test
    void routinesSplitOverManyMethodsGiveTheSameNumbers() {
        Equations equations = Scenarios.LEAF
                .withMitochondrion(Scenarios.DETAILED.mitochondrion())
                .equations();
        CompiledModel split = new CompiledModel(equations, equations.pools(), 400);
        assertThat(methodSizes(split)).hasSizeGreaterThan(100).allMatch(size -> size <= 400);
        Point point = Point.of(split, 7);
        assertEqualsTreeWalked(point);
        assertThat(point.state.y).containsExactly(Point.of(CompiledModel.of(equations), 7).state.y);
    }

    @Test
    void hotSpotCanCompileEveryMethod() {
        for (Structure structure : Scenarios.STRUCTURES) {
            assertThat(methodSizes(structure.compiled())).isNotEmpty().allMatch(size -> size < 8000);
        }
    }

    @Property(tries = 150, seed = "2")
    void jacobianEqualsFiniteDifferences(@ForAll("structures") Structure structure, @ForAll long seed) {
        Point point = Point.of(structure.compiled(), seed);
        double[] y = point.state.y;
        double[][] jacobian = point.workspace.denseJacobian(0, y);
        double[] centre = point.rates(y);
        int compared = 0;
        for (int column = 0; column < y.length; column++) {
            double shift = 1e-5 * Math.abs(y[column]);
            double[] moved = y.clone();
            moved[column] += shift;
            double[] above = point.rates(moved);
            moved[column] -= 2 * shift;
            double[] below = point.rates(moved);
            for (int row = 0; row < y.length; row++) {
                double largestTerm = Math.abs(centre[row]);
                for (int k = 0; k < y.length; k++) {
                    largestTerm = Math.max(largestTerm, Math.abs(jacobian[row][k] * y[k]));
                }
                double rounding = 1e-13 * largestTerm / shift;
                double slope = (above[row] - below[row]) / (2 * shift);
                double bend = Math.abs(above[row] - 2 * centre[row] + below[row]) / shift;
                if (bend <= 1e-3 * Math.abs(slope) + rounding) { // Otherwise a kink lies between the points.
                    assertThat(jacobian[row][column]).isCloseTo(slope, within(1e-5 * Math.abs(slope) + rounding));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(y.length * y.length * 3 / 4);
    }

    @Test
    void anInfiniteSlopeInABranchNotTakenStaysOutOfTheJacobian() {
        ComponentSpec spec = ComponentSpec.named("roots")
                .level("x", "0", "", "")
                .level("z", "3", "", "")
                .let("root", "sqrt(x)")
                .let("both", "x + z")
                .change("x", "max(0, root*root*root - 1)*both + both^2")
                .change("z", "(x > 1 ? root : both)*both")
                .build();
        Engine engine = new Engine(
                CompiledModel.of(new Assembly(statement -> true)
                        .add(List.of(spec), LeafModel.DIALECT)
                        .build(false)),
                SolverChoice.DEFAULT);
        State start = engine.standardStart(Map.of(), new Course[0]);
        assertThat(engine.workspace().denseJacobian(0, start.y)).isDeepEqualTo(new double[][] {{6, 6}, {6, 6}});
    }

    @Property(tries = 100, seed = "3")
    void theUnrolledSolveInvertsTheShiftedJacobian(@ForAll("structures") Structure structure, @ForAll long seed) {
        Point point = Point.of(structure.compiled(), seed);
        double[] y = point.state.y;
        double shift = Math.pow(10, new Random(seed).nextDouble(-3, 4));
        double[] b = new double[y.length];
        double[] x = new double[y.length];
        point.workspace.linearize(0, y, b);
        point.workspace.factor(shift);
        point.workspace.solve(b, x);
        double[][] jacobian = point.workspace.denseJacobian(0, y);
        for (int row = 0; row < y.length; row++) {
            double product = shift * x[row];
            double size = Math.abs(product);
            for (int column = 0; column < y.length; column++) {
                product -= jacobian[row][column] * x[column];
                size += Math.abs(jacobian[row][column] * x[column]);
            }
            assertThat(product).isCloseTo(b[row], within(1e-9 * size));
        }
    }

    private static void assertEqualsTreeWalked(Point point) {
        Layout layout = point.model.layout();
        double[] outputs = point.workspace.outputs(0, point.state.y).clone();
        Map<String, Double> given = new HashMap<>();
        layout.inputs().forEach(key -> given.put(key, point.state.inputs[layout.inputIndex(key)]));
        layout.pools()
                .forEach(pool -> given.put(
                        pool.remainder().key(),
                        outputs[layout.outputIndex(pool.remainder().key())]));
        layout.states().forEach(stock -> given.put(stock.key(), point.state.y[layout.stateIndex(stock.key())]));
        TreeWalker oracle = new TreeWalker(layout.equations(), given);

        for (int i = 0; i < outputs.length; i++) {
            double expected = oracle.value(layout.outputs().get(i).value());
            assertThat(outputs[i])
                    .as(layout.outputs().get(i).key())
                    .isCloseTo(expected, within(1e-10 * (1 + Math.abs(expected))));
        }
        double[] rates = point.rates(point.state.y);
        double[] linearized = new double[rates.length];
        double[] held = new double[rates.length];
        point.workspace.linearize(0, point.state.y, linearized);
        point.workspace.addDerivatives(0, point.state.y, held);
        assertThat(rates).containsExactly(linearized).containsExactly(held);
        for (int i = 0; i < rates.length; i++) {
            double[] terms = oracle.terms(layout.states().get(i));
            double size = Arrays.stream(terms).map(Math::abs).sum();
            assertThat(rates[i]).isCloseTo(Arrays.stream(terms).sum(), within(1e-10 * size + 1e-14));
        }
    }

    /** The code length of each method, read from the class file. */
    private static List<Integer> methodSizes(CompiledModel model) {
        ClassReader file = new ClassReader(model.bytecode());
        int methods = file.header + 8 + 2 * file.readUnsignedShort(file.header + 6) + 2;
        List<Integer> sizes = new ArrayList<>();
        int position = methods + 2;
        for (int i = 0; i < file.readUnsignedShort(methods); i++) {
            assertThat(file.readUTF8(position + 8, new char[file.getMaxStringLength()]))
                    .isEqualTo("Code");
            if (file.readUTF8(position + 2, new char[file.getMaxStringLength()]).contains("$")) {
                sizes.add(file.readInt(position + 18));
            }
            position += 14 + file.readInt(position + 10);
        }
        return sizes;
    }
}
