package org.leafsim.core.catalog;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.canopy.CanopyModel;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.coupled.CoupledLeaf;
import org.leafsim.core.language.Assembly;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.leaf.NewNames;
import org.leafsim.core.leaf.ReducedLeaf;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.mito.MitoModel;
import org.leafsim.core.text.Suggestions;

/**
 * Which equations a simulation runs: a leaf's components, a mitochondrion's, or both; the leaf alone, or in a canopy's layers. Immutable. It is compiled where it
 * is first run, and the code goes when no model and no cache has it any more.
 */
public final class Structure implements Serializable {
    private static final long serialVersionUID = 2;
    private static final RecentlyUsed<List<Object>, Built> RECENT = new RecentlyUsed<>(64);

    @SuppressWarnings("serial") // List.copyOf is serializable.
    private final List<ComponentSpec> leaf;

    @SuppressWarnings("serial")
    private final List<ComponentSpec> mitochondrion;

    private final Medium medium;
    private final int layers;
    private transient volatile @Nullable Built built;
    private transient volatile @Nullable Map<String, Input> parameters;

    /** The medium is what surrounds a mitochondrion; a leaf's is the cell. */
    public Structure(List<ComponentSpec> leaf, List<ComponentSpec> mitochondrion, Medium medium) {
        this(leaf, mitochondrion, medium, 0);
    }

    private Structure(List<ComponentSpec> leaf, List<ComponentSpec> mitochondrion, Medium medium, int layers) {
        this.layers = layers;
        if (leaf.isEmpty() == (medium == Medium.CELL) || (leaf.isEmpty() && mitochondrion.isEmpty())) {
            throw new IllegalArgumentException("There is no model of " + leaf.size() + " components of a leaf and "
                    + mitochondrion.size() + " of a mitochondrion in the medium " + medium + ".");
        }
        this.leaf = List.copyOf(leaf);
        this.mitochondrion = List.copyOf(mitochondrion);
        this.medium = medium;
    }

    public List<ComponentSpec> leaf() {
        return leaf;
    }

    public List<ComponentSpec> mitochondrion() {
        return mitochondrion;
    }

    public Medium medium() {
        return medium;
    }

    public boolean isLeaf() {
        return !leaf.isEmpty();
    }

    /** How many layers of such leaves a canopy has; 0 for any other model. */
    public int layers() {
        return layers;
    }

    public boolean isCanopy() {
        return layers > 0;
    }

    /** A canopy of this leaf. */
    public Structure inLayers(int count) {
        if (!isLeaf() || count < 1 || count > CanopyModel.MOST_LAYERS) {
            throw new IllegalArgumentException("layers = " + count + " is out of range (allowed: 1 to "
                    + CanopyModel.MOST_LAYERS + ", of leaves).");
        }
        return new Structure(leaf, mitochondrion, medium, count);
    }

    /** A canopy's leaf. */
    public Structure alone() {
        return new Structure(leaf, mitochondrion, medium);
    }

    public boolean isReduced() {
        return has(ReducedLeaf.SLOT);
    }

    /** A leaf's own first. */
    public List<ComponentSpec> components() {
        return Stream.of(leaf, mitochondrion, ofCanopy()).flatMap(List::stream).toList();
    }

    public ComponentSpec component(String slot) {
        return components().stream()
                .filter(component -> component.slot().equals(slot))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                        "slot",
                        slot,
                        components().stream().map(ComponentSpec::slot).toList()));
    }

    public boolean has(String slot) {
        return components().stream().anyMatch(component -> component.slot().equals(slot));
    }

    public List<ComponentSpec> inRole(String role) {
        return components().stream()
                .filter(component -> component.role().equals(role))
                .toList();
    }

    public Structure with(Medium other) {
        return other == medium ? this : new Structure(leaf, mitochondrion, other, layers);
    }

    public Structure withMitochondrion(List<ComponentSpec> components) {
        return new Structure(leaf, components, medium, layers);
    }

    /** With a component in a slot that is free. */
    public Structure adding(ComponentSpec added) {
        if (has(added.slot())) {
            throw new IllegalArgumentException("The slot \"" + added.slot() + "\" is taken. Call replace(\""
                    + added.slot() + "\", component), or give the component another name.");
        }
        List<ComponentSpec> longer = Stream.concat((isLeaf() ? leaf : mitochondrion).stream(), Stream.of(added))
                .toList();
        return isLeaf() ? new Structure(longer, mitochondrion, medium, layers) : withMitochondrion(longer);
    }

    /** With another component in the slot that it names. */
    public Structure replacing(ComponentSpec successor) {
        return exchanging(component(successor.slot()), List.of(successor));
    }

    public Structure without(String slot) {
        return exchanging(component(slot), List.of());
    }

    /** By key, in order. Unlike the {@link #equations}, these are known before the components fit together. */
    public Map<String, Input> parameters() {
        Map<String, Input> known = parameters;
        if (known == null) {
            Map<String, Input> all = new LinkedHashMap<>();
            NewNames.givingWay(leaf).forEach(component -> component.parameters().forEach(all::putIfAbsent));
            boolean coupled = isLeaf() && !mitochondrion.isEmpty();
            Stream.concat(mitochondrion.stream(), coupled ? Stream.of(CoupledLeaf.LOAD) : Stream.empty())
                    .flatMap(component -> component.parameters().values().stream())
                    .map(input -> coupled ? CoupledLeaf.INSIDE_A_LEAF.actual(input) : input)
                    .forEach(input -> all.putIfAbsent(input.key(), input));
            ofCanopy().forEach(component -> all.putAll(component.parameters()));
            known = Collections.unmodifiableMap(all);
            parameters = known;
        }
        return known;
    }

    public Equations equations() {
        return built().equations;
    }

    /** The equations in the medium that has the most to offer, which is where a mitochondrion's components are checked. */
    public Equations fullestEquations() {
        return (isLeaf() ? this : with(Medium.CLOSED_CHAMBER)).equations();
    }

    public CompiledModel compiled() {
        return built().compiled();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Structure that && identity().equals(that.identity()));
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    private List<Object> identity() {
        return List.of(leaf, mitochondrion, medium.name(), layers);
    }

    private Structure exchanging(ComponentSpec old, List<ComponentSpec> successors) {
        UnaryOperator<List<ComponentSpec>> exchange = list -> list.stream()
                .flatMap(component -> component.equals(old) ? successors.stream() : Stream.of(component))
                .toList();
        return new Structure(exchange.apply(leaf), exchange.apply(mitochondrion), medium, layers);
    }

    private Built built() {
        Built known = built;
        if (known == null) {
            known = RECENT.get(identity(), () -> new Built(assemble()));
            built = known;
        }
        return known;
    }

    private List<ComponentSpec> ofCanopy() {
        return isCanopy() ? List.of(CanopyModel.COMPONENT) : List.of();
    }

    private Equations assemble() {
        if (isCanopy()) {
            return CanopyModel.equations(alone().adding(CanopyModel.GROSS).equations(), layers);
        }
        if (!isLeaf()) {
            return new Assembly(BuiltIn::inMitochondrion)
                    .add(mitochondrion, MitoModel.DIALECT)
                    .add(List.of(medium.component()), MitoModel.DIALECT)
                    .build(false);
        }
        if (isReduced()) {
            ReducedLeaf.check(
                    mitochondrion.isEmpty()
                            ? leaf
                            : Stream.concat(leaf.stream(), Stream.of(CoupledLeaf.LOAD))
                                    .toList());
        }
        return mitochondrion.isEmpty()
                ? new Assembly(BuiltIn::inLeaf)
                        .add(NewNames.givingWay(leaf), LeafModel.DIALECT)
                        .build(true)
                : CoupledLeaf.equations(
                        NewNames.givingWay(leaf),
                        mitochondrion,
                        statement -> BuiltIn.inLeaf(statement) || BuiltIn.inMitochondrion(statement));
    }

    /** What equal structures share. */
    private static final class Built {
        final Equations equations;
        private @Nullable CompiledModel compiled;

        Built(Equations equations) {
            this.equations = equations;
        }

        synchronized CompiledModel compiled() {
            if (compiled == null) {
                compiled = CompiledModel.of(equations);
            }
            return compiled;
        }
    }
}
