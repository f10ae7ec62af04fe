package org.leafsim.core.fit.observed;

/** A data set has no value of anything that is to be matched. Among many, it need not stop the others. */
public final class NothingToCompare extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    NothingToCompare(String message) {
        super(message);
    }
}
