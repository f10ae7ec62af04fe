package org.leafsim.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.leafsim.core.fit.observed.Matching;
import org.leafsim.core.fit.observed.NothingToCompare;
import org.leafsim.core.fit.observed.Target;

/** The data of one leaf or mitochondrion, before it is known what is to be matched in them. */
public record NamedData(String label, List<Function<Matching, Target>> logs) {
    /** The groups that have something to match, and a sentence on each log that has not. */
    public record Matched(List<DataGroup> groups, List<String> leftOut) {}

    /** A log that is faulty, and not just empty, stops the others unless they are to be spared. With none left, the first fault is thrown. */
    public static Matched matched(List<NamedData> all, Matching matching, boolean spare) {
        List<DataGroup> groups = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (NamedData data : all) {
            List<Target> targets = new ArrayList<>();
            for (Function<Matching, Target> log : data.logs) {
                try {
                    targets.add(log.apply(matching));
                } catch (IllegalArgumentException e) {
                    if (!spare && !(e instanceof NothingToCompare)) {
                        throw new IllegalArgumentException(data.label + ": " + e.getMessage(), e);
                    }
                    leftOut.add((data.logs.size() > 1 ? "A log of " : "") + data.label + " could not be fitted. "
                            + e.getMessage());
                }
            }
            if (!targets.isEmpty()) {
                groups.add(new DataGroup(data.label, targets));
            }
        }
        if (groups.isEmpty()) {
            throw new IllegalArgumentException(leftOut.get(0));
        }
        matching.requireIn(DataGroup.targetsOf(groups));
        return new Matched(groups, leftOut);
    }
}
