package org.leafsim.core.farquhar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.RecentlyUsed;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.leaf.ReducedLeaf;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.Probe;
import org.leafsim.core.solve.RunFailure;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Air;

/** Gives a leaf Farquhar's equations in place of its metabolites, and matches them to it: first at rest, then in flecks. Deterministic. */
public final class Reduction {
    private static final RecentlyUsed<Configuration, Configuration> RECENT = new RecentlyUsed<>(64);
    private static final int CONDITIONS = 320;
    private static final List<String> DRIVERS =
            List.of("ppfd", "tLeaf", "ds", "ca", "o2", "activationLeft", "inductionLeft");
    private static final List<String> COMPARED = List.of("A", "yII", "gsw");
    /** The root mean square of the misfits of A past which the match is refused. */
    private static final double WORST = 0.1;

    /** Seconds: for the slow processes to find their level in flecks; then for the reserve to; and for the comparison. */
    private static final double SETTLING = 3000;

    private static final double FILLING = 500;
    private static final double COMPARING = 100;

    /** Lets a leaf rest as it is midway through an induction, where the two limits are told apart best. */
    private static final ComponentSpec HELD_BACK = ComponentSpec.named("held back for matching")
            .driver("activationLeft", 1, "", Range.FRACTION, "")
            .driver("inductionLeft", 1, "", Range.FRACTION, "")
            .scale("ractTarget", "activationLeft")
            .scale("electronCapacity", "inductionLeft")
            .build();

    private final Configuration leaf;
    private final Engine full;
    private final Engine engine;
    private Configuration reduced;

    private Reduction(Configuration leaf) {
        this.leaf = leaf;
        Structure structure = new Structure(
                ReducedLeaf.of(leaf.structure().leaf()), leaf.structure().mitochondrion(), Medium.CELL);
        structure.equations();
        Map<String, Double> shared = new HashMap<>();
        structure.parameters().keySet().stream()
                .filter(leaf.structure().parameters()::containsKey)
                .forEach(key -> shared.put(key, leaf.value(key)));
        reduced = new Configuration(structure, shared);
        engine = inChamber(structure);
        full = inChamber(leaf.structure());
    }

    /** A reduced leaf is left as it is. */
    public static Configuration of(Configuration leaf) {
        return leaf.structure().isReduced()
                ? leaf
                : RECENT.get(leaf, () -> {
                    Reduction reduction = new Reduction(leaf);
                    reduction.matchAtRest();
                    reduction.matchInFlecks();
                    return reduction.reduced;
                });
    }

    /** The reduced leaf's state in one condition, and the full leaf's steady outputs there. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Rest(State state, double weight, double[] wanted) {}

    private void matchAtRest() {
        List<Rest> rests = new ArrayList<>();
        SobolSequenceGenerator spread = new SobolSequenceGenerator(DRIVERS.size() + 2);
        spread.skipTo(0);
        for (int i = 0; i < CONDITIONS; i++) {
            double[] u = spread.nextVector();
            boolean ordinary = u[7] < 0.7;
            boolean inducing = u[8] < 0.25;
            double[] drivers = condition(u, ordinary, inducing);
            try {
                State rest = state(full, leaf, drivers);
                full.settle(rest);
                State guess = state(engine, reduced, drivers);
                engine.settle(guess);
                rests.add(new Rest(
                        guess,
                        (ordinary ? 1 : 0.25) * (inducing ? 0.6 : 1),
                        Rows.pick(full.outputs(rest), compared(full))));
            } catch (RunFailure restless) {
                // A leaf that swings for ever in one corner is matched in the others.
            }
        }
        if (rests.size() < CONDITIONS / 2) {
            throw new IllegalArgumentException(
                    "This leaf cannot be reduced: in most conditions it has no steady state.");
        }
        int[] outputs = compared(engine);
        int count = rests.size();
        double[] left = match(ReducedLeaf.matchedAtRest(), 1e-3, setting -> {
            double[] misfits = new double[outputs.length * count];
            for (int i = 0; i < count; i++) {
                Rest rest = rests.get(i);
                setting.accept(rest.state);
                if (!engine.settleNearby(rest.state, rest.state.y, 0.5)) {
                    engine.settle(rest.state);
                }
                double[] gaps =
                        Rows.difference(Rows.pick(engine.outputs(rest.state), outputs), rest.wanted, 1 / rest.weight);
                misfits[i] = gaps[0] / (3 + 0.7 * Math.abs(rest.wanted[0]));
                misfits[count + i] = 0.15 * gaps[1];
                misfits[2 * count + i] = 0.3 * gaps[2] / (0.05 + rest.wanted[2]);
            }
            return misfits;
        });
        double misfit = Math.sqrt(Rows.sumOfSquares(Arrays.copyOf(left, count)) / count);
        if (!(misfit <= WORST)) {
            throw new IllegalArgumentException(
                    "This leaf cannot be reduced: Farquhar's equations miss its steady A by about "
                            + Numbers.rounded(100 * misfit, 2) + " %. Use the full leaf.");
        }
    }

    private void matchInFlecks() {
        List<FleckPattern> patterns = FleckPattern.matched();
        double[] wanted = new double[patterns.size()];
        List<State> starts = new ArrayList<>();
        for (FleckPattern flecks : patterns) {
            State state = flecked(full, leaf, flecks);
            full.acclimate(state);
            full.advance(state, flecks.atLeast(SETTLING), Probe.NONE);
            State start = flecked(engine, reduced, flecks);
            double[] outputs = full.outputs(state);
            for (int i = 0; i < engine.layout().dynamicCount(); i++) {
                int shared = full.layout()
                        .outputIndex(engine.layout().states().get(i).key());
                start.y[i] = shared < 0 ? start.y[i] : outputs[shared];
            }
            wanted[starts.size()] = meanA(full, state, flecks);
            starts.add(start);
        }
        Engine quick = new Engine(engine.workspace().model(), SolverChoice.AUTOMATIC);
        match(
                ReducedLeaf.matchedInFlecks(),
                0.15,
                setting -> IntStream.range(0, wanted.length)
                        .mapToDouble(i -> {
                            State state = starts.get(i).copy();
                            setting.accept(state);
                            return 3 * (meanA(quick, state, patterns.get(i)) - wanted[i]) / (0.2 + Math.abs(wanted[i]));
                        })
                        .toArray());
    }

    private double[] match(List<Input> parameters, double nudge, Function<Consumer<State>, double[]> misfits) {
        int[] inputs = parameters.stream()
                .map(Input::key)
                .mapToInt(engine.layout()::inputIndex)
                .toArray();
        Function<double[], double[]> at = values -> misfits.apply(state -> {
            for (int k = 0; k < inputs.length; k++) {
                state.inputs[inputs[k]] = values[k];
            }
        });
        double[] best = BoundedLeastSquares.values(parameters, nudge, at);
        for (int k = 0; k < best.length; k++) {
            reduced = reduced.with(parameters.get(k).key(), best[k]);
        }
        return at.apply(best);
    }

    /** Two thirds are days in the open; in the rest, CO2 and O2 range as widely as in a laboratory. */
    private static double[] condition(double[] u, boolean ordinary, boolean inducing) {
        double celsius = 42 * u[1] - 2;
        return new double[] {
            10 + 2200 * u[0] * u[0],
            celsius,
            10 * Air.saturation(celsius) * (0.1 + 0.55 * u[2]),
            ordinary ? 340 + 140 * u[3] : 60 * Math.pow(25, u[3]),
            ordinary || u[4] > 0.6 ? 210 : 20 + 550 * u[4],
            inducing ? 0.25 + 0.6 * u[5] : 1,
            inducing ? 0.5 + 0.5 * u[6] : 1
        };
    }

    private static State flecked(Engine engine, Configuration model, FleckPattern flecks) {
        State state = state(engine, model, new double[] {flecks.shade(), flecks.celsius(), 10, 400, 210, 1, 1});
        state.follow(engine.layout().requireDriver("ppfd"), flecks.light());
        return state;
    }

    private static double meanA(Engine engine, State state, FleckPattern flecks) {
        double seconds = flecks.atLeast(COMPARING);
        int gain = engine.layout().requireOutput("carbonGain");
        engine.advance(state, state.time + flecks.atLeast(FILLING), Probe.NONE);
        double before = engine.outputs(state)[gain];
        engine.advance(state, state.time + seconds, Probe.NONE);
        return 1000 * (engine.outputs(state)[gain] - before) / seconds;
    }

    private static int[] compared(Engine engine) {
        return COMPARED.stream().mapToInt(engine.layout()::requireOutput).toArray();
    }

    private static Engine inChamber(Structure leaf) {
        Structure held =
                ifItFits(leaf, whole -> whole.without(LeafModel.energyBalance().slot()));
        return new Engine(
                ifItFits(held, whole -> whole.adding(HELD_BACK)).compiled(),
                new SolverChoice(SolverChoice.Kind.ROSENBROCK, 1e-3, null));
    }

    /** A user's component may need the energy balance, or lack the names that are held back. */
    private static Structure ifItFits(Structure leaf, UnaryOperator<Structure> change) {
        try {
            Structure changed = change.apply(leaf);
            changed.equations();
            return changed;
        } catch (IllegalArgumentException misfit) {
            return leaf;
        }
    }

    private static State state(Engine engine, Configuration model, double[] drivers) {
        Course[] courses = engine.layout().equations().drivers().stream()
                .map(driver -> {
                    int given = DRIVERS.indexOf(driver.key().equals("tAir") ? "tLeaf" : driver.key());
                    return TabulatedCourse.constant(given < 0 ? driver.standard() : drivers[given]);
                })
                .toArray(Course[]::new);
        return engine.standardStart(model.values(), courses);
    }
}
