package org.leafsim;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.host.Workers;
import org.leafsim.core.run.Sampler;
import org.leafsim.core.run.StateEditor;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.Probe;
import org.leafsim.core.solve.RunFailure;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;
import org.leafsim.core.text.Numbers;

/**
 * Many simulations that advance together on all cores, each with its own drivers and parameters. They share the
 * compiled code and the solver's working memory, so an idle leaf costs under 2 KB. Each gives exactly what its own
 * {@link Stepper} would. Call it from one thread at a time.
 */
public final class Batch {
    /** Members to a task: enough to outweigh handing it out, and few enough to keep the threads evenly busy. */
    private static final int CHUNK = 16;

    private final Executor executor;
    private final int threads;
    private final List<Member> members;
    private final ConcurrentLinkedQueue<Bench> idle = new ConcurrentLinkedQueue<>();
    private final Bench own = new Bench();
    private double seconds;

    private Batch(List<Simulation> simulations, Executor executor, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads = " + threads + " is out of range (allowed: 1 or more).");
        }
        this.executor = executor;
        this.threads = threads;
        List<Simulation> given = List.copyOf(simulations);
        Map<List<Object>, Kind> kinds = new HashMap<>();
        members = given.stream()
                .map(one ->
                        new Member(kinds.computeIfAbsent(List.of(one.structure(), one.choice()), key -> new Kind(one))))
                .toList();
        forEach((bench, index) -> {
            Member member = members.get(index);
            member.state = given.get(index).initialState(bench.tools(member.kind).engine);
        });
    }

    /** Starts each simulation, on all cores through Java's common pool. See {@link #failures()} for any that cannot. */
    public static Batch of(List<Simulation> simulations) {
        return of(simulations, ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors());
    }

    /** Works on this many threads: the calling one, and the rest from the executor. */
    public static Batch of(List<Simulation> simulations, Executor executor, int threads) {
        return new Batch(simulations, executor, threads);
    }

    /** The number of members. */
    public int size() {
        return members.size();
    }

    /** The time since the start, s. */
    public double seconds() {
        return seconds;
    }

    /** As {@link Stepper#set}, for one member. */
    public void set(int index, String key, double value) {
        try {
            own.tools(members.get(index).kind).editor.set(state(index), key, value);
        } catch (RunFailure failure) {
            throw new SimulationException(failure, null);
        }
    }

    /** As {@link Stepper#set}, for one member. */
    public void set(int index, Key key, double value) {
        set(index, key.key(), value);
    }

    /** As {@link Stepper#get}, for one member. Throws that member's failure if it is not at the batch's time. */
    public double get(int index, String key) {
        Member member = members.get(index);
        if (member.failure != null) {
            throw member.failure;
        }
        Engine engine = own.tools(member.kind).engine;
        State state = state(index);
        int parameter = engine.layout().parameterIndex(key);
        try {
            return parameter >= 0
                    ? state.inputs[parameter]
                    : Sampler.finite(engine.layout(), state.time, engine.outputs(state))[
                            engine.layout().requireOutput(key)];
        } catch (RunFailure failure) {
            throw new SimulationException(failure, null);
        }
    }

    /** As {@link #get(int, String)}. */
    public double get(int index, Key key) {
        return get(index, key.key());
    }

    /**
     * Moves every member on, and returns the {@link #failures()}. One that fails stays where it was and spares the rest;
     * the next advance tries to bring it up to the others. An interrupt does not cut an advance short.
     */
    public SortedMap<Integer, SimulationException> advance(double step) {
        double until = Durations.checked("the time reached", seconds + Durations.checked("a step", step));
        forEach((bench, index) -> {
            Member member = members.get(index);
            State state = member.state;
            if (state != null && state.time < until) {
                State trial = state.copy();
                bench.tools(member.kind).engine.advance(trial, until, Probe.NONE);
                state.copyFrom(trial);
                member.failure = null;
            }
        });
        seconds = until;
        return failures();
    }

    /** As {@link #advance(double)}. */
    public SortedMap<Integer, SimulationException> advance(Duration step) {
        return advance(Durations.seconds("a step", step));
    }

    /** The members that could not start, or did not reach the batch's time, by index. */
    public SortedMap<Integer, SimulationException> failures() {
        SortedMap<Integer, SimulationException> failures = new TreeMap<>();
        for (int index = 0; index < size(); index++) {
            SimulationException failure = members.get(index).failure;
            if (failure != null) {
                failures.put(index, failure);
            }
        }
        return Collections.unmodifiableSortedMap(failures);
    }

    /** A stepper that is a copy of one member, to save it or look into it. */
    public Stepper stepper(int index) {
        Kind kind = members.get(index).kind;
        return new Stepper(
                kind.structure,
                new Engine(kind.structure.compiled(), kind.choice),
                state(index).copy());
    }

    @Override
    public String toString() {
        return "Batch[" + size() + " members at " + Numbers.brief(seconds) + " s, "
                + failures().size() + " failed]";
    }

    private State state(int index) {
        Member member = members.get(index);
        if (member.state == null) {
            throw Objects.requireNonNull(member.failure);
        }
        return member.state;
    }

    private void forEach(ObjIntConsumer<Bench> task) {
        Workers.uninterruptible(executor, threads - 1).forEach((members.size() + CHUNK - 1) / CHUNK, chunk -> {
            Bench bench = Objects.requireNonNullElseGet(idle.poll(), Bench::new);
            for (int index = chunk * CHUNK; index < Math.min(members.size(), (chunk + 1) * CHUNK); index++) {
                try {
                    task.accept(bench, index);
                } catch (RunFailure failure) {
                    members.get(index).failure = new SimulationException(failure, null);
                } catch (RuntimeException e) { // From a driver's function, or a start that does not fit.
                    members.get(index).failure =
                            new SimulationException(new RunFailure(seconds, null, e.toString(), e), null);
                }
            }
            idle.add(bench);
        });
    }

    private static final class Member {
        final Kind kind;

        @Nullable
        State state;

        @Nullable
        SimulationException failure;

        Member(Kind kind) {
            this.kind = kind;
        }
    }

    /** What members must have in common to share an engine. */
    private static final class Kind {
        final Structure structure;
        final SolverChoice choice;

        Kind(Simulation simulation) {
            structure = simulation.structure();
            choice = simulation.choice();
        }
    }

    private record Tools(Engine engine, StateEditor editor) {}

    /** One thread's working memory. */
    private static final class Bench {
        private final Map<Kind, Tools> tools = new HashMap<>();

        Tools tools(Kind kind) {
            return tools.computeIfAbsent(kind, key -> {
                Engine engine = new Engine(key.structure.compiled(), key.choice);
                return new Tools(engine, new StateEditor(engine));
            });
        }
    }
}
