package org.leafsim.analysis;

import java.util.function.Supplier;
import org.leafsim.Farquhar;
import org.leafsim.Model;
import org.leafsim.Plot;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.SimulationException;
import org.leafsim.Snapshot;
import org.leafsim.Surroundings;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.leaf.FarquharModel;
import org.leafsim.core.run.Sample;
import org.leafsim.core.run.Samples;
import org.leafsim.core.run.Setup;
import org.leafsim.core.solve.RunFailure;
import org.leafsim.core.write.plot.Sketch;
import org.leafsim.data.Measurements;
import org.leafsim.internal.Bridge;

/** The core values behind the public types that analyses take and give. */
final class Cores {
    static final Bridge<Model, Configuration> MODEL = new Bridge<>(Model.class, Configuration.class);
    static final Bridge<Surroundings, Forcing> SURROUNDINGS = new Bridge<>(Surroundings.class, Forcing.class);
    static final Bridge<Simulation, Setup> SIMULATION = new Bridge<>(Simulation.class, Setup.class);
    static final Bridge<Result, Samples> RESULT = new Bridge<>(Result.class, Samples.class);
    static final Bridge<Snapshot, Sample> SNAPSHOT = new Bridge<>(Snapshot.class, Sample.class);
    static final Bridge<Plot, Sketch> PLOT = new Bridge<>(Plot.class, Sketch.class);
    static final Bridge<Farquhar, FarquharModel> FARQUHAR = new Bridge<>(Farquhar.class, FarquharModel.class);
    static final Bridge<Measurements, Dataset> MEASUREMENTS = new Bridge<>(Measurements.class, Dataset.class);
    private static final Bridge<SimulationException, RunFailure> FAILURE =
            new Bridge<>(SimulationException.class, RunFailure.class);

    private Cores() {}

    /** Passes core's failure on as the API's. */
    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (RunFailure failure) {
            throw FAILURE.wrap(failure);
        }
    }
}
