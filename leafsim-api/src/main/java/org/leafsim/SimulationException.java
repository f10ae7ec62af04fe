package org.leafsim;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.solve.RunFailure;

/** A run could not go on. The message says when, in which stock, and what to try. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final double seconds;
    private final @Nullable String stock;
    private final @Nullable Result soFar;

    SimulationException(RunFailure failure, @Nullable Result soFar) {
        super(failure.getMessage(), failure.getCause());
        this.seconds = failure.time();
        this.stock = failure.stock();
        this.soFar = soFar;
    }

    /** When the trouble arose, s. */
    public double seconds() {
        return seconds;
    }

    /** The key of the stock that caused it, if one did. */
    public Optional<String> stock() {
        return Optional.ofNullable(stock);
    }

    /** The samples taken before it. Present when {@link Simulation#run} fails; it may have none. */
    public Optional<Result> resultSoFar() {
        return Optional.ofNullable(soFar);
    }
}
