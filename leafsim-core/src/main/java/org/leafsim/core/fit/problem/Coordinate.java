package org.leafsim.core.fit.problem;

import java.util.List;

/**
 * One unknown of a fit, as a position from 0 to 1 between its bounds.
 *
 * @param centre where the search starts and the prior is centred
 * @param targets those that it affects, by index
 * @param reported false for what only says how one log starts
 */
public record Coordinate(FreeParameter free, double centre, List<Integer> targets, boolean reported) {
    public Coordinate(FreeParameter free, double centre, List<Integer> targets) {
        this(free, centre, targets, true);
    }
}
