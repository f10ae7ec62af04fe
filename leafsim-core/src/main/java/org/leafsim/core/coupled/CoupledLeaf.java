package org.leafsim.core.coupled;

import static org.leafsim.core.language.Range.between;

import org.leafsim.core.language.Equations;
import org.leafsim.core.language.ModelBuilder;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.mito.MitoModel;

/** A leaf whose respiration is a mitochondrion's. The coupling is ours, and exploratory. */
public final class CoupledLeaf {
    private CoupledLeaf() {}

    /** What a mitochondrion's parameter is called in the leaf. Both models have a kScarce. */
    public static String key(String mitochondrial) {
        return mitochondrial.equals("kScarce") ? "mitoKScarce" : mitochondrial;
    }

    public static Equations equations(boolean printedRpp, boolean detailed) {
        ModelBuilder basal = new ModelBuilder();
        loadedMitochondrion(basal, detailed, "basalLoad");

        ModelBuilder m = new ModelBuilder();
        LeafModel.define(m, printedRpp, "jSub/jSubBasal");
        loadedMitochondrion(m, detailed, "basalLoad + synthesisLoad*1000*max(0, cs)");
        m.baseline("jSubBasal", basal.build(), "jSub");
        return m.build();
    }

    private static void loadedMitochondrion(ModelBuilder m, boolean detailed, String demand) {
        m.alias("kScarce", key("kScarce"));
        m.alias("have", "mitoHave");
        MitoModel.define(m, detailed, Medium.CELL);

        m.section("ATP load");
        m.source("leafsim");
        m.parameter("basalLoad", 5, "nmol mg⁻¹ min⁻¹", between(0, 1000), "ATP that the cytosol always uses");
        m.parameter(
                "synthesisLoad",
                0.5,
                "nmol mg⁻¹ min⁻¹ per µmol m⁻² s⁻¹",
                between(0, 1000),
                "ATP that the cytosol uses per unit of cs");
        m.flow("jLoad", "atpC -> adpC", "(" + demand + ")*have(atpC)");
        m.report("jLoad", "nmol mg⁻¹ min⁻¹", "ATP used by the cytosol");
    }
}
