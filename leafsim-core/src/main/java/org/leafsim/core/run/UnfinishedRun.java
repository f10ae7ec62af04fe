package org.leafsim.core.run;

import org.leafsim.core.solve.RunFailure;

/** A failure with the samples that were taken before it. */
public final class UnfinishedRun extends RunFailure {
    private static final long serialVersionUID = 1;
    private final Samples soFar;

    UnfinishedRun(RunFailure failure, Samples soFar) {
        super(failure);
        this.soFar = soFar;
    }

    public Samples soFar() {
        return soFar;
    }
}
