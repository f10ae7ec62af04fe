package org.leafsim.core.leaf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Statement;
import org.leafsim.core.language.Statement.Kind;

/** Which of a leaf's components give way to {@link SteadyMetabolism}, and what the others must then do without. */
public final class ReducedLeaf {
    public static final String SLOT = "steady metabolism";

    private static final List<ComponentSpec> METABOLISM = List.of(
            Metabolites.COMPONENT,
            LightReactions.COMPONENT,
            Co2Supply.COMPONENT,
            Rubisco.COMPONENT,
            Photorespiration.COMPONENT,
            CalvinCycle.COMPONENT,
            Regeneration.REVERSIBLE,
            Respiration.COMPONENT);

    /** These follow from the solution, so that a factor on one would not reach A. */
    private static final Set<String> RESULTS = Set.of("A", "uptake", "vo", "cc", "co2", "j2", "fRubp");

    private ReducedLeaf() {}

    public static List<Input> matchedAtRest() {
        return from(SteadyMetabolism.AT_REST);
    }

    public static List<Input> matchedInFlecks() {
        return from(SteadyMetabolism.IN_FLECKS);
    }

    private static List<Input> from(String source) {
        return SteadyMetabolism.COMPONENT.parameters().values().stream()
                .filter(parameter -> parameter.source().equals(source))
                .toList();
    }

    public static List<ComponentSpec> of(List<ComponentSpec> leaf) {
        List<ComponentSpec> builtIn = LeafModel.builtIn();
        List<String> slots = METABOLISM.stream().map(ComponentSpec::slot).toList();
        Predicate<ComponentSpec> goes = component -> slots.contains(component.slot()) && builtIn.contains(component);
        List<ComponentSpec> reduced =
                new ArrayList<>(leaf.stream().filter(goes.negate()).toList());
        reduced.add((int) leaf.stream().takeWhile(goes.negate()).count(), SteadyMetabolism.COMPONENT);
        return reduced;
    }

    /** Refuses a component that needs the metabolites. */
    public static void check(List<ComponentSpec> reduced) {
        Set<String> stocks = declared(List.of(Metabolites.COMPONENT), Kind.STOCK, Kind.TALLY);
        Kind[] named = {Kind.STOCK, Kind.LEVEL, Kind.TALLY, Kind.PARAMETER, Kind.DEFINE, Kind.FLOW, Kind.OUTPUT};
        Set<String> lost = declared(METABOLISM, named);
        lost.removeAll(declared(reduced, named));
        stocks.removeAll(declared(reduced, Kind.STOCK, Kind.LEVEL, Kind.TALLY));
        for (ComponentSpec component : reduced) {
            Stream<String> scaled = component.statements(Kind.SCALE).stream().flatMap(scale -> scale.names().stream());
            Stream.of(
                            component.needs().stream().filter(lost::contains),
                            component.moved().stream().filter(stocks::contains),
                            scaled.filter(name -> lost.contains(name) || RESULTS.contains(name)))
                    .flatMap(names -> names)
                    .findFirst()
                    .ifPresent(name -> {
                        throw new IllegalArgumentException("The component \"" + component.name() + "\" needs " + name
                                + " as the metabolites have it, and a reduced leaf has no metabolites. Use the full leaf; or"
                                + " act on vcMax, electronCapacity, vc, oxygenation, yII or r.");
                    });
        }
    }

    private static Set<String> declared(List<ComponentSpec> components, Kind... kinds) {
        return components.stream()
                .flatMap(component -> component.statements(kinds).stream())
                .map(Statement::key)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
