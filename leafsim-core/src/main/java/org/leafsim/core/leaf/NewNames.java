package org.leafsim.core.leaf;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Statement;
import org.leafsim.core.language.Statement.Kind;

/**
 * The names that our components have gained since users could write their own. A program that has a name for itself must keep
 * working, so ours then gives way, and ends in "Builtin".
 */
public final class NewNames {
    private static final Set<String> NAMES = Set.of(
            "capacityLoss",
            "ciInflow",
            "ciOutflow",
            "diffuseShare",
            "etr",
            "etrAbsorptance",
            "lai",
            "npq",
            "npqFast",
            "npqFastMax",
            "npqHalf",
            "npqSlow",
            "npqSlowMax",
            "phiPS2",
            "phiScale",
            "psiSteepness",
            "skyView",
            "sunHeight",
            "tauNpqSlow");

    private NewNames() {}

    /** The components as they are to be assembled. */
    public static List<ComponentSpec> givingWay(List<ComponentSpec> leaf) {
        if (LeafModel.paper().containsAll(leaf)) {
            return leaf;
        }
        List<ComponentSpec> builtIn = LeafModel.builtIn();
        Set<String> taken = declared(leaf.stream().filter(component -> !builtIn.contains(component)));
        taken.retainAll(declared(leaf.stream().filter(builtIn::contains)));
        if (taken.isEmpty()) {
            return leaf;
        }
        Pattern name = Pattern.compile("\\b(" + String.join("|", taken) + ")\\b");
        return leaf.stream()
                .map(component -> builtIn.contains(component)
                        ? ComponentSpec.parse(name.matcher(component.toString()).replaceAll("$1Builtin"))
                        : component)
                .toList();
    }

    private static Set<String> declared(Stream<ComponentSpec> components) {
        return components
                .flatMap(component -> component
                        .statements(
                                Kind.PARAMETER,
                                Kind.DRIVER,
                                Kind.STOCK,
                                Kind.LEVEL,
                                Kind.INTAKE,
                                Kind.TALLY,
                                Kind.DEFINE,
                                Kind.FLOW,
                                Kind.OUTPUT)
                        .stream())
                .map(Statement::key)
                .filter(NAMES::contains)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
