package org.leafsim.internal;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leafsim.Farquhar;
import org.leafsim.Model;
import org.leafsim.Parameter;
import org.leafsim.Plot;
import org.leafsim.Simulation;
import org.leafsim.SimulationException;
import org.leafsim.Snapshot;
import org.leafsim.Surroundings;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.leaf.FarquharModel;
import org.leafsim.core.read.measure.Dataset;
import org.leafsim.core.run.Sample;
import org.leafsim.core.run.Setup;
import org.leafsim.core.solve.RunFailure;
import org.leafsim.core.write.plot.Sketch;
import org.leafsim.data.Measurements;

/**
 * The way between a public type and the core value behind it, for the API's other packages. Each public type fills in
 * its own, so that no public signature shows a core type.
 */
public final class Facade<P, C> {
    public static final Facade<Model, Configuration> MODEL = new Facade<>(Model.class);
    public static final Facade<Plot, Sketch> PLOT = new Facade<>(Plot.class);
    public static final Facade<Surroundings, Forcing> SURROUNDINGS = new Facade<>(Surroundings.class);
    public static final Facade<Simulation, Setup> SIMULATION = new Facade<>(Simulation.class);
    public static final Facade<Parameter, Keys.Origin> PARAMETER = new Facade<>(Parameter.class);
    public static final Facade<Farquhar, FarquharModel> FARQUHAR = new Facade<>(Farquhar.class);
    public static final Facade<Snapshot, Sample> SNAPSHOT = new Facade<>(Snapshot.class);
    public static final Facade<Measurements, Dataset> MEASUREMENTS = new Facade<>(Measurements.class);
    public static final Facade<SimulationException, RunFailure> FAILURE = new Facade<>(SimulationException.class);

    private final Class<P> type;
    private volatile @Nullable Ways<P, C> ways;

    private record Ways<P, C>(Function<P, C> core, Function<C, P> wrap) {}

    private Facade(Class<P> type) {
        this.type = type;
    }

    /** For the public type's static initializer. */
    public void define(Function<P, C> core, Function<C, P> wrap) {
        ways = new Ways<>(core, wrap);
    }

    public C core(P value) {
        return ways().core.apply(value);
    }

    public P wrap(C value) {
        return ways().wrap.apply(value);
    }

    private Ways<P, C> ways() {
        if (ways == null) {
            try {
                MethodHandles.lookup().ensureInitialized(type);
            } catch (IllegalAccessException e) {
                throw new LinkageError(type + " is public", e);
            }
        }
        return Objects.requireNonNull(ways);
    }
}
