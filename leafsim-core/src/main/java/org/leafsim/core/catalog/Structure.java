package org.leafsim.core.catalog;

import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.leafsim.core.compile.CompiledModel;
import org.leafsim.core.coupled.CoupledLeaf;
import org.leafsim.core.language.Equations;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.mito.MitoModel;

/**
 * Which equations a simulation runs. Each structure is compiled once, wherever it is first used.
 *
 * @param medium what surrounds a mitochondrion; a leaf's is the cell
 */
public record Structure(LeafKind leaf, MitoKind mitochondrion, Medium medium) implements Serializable {
    private static final Map<String, Equations> EQUATIONS = new ConcurrentHashMap<>();
    private static final Map<String, CompiledModel> COMPILED = new ConcurrentHashMap<>();

    /** The names are part of the saved format, as are {@link MitoKind}'s and {@link Medium}'s. */
    public enum LeafKind {
        NONE,
        STANDARD,
        PRINTED_RPP
    }

    /** The mitochondrion's kinetics. */
    public enum MitoKind {
        NONE,
        SIMPLIFIED,
        DETAILED
    }

    public static final Structure LEAF = new Structure(LeafKind.STANDARD, MitoKind.NONE, Medium.CELL);
    public static final Structure MITOCHONDRION =
            new Structure(LeafKind.NONE, MitoKind.SIMPLIFIED, Medium.OPEN_CHAMBER);

    public Structure {
        boolean isLeaf = leaf != LeafKind.NONE;
        if (isLeaf != (medium == Medium.CELL) || (!isLeaf && mitochondrion == MitoKind.NONE)) {
            throw new IllegalArgumentException("There is no model of " + leaf + ", " + mitochondrion + ", " + medium);
        }
    }

    public Structure with(LeafKind kind) {
        return new Structure(kind, mitochondrion, medium);
    }

    public Structure with(MitoKind kind) {
        return new Structure(leaf, kind, medium);
    }

    public Structure with(Medium other) {
        return new Structure(leaf, mitochondrion, other);
    }

    public boolean isLeaf() {
        return leaf != LeafKind.NONE;
    }

    public Equations equations() {
        Equations known = EQUATIONS.get(name());
        return known != null ? known : EQUATIONS.computeIfAbsent(name(), key -> define());
    }

    public CompiledModel compiled() {
        CompiledModel known = COMPILED.get(name());
        return known != null ? known : COMPILED.computeIfAbsent(name(), key -> CompiledModel.of(equations()));
    }

    private String name() {
        return String.join(" ", leaf.name(), mitochondrion.name(), medium.name());
    }

    private Equations define() {
        boolean printedRpp = leaf == LeafKind.PRINTED_RPP;
        boolean detailed = mitochondrion == MitoKind.DETAILED;
        if (!isLeaf()) {
            return MitoModel.equations(detailed, medium);
        }
        return mitochondrion == MitoKind.NONE
                ? LeafModel.equations(printedRpp)
                : CoupledLeaf.equations(printedRpp, detailed);
    }
}
