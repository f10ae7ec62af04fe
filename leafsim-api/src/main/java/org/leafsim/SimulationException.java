package org.leafsim;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.leafsim.core.run.UnfinishedRun;
import org.leafsim.core.solve.RunFailure;

/** A run could not go on. The message says when, in which stock, and what to try. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final RunFailure failure;

    private SimulationException(RunFailure failure) {
        super(failure.getMessage(), failure.getCause());
        this.failure = failure;
    }

    /** When the trouble arose, s. */
    public double seconds() {
        return failure.time();
    }

    /** The key of the stock that caused it, if one did. */
    public Optional<String> stock() {
        return Optional.ofNullable(failure.stock());
    }

    /** The samples taken before it. Present when {@link Simulation#run} fails; it may have none. */
    public Optional<Result> resultSoFar() {
        return failure instanceof UnfinishedRun run
                ? Optional.of(new Result(run.soFar(), List.of()))
                : Optional.empty();
    }

    /** Passes core's failure on as the API's. A call that must not allocate catches it by itself. */
    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (RunFailure failure) {
            throw of(failure);
        }
    }

    static void translatingRun(Runnable work) {
        try {
            work.run();
        } catch (RunFailure failure) {
            throw of(failure);
        }
    }

    /** For {@code internal.Bridge}, as is {@code of}. */
    RunFailure core() {
        return failure;
    }

    static SimulationException of(RunFailure core) {
        return new SimulationException(core);
    }
}
