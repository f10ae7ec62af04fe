package org.leafsim;

import com.google.errorprone.annotations.CheckReturnValue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leafsim.core.run.Durations;
import org.leafsim.core.run.Ignored;
import org.leafsim.core.run.LiveRun;
import org.leafsim.core.save.Checkpoint;
import org.leafsim.core.solve.RunFailure;

/**
 * A running simulation for a host model's own time loop: set, advance, read. With the default solver, {@link #set},
 * {@link #advance} and {@link #get} allocate nothing. A call that fails leaves the stepper as it was, and an interrupt
 * ends only an advance that takes over a second more. Not thread-safe.
 *
 * <pre>{@code
 * Stepper leaf = Simulation.of(Leaf.typical()).start();
 * leaf.set("ppfd", 300);
 * leaf.advance(60);
 * }</pre>
 */
public final class Stepper {
    private final LiveRun run;

    Stepper(LiveRun run) {
        this.run = run;
    }

    /**
     * Opens a file that {@link #save} wrote. The stepper goes on exactly as the saved one would have.
     *
     * @throws IllegalArgumentException if the file is damaged, of another kind, or from a newer release
     */
    public static Stepper load(Path path) {
        return new Stepper(SimulationException.translating(() -> Checkpoint.load(path, Optional.empty())));
    }

    /**
     * As {@link #load(Path)}, in these surroundings, whose times count from the start of the saved run. A driver that
     * they set to something new follows that; the others go on as saved. This also brings back a {@link Driver#function},
     * which a file cannot hold.
     *
     * @throws IllegalArgumentException if the saved model was in another kind of surroundings
     */
    public static Stepper load(Path path, Surroundings surroundings) {
        return new Stepper(
                SimulationException.translating(() -> Checkpoint.load(path, Optional.of(surroundings.forcing))));
    }

    /**
     * Changes a driver, a parameter or a stock from now on. A driver stays at this value, whatever course the
     * surroundings gave it, until it is set again. A stock goes on from this value by its own equation.
     */
    public void set(String key, double value) {
        try {
            run.set(key, value);
        } catch (RunFailure failure) {
            throw SimulationException.of(failure);
        }
    }

    /** As {@link #set(String, double)}. */
    public void set(Key key, double value) {
        set(Keys.in(run.structure(), key), value);
    }

    /**
     * Gives a driver a course from now on. The course's time 0 is now.
     *
     * @since 0.2
     */
    public void follow(String key, Driver course) {
        SimulationException.translatingRun(() -> run.follow(Map.of(key, course.course.delayed(seconds()))));
    }

    /**
     * Takes new weather, such as tomorrow's, whose time 0 is now. The drivers that it does not set go on as they were.
     *
     * @return the drivers that it sets and this leaf does not read
     * @since 0.2
     */
    public List<String> follow(Environment weather) {
        SimulationException.translatingRun(() ->
                run.follow(Ignored.reported(weather.forcing, run.structure()).startingAt(seconds())));
        return weather.forcing.ignoredBy(run.structure().equations());
    }

    /**
     * Moves on by any length of time.
     *
     * @throws SimulationException if the solver cannot get there
     */
    public void advance(double seconds) {
        try {
            run.advance(seconds);
        } catch (RunFailure failure) {
            throw SimulationException.of(failure);
        }
    }

    /**
     * As {@link #advance(double)}.
     *
     * @throws SimulationException if the equations cannot be solved; it says when, and what to try
     */
    public void advance(Duration duration) {
        advance(Durations.seconds("a step", duration));
    }

    /** The time since the start, s. */
    public double seconds() {
        return run.state().time;
    }

    /**
     * An output, a driver or a parameter now, in its unit.
     *
     * @throws IllegalArgumentException if the key is unknown, or a value cannot be used
     */
    public double get(String key) {
        try {
            return run.get(key);
        } catch (RunFailure failure) {
            throw SimulationException.of(failure);
        }
    }

    /** As {@link #get(String)}. */
    public double get(Key key) {
        return get(Keys.in(run.structure(), key));
    }

    /**
     * The time average of an output or a driver over the last {@link #advance}. The first call after an advance goes
     * over it again; the rest are free. Differences of {@code carbonGain} and {@code waterLoss} cost nothing.
     */
    public double mean(String key) {
        try {
            return run.mean(key);
        } catch (RunFailure failure) {
            throw SimulationException.of(failure);
        }
    }

    /** As {@link #mean(String)}. */
    public double mean(Key key) {
        return mean(Keys.in(run.structure(), key));
    }

    /** Every output now. */
    public Snapshot snapshot() {
        return new Snapshot(SimulationException.translating(run::sample));
    }

    /** An independent stepper that would continue exactly as this one. It costs about 2 KB until it is used. */
    @CheckReturnValue
    public Stepper copy() {
        return new Stepper(run.copy());
    }

    /**
     * Saves the model, its drivers and its state as readable text that every later release will open. Atomic.
     *
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public void save(Path path) {
        Checkpoint.save(path, run);
    }

    /** Exports the equations, the parameters, the drivers' courses and the present state as SBML Level 3. Atomic. */
    public void toSbml(Path path) {
        SimulationException.translatingRun(() -> run.toSbml(path));
    }

    @Override
    public String toString() {
        return "Stepper " + snapshot().sample;
    }
}
