package org.leafsim.core.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.host.Log;
import org.leafsim.core.host.ProgressBar;
import org.leafsim.core.host.Workers;
import org.leafsim.core.language.Input;
import org.leafsim.core.mito.MitoModel;
import org.leafsim.core.solve.Continuation;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.RunFailure;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;
import org.leafsim.core.text.Rows;

/** A model in its surroundings, with its solver and its start, and the ways to run it. Immutable. */
public record Setup(Configuration configuration, Forcing forcing, SolverChoice solver, Start start)
        implements Serializable {
    public static Setup of(Configuration configuration, Forcing forcing) {
        return new Setup(configuration, forcing, SolverChoice.AUTOMATIC, Start.USUAL);
    }

    public Setup with(Configuration other) {
        return new Setup(other, forcing, solver, start);
    }

    /** Keys that the model lacks are passed over. */
    public Setup withValues(Map<String, Double> values) {
        return with(new Configuration(configuration.structure(), values));
    }

    public Setup with(Forcing other) {
        return new Setup(configuration, other, solver, start);
    }

    public Setup with(SolverChoice other) {
        return new Setup(configuration, forcing, other, start);
    }

    public Setup with(Start other) {
        return new Setup(configuration, forcing, solver, other);
    }

    public Structure structure() {
        return configuration.structure().with(forcing.medium());
    }

    /** Keeps these outputs, or all if none is named. */
    public Samples run(double seconds, Sampling sampling, List<String> keys) {
        warnIfPastTheWeather(seconds);
        Engine engine = engine();
        Sampler.Times times = sampling.times(seconds);
        return record(engine, times, keys, sink -> Sampler.run(engine, initialState(engine), seconds, times, sink));
    }

    /** As {@link #run}, with the stocks at rest at every instant. */
    public Samples runAcclimated(double seconds, Sampling sampling, List<String> keys) {
        warnIfPastTheWeather(seconds);
        Engine engine = engine();
        Sampler.Times times = sampling.times(seconds);
        return record(
                engine,
                times,
                keys,
                sink -> Acclimated.run(
                        engine, with(Presets.withoutMemory(configuration)).unsettledState(engine), times, sink));
    }

    public void stream(double seconds, Sampling sampling, List<String> keys, Consumer<Sample> consumer) {
        warnIfPastTheWeather(seconds);
        Sampler.Times times = sampling.times(seconds);
        Engine engine = engine();
        int[] chosen = chosen(engine.layout(), keys);
        Columns columns = Columns.of(engine.layout(), chosen);
        Sampler.run(
                engine,
                initialState(engine),
                seconds,
                times,
                (time, outputs) -> consumer.accept(new Sample(columns, time, Rows.pick(outputs, chosen))));
    }

    public Sample steadyState() {
        Engine engine = engine();
        State state = unsettledState(engine);
        engine.checkNeeds(state);
        explained(() -> engine.settle(state));
        return resting(engine, new StateEditor(engine), Columns.of(engine.layout()), state);
    }

    public List<Sample> steadyStates(String driver, double... values) {
        Engine engine = engine();
        engine.layout().requireDriver(driver);
        StateEditor editor = new StateEditor(engine);
        TiedDrivers drivers = new TiedDrivers(engine);
        State first = unsettledState(engine);
        List<State> points = new ArrayList<>();
        for (double value : values) {
            State point = first.copy();
            drivers.set(point, forcing.ties(), driver, value);
            points.add(point);
        }
        explained(() -> Continuation.settleAll(engine, points));
        Columns columns = Columns.of(engine.layout());
        return points.stream()
                .map(point -> resting(engine, editor, columns, point))
                .toList();
    }

    /** What one output would be at the stocks and drivers of each sample. */
    public double[] valuesAt(String key, List<Sample> samples) {
        Engine engine = engine();
        Layout layout = engine.layout();
        int output = layout.requireOutput(key);
        StateEditor editor = new StateEditor(engine);
        State state = unsettledState(engine);
        return samples.stream()
                .mapToDouble(sample -> {
                    for (Input driver : layout.equations().namedDrivers()) {
                        editor.set(state, driver.key(), sample.get(driver.key()));
                    }
                    Start.from(sample).applyTo(layout, editor, state);
                    return Sampler.finite(layout, sample.seconds(), engine.outputs(state))[output];
                })
                .toArray();
    }

    public LiveRun begin() {
        Engine engine = engine();
        return new LiveRun(structure(), engine, initialState(engine)).tiedBy(forcing.ties());
    }

    State initialState(Engine engine) {
        State state = unsettledState(engine);
        if (start.acclimates() && engine.layout().equations().restsAtStart()) {
            engine.acclimate(state);
            new StateEditor(engine).zeroTallies(state);
        }
        return state;
    }

    State unsettledState(Engine engine) {
        State state = engine.standardStart(
                configuration.values(),
                Ignored.reported(forcing, structure()).coursesOf(engine.layout().equations()));
        if (start.sample() != null) {
            start.applyTo(engine.layout(), new StateEditor(engine), state);
        }
        return state;
    }

    Engine engine() {
        return new Engine(structure().compiled(), solver);
    }

    /** A file's last night changes nothing, so a day is allowed. */
    private void warnIfPastTheWeather(double seconds) {
        if (seconds > forcing.suppliedUntil() + 86_400) {
            Log.warnOnce(
                    Setup.class,
                    "The run goes on for over a day after its file's drivers stop changing, and keeps their last values. Run it for the file's duration().");
        }
    }

    private static void explained(Runnable settling) {
        try {
            settling.run();
        } catch (RunFailure failure) {
            throw "caM".equals(failure.stock())
                    ? new RunFailure(0, "caM", MitoModel.CALCIUM_OVERLOAD, failure)
                    : failure;
        }
    }

    private static Samples record(Engine engine, Sampler.Times times, List<String> keys, Consumer<Sampler.Sink> run) {
        Samples.Recorder recorder = new Samples.Recorder(engine.layout(), chosen(engine.layout(), keys), times.count());
        Workers.Listener progress = ProgressBar.ifWatched();
        long[] done = {0};
        try {
            run.accept((time, outputs) -> {
                recorder.add(time, outputs);
                progress.update("run", ++done[0], times.count());
            });
        } catch (RunFailure failure) {
            throw new UnfinishedRun(failure, recorder.samples());
        }
        return recorder.samples();
    }

    static int[] chosen(Layout layout, List<String> keys) {
        return keys.isEmpty()
                ? IntStream.range(0, layout.outputs().size()).toArray()
                : keys.stream().distinct().mapToInt(layout::requireOutput).toArray();
    }

    static Sample resting(Engine engine, StateEditor editor, Columns columns, State state) {
        editor.zeroTallies(state);
        return new Sample(
                columns,
                0,
                Sampler.finite(engine.layout(), 0, engine.outputs(state)).clone());
    }
}
