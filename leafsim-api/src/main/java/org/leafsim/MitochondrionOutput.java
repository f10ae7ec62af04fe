package org.leafsim;

/** The stocks, fluxes and drivers of a {@link Mitochondrion}. Which exist depends on what it is in. */
public enum MitochondrionOutput implements Key {
    /** NADH, nmol mg⁻¹. */
    NADH("nadh"),
    /** NAD, nmol mg⁻¹. */
    NAD("nad"),
    /** Matrix ADP, nmol mg⁻¹. */
    ADP_M("adpM"),
    /** Matrix ATP, nmol mg⁻¹. */
    ATP_M("atpM"),
    /** Membrane potential, mV. */
    PSI("psi"),
    /** Free matrix calcium, nmol mg⁻¹. */
    CA_M("caM"),
    /** Oxygen atoms used so far, nmol mg⁻¹. */
    OXYGEN_USED("oxygenUsed"),
    /** gamma at the chamber's protein concentration, mM mg nmol⁻¹. */
    VOLUME_RATIO("volumeRatio"),
    /** Cytosolic ADP, mM. */
    ADP_C("adpC"),
    /** Cytosolic ATP, mM. */
    ATP_C("atpC"),
    /** Free cytosolic calcium, µM. */
    CA_C("caC"),
    /** Added ADP that has mixed in, mM. */
    ADP_MIXED("adpMixed"),
    /** Added calcium that has mixed in, µM. */
    CALCIUM_MIXED("calciumMixed"),
    /** Oxygen (O2) in a closed chamber, µM. */
    OXYGEN("oxygen"),
    /** Redox potential of the respiratory chain, mV. */
    E_RESP("eResp"),
    /** Phosphorylation potential of the matrix, mV. */
    G_M("gM"),
    /** Phosphorylation potential of the cytosol, mV. */
    G_C("gC"),
    /** Respiration, in oxygen atoms, nmol mg⁻¹ min⁻¹. */
    J_O("jO"),
    /** NADH supply from substrate, nmol mg⁻¹ min⁻¹. */
    J_SUB("jSub"),
    /** ATP synthesis, nmol mg⁻¹ min⁻¹. */
    J_F1F0("jF1F0"),
    /** Exchange of matrix ATP for cytosolic ADP, nmol mg⁻¹ min⁻¹. */
    J_ANT("jAnt"),
    /** Proton leak, nmol mg⁻¹ min⁻¹. */
    J_LEAK("jLeak"),
    /** Calcium uptake by the uniporter, nmol mg⁻¹ min⁻¹. */
    J_UNI("jUni"),
    /** Calcium release by the sodium exchanger, nmol mg⁻¹ min⁻¹. */
    J_NA_CA("jNaCa"),
    /** ADP added so far, mM. */
    ADP_ADDED("adpAdded"),
    /** Free calcium added so far, µM. */
    CALCIUM_ADDED("calciumAdded"),
    /** Mitochondrial protein in the chamber, mg mL⁻¹. */
    PROTEIN("protein"),
    /** Oxygen in a closed chamber at the start, µM. */
    OXYGEN_START("oxygenStart"),
    /** Mixing in of added ADP, nmol mg⁻¹ min⁻¹. */
    ADP_ENTRY("adpEntry"),
    /** Mixing in of added calcium, nmol mg⁻¹ min⁻¹. */
    CALCIUM_ENTRY("calciumEntry");

    private final String key;

    MitochondrionOutput(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
