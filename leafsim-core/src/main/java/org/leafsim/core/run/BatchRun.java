package org.leafsim.core.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.catalog.Ties;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.Course;
import org.leafsim.core.host.Patience;
import org.leafsim.core.host.Workers;
import org.leafsim.core.solve.Engine;
import org.leafsim.core.solve.Probe;
import org.leafsim.core.solve.RunFailure;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.solve.State;

/** Many states that advance together on several threads, sharing compiled code and working memory. For one caller at a time. */
public final class BatchRun {
    /** Members to a task: enough to outweigh handing it out, and few enough to keep the threads evenly busy. */
    private static final int CHUNK = 16;

    private final Executor executor;
    private final int threads;
    private final List<Member> members;
    private final ConcurrentLinkedQueue<Bench> idle = new ConcurrentLinkedQueue<>();
    private final Bench own = new Bench();
    private final Patience patience = new Patience();
    private final Probe impatient = step -> patience.check();
    private double seconds;

    public BatchRun(List<Setup> setups, Executor executor, int threads) {
        this.executor = executor;
        this.threads = threads;
        Map<List<Object>, Kind> kinds = new HashMap<>();
        members = setups.stream()
                .map(one ->
                        new Member(kinds.computeIfAbsent(List.of(one.structure(), one.solver()), key -> new Kind(one))))
                .toList();
        forEach((bench, index) -> {
            Member member = members.get(index);
            member.ties = TiedDrivers.within(setups.get(index).forcing().ties(), member.kind.layout);
            patience.check();
            member.state = setups.get(index).initialState(bench.tools(member.kind).engine);
        });
        patience.check();
    }

    public int size() {
        return members.size();
    }

    public double seconds() {
        return seconds;
    }

    public Structure structure(int index) {
        return members.get(index).kind.structure;
    }

    public void set(int index, String key, double value) {
        Member member = members.get(index);
        member.ties = own.tools(member.kind).editor.set(state(index), member.ties, key, value);
        member.outputs.forget();
    }

    /** The courses are on the run's clock. */
    public void follow(int index, Map<String, Course> courses) {
        follow(index, new Forcing(structure(index).medium(), courses, Map.of()));
    }

    /** Its courses are on the run's clock. */
    public void follow(int index, Forcing weather) {
        Member member = members.get(index);
        member.ties = own.tools(member.kind).editor.follow(state(index), member.ties, weather);
        member.outputs.forget();
    }

    /** Throws the member's failure if it is not at the batch's time. */
    public double get(int index, String key) {
        Member member = members.get(index);
        if (member.failure != null) {
            throw member.failure;
        }
        Layout layout = member.kind.layout;
        State state = state(index);
        int parameter = layout.parameterIndex(key);
        if (parameter >= 0) {
            return state.inputs[parameter];
        }
        int place = member.kind.placeOf(layout.requireOutput(key));
        if (!member.outputs.has(place + 1)) {
            member.outputs.compute(own.tools(member.kind).engine, state, member.kind.read);
        }
        return member.outputs.values()[place];
    }

    /** A member that fails stays where it was, and spares the rest. */
    public void advance(double step) {
        double until = Durations.after(seconds, step);
        patience.renew();
        forEach((bench, index) -> {
            Member member = members.get(index);
            State state = member.state;
            if (state != null && state.time < until) {
                Tools tools = bench.tools(member.kind);
                tools.trial.copyFrom(state);
                tools.engine.advance(tools.trial, until, impatient);
                state.copyFrom(tools.trial);
                member.failure = null;
                member.prepareOutputs(tools.engine, state);
            }
        });
        seconds = until;
        patience.check();
    }

    /** The members that could not start, or did not reach the batch's time, by index. */
    public SortedMap<Integer, RunFailure> failures() {
        SortedMap<Integer, RunFailure> failures = new TreeMap<>();
        for (int index = 0; index < size(); index++) {
            RunFailure failure = members.get(index).failure;
            if (failure != null) {
                failures.put(index, failure);
            }
        }
        return failures;
    }

    public LiveRun copyOf(int index) {
        Kind kind = members.get(index).kind;
        return new LiveRun(kind.structure, kind.solver, state(index).copy()).tiedBy(members.get(index).ties);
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
                    members.get(index).failure = failure;
                } catch (Throwable e) { // A start that does not fit; or a driver's function, which can throw anything.
                    members.get(index).failure = new RunFailure(seconds, null, e.toString(), e);
                }
            }
            idle.add(bench);
        });
    }

    private static final class Member {
        final Kind kind;
        Ties ties = Ties.NONE;

        @Nullable
        State state;

        @Nullable
        RunFailure failure;

        /** Those that the host reads. They are computed with each advance, on its thread. */
        final KnownOutputs outputs = new KnownOutputs();

        Member(Kind kind) {
            this.kind = kind;
        }

        void prepareOutputs(Engine engine, State reached) {
            outputs.forget();
            try {
                if (kind.read.length > 0) {
                    outputs.compute(engine, reached, kind.read);
                }
            } catch (Throwable leftForTheRead) {
                // The advance itself has succeeded. A read will meet this again, and throw it.
            }
        }
    }

    /** What members must have in common to share an engine. */
    private static final class Kind {
        final Structure structure;
        final Layout layout;
        final SolverChoice solver;

        /** The outputs that the host has read so far. */
        int[] read = {};

        Kind(Setup setup) {
            structure = setup.structure();
            layout = structure.compiled().layout();
            solver = setup.solver();
        }

        int placeOf(int output) {
            for (int place = 0; place < read.length; place++) {
                if (read[place] == output) {
                    return place;
                }
            }
            read = Arrays.copyOf(read, read.length + 1);
            read[read.length - 1] = output;
            return read.length - 1;
        }
    }

    private record Tools(Engine engine, TiedDrivers editor, State trial) {}

    /** One thread's working memory. */
    private static final class Bench {
        private final Map<Kind, Tools> tools = new HashMap<>();

        Tools tools(Kind kind) {
            return tools.computeIfAbsent(kind, key -> {
                Engine engine = new Engine(key.structure.compiled(), key.solver);
                return new Tools(engine, new TiedDrivers(engine), State.blank(engine.layout()));
            });
        }
    }
}
