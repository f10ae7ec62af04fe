package org.leafsim.core.fit;

import java.util.List;
import org.leafsim.core.fit.observed.Target;

/** The data of one leaf or mitochondrion, under the name that a table of fits gives it. */
public record DataGroup(String label, List<Target> targets) {
    public static List<Target> targetsOf(List<DataGroup> groups) {
        return groups.stream().flatMap(group -> group.targets.stream()).toList();
    }

    public DataGroup instant() {
        return new DataGroup(label, targets.stream().map(Target::instant).toList());
    }
}
