package org.leafsim.core.coupled;

import static org.leafsim.core.language.Range.between;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.leafsim.core.language.Assembly;
import org.leafsim.core.language.ComponentBuilder;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Dialect;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Statement;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.mito.MitoModel;

/** A leaf whose respiration is a mitochondrion's. The coupling is ours, and exploratory. */
public final class CoupledLeaf {
    /** Both models have these names. */
    public static final Dialect INSIDE_A_LEAF = new Dialect(
            MitoModel.DIALECT.seconds(),
            MitoModel.DIALECT.reported(),
            MitoModel.DIALECT.flowUnit(),
            Map.of("kScarce", "mitoKScarce", "have", "mitoHave"));

    public static final ComponentSpec LOAD = load("basalLoad + synthesisLoad*1000*max(0, cs)")
            .scale("r", "jSub/jSubBasal")
            .build();

    private CoupledLeaf() {}

    public static Equations equations(
            List<ComponentSpec> leaf, List<ComponentSpec> mitochondrion, Predicate<Statement> tuned) {
        Equations basal = new Assembly(tuned)
                .add(mitochondrion, INSIDE_A_LEAF)
                .add(List.of(Medium.CELL.component(), load("basalLoad").build()), INSIDE_A_LEAF)
                .build(false);
        return new Assembly(tuned)
                .add(leaf, LeafModel.DIALECT)
                .add(mitochondrion, INSIDE_A_LEAF)
                .add(List.of(Medium.CELL.component(), LOAD), INSIDE_A_LEAF)
                .baseline("jSubBasal", basal, "jSub")
                .build(true);
    }

    private static ComponentBuilder load(String demand) {
        ComponentBuilder m = ComponentSpec.named("ATP load").source("leafsim");
        m.parameter("basalLoad", 5, "nmol mg⁻¹ min⁻¹", between(0, 1000), "ATP that the cytosol always uses");
        m.parameter(
                "synthesisLoad",
                0.5,
                "nmol mg⁻¹ min⁻¹ per µmol m⁻² s⁻¹",
                between(0, 1000),
                "ATP that the cytosol uses per unit of cs");
        return m.flow("jLoad", "atpC -> adpC", "(" + demand + ")*have(atpC)", "ATP used by the cytosol");
    }
}
