package org.leafsim;

import java.util.List;
import java.util.Optional;
import org.leafsim.core.run.UnfinishedRun;
import org.leafsim.core.solve.RunFailure;
import org.leafsim.internal.Facade;

/** A run could not go on. The message says when, in which stock, and what to try. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    static {
        Facade.FAILURE.define(exception -> exception.failure, SimulationException::new);
    }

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
}
