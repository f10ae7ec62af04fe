package org.leafsim;

/** The stocks, flows and other outputs of a {@link Leaf}. The last exists only with a mitochondrion. */
public enum LeafOutput implements Key {
    /** Dissolved CO2, mM. */
    CO2("co2"),
    /** Bicarbonate, mM. */
    HCO3("hco3"),
    /** Ribulose bisphosphate, mM. */
    RUBP("rubp"),
    /** Phosphoglycerate, mM. */
    PGA("pga"),
    /** Triose phosphate, mM. */
    DHAP("dhap"),
    /** Ribulose phosphate, mM. */
    RUP("rup"),
    /** ATP, mM. */
    ATP("atp"),
    /** NADPH, mM. */
    NADPH("nadph"),
    /** ADP, mM. */
    ADP("adp"),
    /** NADP, mM. */
    NADP("nadp"),
    /** Free phosphate, mM. */
    PI("pi"),
    /** Carbon the air has gained: negative while the leaf takes it up, mmol m⁻². */
    AIR("air"),
    /** Carbon gained outside the cycle, as sucrose and starch, mmol m⁻². */
    STORE("store"),
    /** Capacity for ATP synthesis, mmol m⁻² s⁻¹. */
    J_ATP("jAtp"),
    /** Capacity for NADP reduction, mmol m⁻² s⁻¹. */
    J_NADPH("jNadph"),
    /** ATP synthesis, µmol m⁻² s⁻¹. */
    V_ATP("vAtp"),
    /** NADP reduction, µmol m⁻² s⁻¹. */
    V_NADPH("vNadph"),
    /** Yield of photosystem II. */
    Y_II("yII"),
    /** Share of photosystem I flow that is cyclic. */
    F_CYC("fCyc"),
    /** Share of photosystem I flow that is pseudocyclic. */
    F_PSEUDO("fPseudo"),
    /** Light absorbed by photosystem I, µmol m⁻² s⁻¹. */
    I1("i1"),
    /** Electron flow through photosystem I, µmol m⁻² s⁻¹. */
    J1("j1"),
    /** Electron flow through photosystem II, µmol m⁻² s⁻¹. */
    J2("j2"),
    /** CO2 through the stomata: the A that an instrument measures, µmol m⁻² s⁻¹. */
    UPTAKE("uptake"),
    /** Hydration of CO2, µmol m⁻² s⁻¹. */
    HYDRATION("hydration"),
    /** CO2 in the air spaces, µmol mol⁻¹. */
    CI("ci"),
    /** CO2 at Rubisco, µmol mol⁻¹. */
    CC("cc"),
    /** Uptake since the start, mmol m⁻². */
    CARBON_GAIN("carbonGain"),
    /** Activation state of Rubisco. */
    RACT("ract"),
    /** Carboxylation, µmol m⁻² s⁻¹. */
    VC("vc"),
    /** Oxygenation, µmol m⁻² s⁻¹. */
    VO("vo"),
    /** ATP used by photorespiration, µmol m⁻² s⁻¹. */
    VO_ATP("voAtp"),
    /** NADPH used by photorespiration, µmol m⁻² s⁻¹. */
    VO_NADPH("voNadph"),
    /** Share of Rubisco's sites that hold RuBP. */
    F_RUBP("fRubp"),
    /** Phosphorylation of RuP, µmol m⁻² s⁻¹. */
    PRK("prk"),
    /** Reduction of PGA, µmol m⁻² s⁻¹. */
    PR("pr"),
    /** Carbohydrate synthesis, as triose, µmol m⁻² s⁻¹. */
    CS("cs"),
    /** Regeneration of RuP, µmol m⁻² s⁻¹. */
    RPP("rpp"),
    /** Net assimilation, µmol m⁻² s⁻¹. */
    A("A"),
    /** Respiration, µmol m⁻² s⁻¹. */
    R("r"),
    /** Respiration that draws on PGA, µmol m⁻² s⁻¹. */
    R_CYCLE("rCycle"),
    /** Respiration that draws on the store, µmol m⁻² s⁻¹. */
    R_STORE("rStore"),
    /** Stomatal conductance to CO2, mol m⁻² s⁻¹. */
    GS("gs"),
    /** Transpiration since the start, mol m⁻². */
    WATER_LOSS("waterLoss"),
    /** Stomatal conductance to water vapour, as an instrument reports it, mol m⁻² s⁻¹. */
    GSW("gsw"),
    /** Transpiration, mmol m⁻² s⁻¹. */
    E("E"),
    /** State of induction of electron transport. */
    INDUCTION("induction"),
    /** State of slowly relaxing quenching. */
    QUENCH("quench"),
    /** Radiation absorbed less that emitted, on both sides, W m⁻². */
    NET_RADIATION("netRadiation"),
    /** Water that condenses on the leaf, mmol m⁻² s⁻¹. */
    DEW("dew"),
    /** Heat given to the air, from both sides, W m⁻². */
    SENSIBLE_HEAT("sensibleHeat"),
    /** Heat of transpiration, less that of dew, W m⁻². */
    LATENT_HEAT("latentHeat"),
    /** ATP used by the cytosol, nmol mg⁻¹ min⁻¹. */
    J_LOAD("jLoad"),
    /**
     * Share of Rubisco's rate that triose phosphate use allows.
     *
     * @since 0.3
     */
    THROTTLE("throttle"),
    /**
     * Yield of photosystem II, as a fluorometer reads it.
     *
     * @since 0.3
     */
    PHI_PS2("phiPS2"),
    /**
     * Electron transport, as an instrument works it out from PhiPS2, µmol m⁻² s⁻¹.
     *
     * @since 0.3
     */
    ETR("etr"),
    /**
     * Non-photochemical quenching, Fm/Fm′ − 1.
     *
     * @since 0.3
     */
    NPQ("npq"),
    /**
     * The part of NPQ that relaxes in minutes.
     *
     * @since 0.3
     */
    NPQ_FAST("npqFast"),
    /**
     * The part of NPQ that relaxes in tens of minutes.
     *
     * @since 0.3
     */
    NPQ_SLOW("npqSlow"),
    /**
     * In a reduced leaf: RuBP and its precursors, as a share of the most.
     *
     * @since 0.3
     */
    RESERVE("reserve"),
    /**
     * In a reduced leaf: the reserve as the Calvin cycle remembers it.
     *
     * @since 0.3
     */
    DEBT("debt"),
    /**
     * In a canopy: net assimilation plus the leaves' respiration, µmol m⁻² s⁻¹.
     *
     * @since 0.3
     */
    GPP("gpp"),
    /**
     * In a canopy: light that the leaves absorb, µmol m⁻² s⁻¹.
     *
     * @since 0.3
     */
    ABSORBED("absorbed"),
    /**
     * In a canopy: light that goes back to the sky, µmol m⁻² s⁻¹.
     *
     * @since 0.3
     */
    REFLECTED("reflected"),
    /**
     * In a canopy: light that the soil takes, µmol m⁻² s⁻¹.
     *
     * @since 0.3
     */
    TRANSMITTED("transmitted"),
    /**
     * In a canopy: leaf area in the sun, m² m⁻².
     *
     * @since 0.3
     */
    SUNLIT_LAI("sunlitLai");

    private final String key;

    LeafOutput(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
