package org.leafsim;

/** The parameters of a {@link Leaf}, at 25 °C. Defaults are the paper's leaf's where it has the key. From {@link #THETA_J} on they belong to the typical leaf, from {@link #LEAF_WIDTH} on to the energy balance, and the last three to a leaf with a mitochondrion. */
public enum LeafParameter implements Key {
    /** Temperature dependence of CO2 solubility, K; default 2400. */
    SOLUBILITY_CO2("solubilityCo2"),
    /** Temperature dependence of O2 solubility, K; default 1700. */
    SOLUBILITY_O2("solubilityO2"),
    /** Activation energy of the Calvin cycle, kJ mol⁻¹; default 58.55. */
    HA_ENZYMES("haEnzymes"),
    /** Deactivation energy of the Calvin cycle, kJ mol⁻¹; default 200. */
    HD_ENZYMES("hdEnzymes"),
    /** Entropy term of the Calvin cycle, kJ mol⁻¹ K⁻¹; default 0.62926. */
    ENTROPY_ENZYMES("entropyEnzymes"),
    /** Activation energy of lightCapacity, kJ mol⁻¹; default 29.68. */
    HA_LIGHT("haLight"),
    /** Deactivation energy of lightCapacity, kJ mol⁻¹; default 200. */
    HD_LIGHT("hdLight"),
    /** Entropy term of lightCapacity, kJ mol⁻¹ K⁻¹; default 0.63188. */
    ENTROPY_LIGHT("entropyLight"),
    /** Activation energy of gm, kJ mol⁻¹; default 49.6. */
    HA_GM("haGm"),
    /** Deactivation energy of gm, kJ mol⁻¹; default 437.4. */
    HD_GM("hdGm"),
    /** Entropy term of gm, kJ mol⁻¹ K⁻¹; default 1.4. */
    ENTROPY_GM("entropyGm"),
    /** Activation energy of vCs, kJ mol⁻¹; default 53.1. */
    HA_CS("haCs"),
    /** Deactivation energy of vCs, kJ mol⁻¹; default 201.8. */
    HD_CS("hdCs"),
    /** Entropy term of vCs, kJ mol⁻¹ K⁻¹; default 0.65. */
    ENTROPY_CS("entropyCs"),
    /** Activation energy of kc, kJ mol⁻¹; default 80.99. */
    HA_KC("haKc"),
    /** Activation energy of ko, kJ mol⁻¹; default 23.72. */
    HA_KO("haKo"),
    /** Activation energy of 1/specificity, kJ mol⁻¹; default 24.46. */
    HA_SPECIFICITY("haSpecificity"),
    /** Activation energy of respiration, kJ mol⁻¹; default 46.39. */
    HA_RESPIRATION("haRespiration"),
    /** ATP and ADP together, mM; default 1.5. */
    ADENYLATE_TOTAL("adenylateTotal"),
    /** NADPH and NADP together, mM; default 0.5. */
    NADP_TOTAL("nadpTotal"),
    /** Exchangeable phosphate, free and bound, mM; default 15. */
    PHOSPHATE_TOTAL("phosphateTotal"),
    /** Volume that holds the metabolites, L m⁻²; default 0.03. */
    MESOPHYLL_VOLUME("mesophyllVolume"),
    /** Concentration at which a draw on a pool halves, mM; default 0.0001. */
    K_SCARCE("kScarce"),
    /** Share of incident light that reaches photosystem II; default 0.43. */
    S("s"),
    /** Yield of photosystem II in low light; default 0.72. */
    Y_II_LOW_LIGHT("yIILowLight"),
    /** Yield of photosystem I in low light; default 1. */
    Y_I_LOW_LIGHT("yILowLight"),
    /** Initial slope of the yield's fall with light, m² s µmol⁻¹; default 0.00125. */
    ALPHA_Y("alphaY"),
    /** Intercept of the yield's fall with light; default -0.8. */
    V0_Y("v0Y"),
    /** Curvature of the yield's fall with light; default 0.7. */
    THETA_Y("thetaY"),
    /** Share of electrons that reduce nitrate; default 0.01. */
    F_NITRATE("fNitrate"),
    /** Share of electrons that pass through the Q cycle; default 1. */
    F_Q("fQ"),
    /** Share of cyclic flow that passes through NDH; default 0. */
    F_NDH("fNdh"),
    /** Protons per ATP; default 4. */
    H("h"),
    /** Time constant of the rise of jAtp, s; default 200. */
    TAU_J_ATP("tauJAtp"),
    /** Time constant of the rise of jNadph, s; default 200. */
    TAU_J_NADPH("tauJNadph"),
    /** Equilibrium constant of ATP synthase, mM⁻¹; default 5734. */
    KE_ATP("keAtp"),
    /** Km of ATP synthase for ADP, mM; default 0.014. */
    KM_ATP_ADP("kmAtpAdp"),
    /** Km of ATP synthase for phosphate, mM; default 0.3. */
    KM_ATP_PI("kmAtpPi"),
    /** Km of ATP synthase for ATP, mM; default 0.3. */
    KM_ATP_ATP("kmAtpAtp"),
    /** Equilibrium constant of NADP reductase; default 502. */
    KE_NADPH("keNadph"),
    /** Km of NADP reductase for NADP, mM; default 0.0072. */
    KM_FNR_NADP("kmFnrNadp"),
    /** Km of NADP reductase for NADPH, mM; default 0.036. */
    KM_FNR_NADPH("kmFnrNadph"),
    /** Time constant of the fall of jAtp and jNadph, s; default 0.1. */
    TAU_J_FALL("tauJFall"),
    /** Upper limit of fCyc; default 0.9. */
    F_CYC_MAX("fCycMax"),
    /** Relative light-saturated electron transport; default 1. */
    LIGHT_CAPACITY("lightCapacity"),
    /** Mesophyll conductance to CO2, mol m⁻² s⁻¹; default 0.5. */
    GM("gm"),
    /** Henry constant of CO2, µbar mM⁻¹; default 30303.0303. */
    KH_CO2("khCo2"),
    /** Henry constant of O2, µbar mM⁻¹; default 833300. */
    KH_O2("khO2"),
    /** Maximum rate of carbonic anhydrase, mmol m⁻² s⁻¹; default 200. */
    V_CA("vCa"),
    /** Equilibrium constant of CO2 hydration, mM; default 0.00056. */
    KE_CA("keCa"),
    /** Km of carbonic anhydrase for CO2, mM; default 2.8. */
    KM_CA_CO2("kmCaCo2"),
    /** Km of carbonic anhydrase for bicarbonate, mM; default 34. */
    KM_CA_HCO3("kmCaHco3"),
    /** Proton concentration, mM; default 0.00005012. */
    PROTON("proton"),
    /** Maximum carboxylation in vitro, which is not Farquhar's Vcmax, µmol m⁻² s⁻¹; default 200. */
    VC_MAX("vcMax"),
    /** Turnover number of Rubisco, s⁻¹; default 4.7. */
    KCAT("kcat"),
    /** Km of Rubisco for CO2, mM; default 0.014. */
    KC("kc"),
    /** Km of Rubisco for O2, mM; default 0.222. */
    KO("ko"),
    /** Km of Rubisco for RuBP, mM; default 0.02. */
    KM_RUBP("kmRubp"),
    /** Ki of Rubisco for PGA, mM; default 2.52. */
    KI_PGA("kiPga"),
    /** Ki of Rubisco for NADP, mM; default 0.21. */
    KI_NADP("kiNadp"),
    /** Ki of Rubisco for ADP, mM; default 0.2. */
    KI_ADP("kiAdp"),
    /** Ki of Rubisco for phosphate, mM; default 3.6. */
    KI_PI("kiPi"),
    /** CO2/O2 specificity of Rubisco, in the gas phase; default 2200. */
    SPECIFICITY("specificity"),
    /** Initial slope of activation against light, m² s µmol⁻¹; default 0.0018. */
    ALPHA_V("alphaV"),
    /** Activation in darkness; default 0.16. */
    V0_V("v0V"),
    /** Curvature of activation against light; default 0.95. */
    THETA_V("thetaV"),
    /** Initial slope of activation against CO2, mM⁻¹; default 400. */
    ALPHA_C("alphaC"),
    /** Intercept of activation against CO2; default -0.2. */
    V0_C("v0C"),
    /** Curvature of activation against CO2; default 0.98. */
    THETA_C("thetaC"),
    /** Time constant of Rubisco's activation, s; default 360. */
    TAU_ACTIVATION("tauActivation"),
    /** Time constant of Rubisco's deactivation, s; default 1200. */
    TAU_DEACTIVATION("tauDeactivation"),
    /** Maximum rate of RuP kinase, mmol m⁻² s⁻¹; default 1.17. */
    V_PRK("vPrk"),
    /** Equilibrium constant of RuP kinase; default 6846. */
    KE_PRK("kePrk"),
    /** Km of RuP kinase for ATP, mM; default 0.625. */
    KM_PRK_ATP("kmPrkAtp"),
    /** Ki of RuP kinase for ADP, mM; default 0.1. */
    KI_PRK_ADP("kiPrkAdp"),
    /** Km of RuP kinase for RuP, mM; default 0.034. */
    KM_PRK_RUP("kmPrkRup"),
    /** Ki of RuP kinase for PGA, mM; default 2. */
    KI_PRK_PGA("kiPrkPga"),
    /** Ki of RuP kinase for RuBP, mM; default 0.7. */
    KI_PRK_RUBP("kiPrkRubp"),
    /** Ki of RuP kinase for phosphate, mM; default 4. */
    KI_PRK_PI("kiPrkPi"),
    /** Maximum rate of PGA reduction, mmol m⁻² s⁻¹; default 0.4. */
    V_PR("vPr"),
    /** Km of PGA reduction for ATP, mM; default 0.3. */
    KM_PR_ATP("kmPrAtp"),
    /** Km of PGA reduction for PGA, mM; default 10. */
    KM_PR_PGA("kmPrPga"),
    /** Km of PGA reduction for NADPH, mM; default 0.05. */
    KM_PR_NADPH("kmPrNadph"),
    /** Ki of PGA reduction for ADP, mM; default 0.89. */
    KI_PR_ADP("kiPrAdp"),
    /** Maximum rate of carbohydrate synthesis, mmol m⁻² s⁻¹; default 0.2235. */
    V_CS("vCs"),
    /** Product of pr and pi at which synthesis stops, mM mmol m⁻² s⁻¹; default 0.8. */
    KE_CS("keCs"),
    /** Km of carbohydrate synthesis for triose phosphate, mM; default 22. */
    KM_CS_DHAP("kmCsDhap"),
    /** Ki of carbohydrate synthesis for ADP, mM; default 1. */
    KI_CS_ADP("kiCsAdp"),
    /** Maximum rate of RuP regeneration, mmol m⁻² s⁻¹; default 0.0585. */
    V_RPP("vRpp"),
    /** Equilibrium constant of RuP regeneration; default 0.06. */
    KE_RPP("keRpp"),
    /** Km of RuP regeneration for triose phosphate, mM; default 0.5. */
    KM_RPP_DHAP("kmRppDhap"),
    /** Respiration at 25 °C, µmol m⁻² s⁻¹; default 1. */
    RESPIRATION("respiration"),
    /** Time constant of stomatal opening, s; default 900. */
    TAU_OPEN("tauOpen"),
    /** Time constant of stomatal closing, s; default 150. */
    TAU_CLOSE("tauClose"),
    /** Offset of the guard cells' response to fRubp; default -0.1. */
    TAU0("tau0"),
    /** Gain from turgor to conductance, mol m⁻² s⁻¹ MPa⁻¹; default 0.5. */
    CHI_BETA("chiBeta"),
    /** Osmotic pressure of the epidermis, MPa; default 1.2. */
    PI_E("piE"),
    /** Hydraulic conductance from soil to leaf, mmol m⁻² s⁻¹ MPa⁻¹; default 12. */
    K_HYDRAULIC("kHydraulic"),
    /** Conductance to CO2 of shut stomata, mol m⁻² s⁻¹; default 0.01. */
    GS0("gs0"),
    /** Curvature of electron transport against light; default 0.9. */
    THETA_J("thetaJ"),
    /** Time constant of the induction of electron transport, s; default 145. */
    TAU_INDUCE("tauInduce"),
    /** Time constant of the loss of that induction, s; default 1200. */
    TAU_DECAY("tauDecay"),
    /** Induction that remains in darkness; default 0.03. */
    INDUCTION0("induction0"),
    /** Light at which induction is half complete, µmol m⁻² s⁻¹; default 30. */
    K_INDUCTION("kInduction"),
    /** Warming above 25 °C that halves activation, K; default 60. */
    HEAT_SPAN("heatSpan"),
    /** Slope of stomatal conductance against assimilation, kPa^0.5; default 2.3. */
    G1("g1"),
    /** Soil water potential at which the stomata are nine tenths shut, MPa; default -2. */
    PSI_CLOSED("psiClosed"),
    /** Share of the yield of photosystem II that full quenching takes; default 0.44. */
    QUENCH_DEPTH("quenchDepth"),
    /** Time constant of the onset of quenching, s; default 34. */
    TAU_QUENCH("tauQuench"),
    /** Time constant of the relaxation of quenching, s; default 76. */
    TAU_RELAX("tauRelax"),
    /** Width of the leaf, along the wind, m; default 0.05. */
    LEAF_WIDTH("leafWidth"),
    /** Stomata on the side with fewer over those on the other; 0 is one side only; default 0.5. */
    STOMATAL_RATIO("stomatalRatio"),
    /** Heat capacity of the leaf; 800 is 0.2 mm of fresh tissue, J m⁻² K⁻¹; default 800. */
    HEAT_CAPACITY("heatCapacity"),
    /** Share of short-wave radiation that the leaf absorbs; default 0.5. */
    ABSORPTANCE("absorptance"),
    /** Share of short-wave radiation that comes back from below; default 0.2. */
    GROUND_ALBEDO("groundAlbedo"),
    /** Emissivity of the leaf for long-wave radiation; default 0.97. */
    EMISSIVITY("emissivity"),
    /** Content at which a draw on a pool halves, nmol mg⁻¹; default 0.001. */
    MITO_K_SCARCE("mitoKScarce"),
    /** ATP that the cytosol always uses, nmol mg⁻¹ min⁻¹; default 5. */
    BASAL_LOAD("basalLoad"),
    /** ATP that the cytosol uses per unit of cs, nmol mg⁻¹ min⁻¹ per µmol m⁻² s⁻¹; default 0.5. */
    SYNTHESIS_LOAD("synthesisLoad"),
    /**
     * Triose phosphate use at 25 °C, which holds A under 3 tpu less respiration, µmol m⁻² s⁻¹; default 12.
     *
     * @since 0.3
     */
    TPU("tpu"),
    /**
     * Time constant with which that limit sets in and lifts, s; default 5.
     *
     * @since 0.3
     */
    TAU_TPU("tauTpu"),
    /**
     * Steepness of stomatal closing as the soil dries; default 2.5.
     *
     * @since 0.3
     */
    PSI_STEEPNESS("psiSteepness"),
    /**
     * Share of photosynthetic capacity that is lost once drought has shut the stomata; default 0.8.
     *
     * @since 0.3
     */
    CAPACITY_LOSS("capacityLoss"),
    /**
     * The most that the fast part of NPQ reaches; default 2.3.
     *
     * @since 0.3
     */
    NPQ_FAST_MAX("npqFastMax"),
    /**
     * Share of light unused at which the fast part of NPQ is half on; default 0.75.
     *
     * @since 0.3
     */
    NPQ_HALF("npqHalf"),
    /**
     * The most that the slow part of NPQ reaches; default 1.3.
     *
     * @since 0.3
     */
    NPQ_SLOW_MAX("npqSlowMax"),
    /**
     * Time constant of the slow part of NPQ, s; default 1300.
     *
     * @since 0.3
     */
    TAU_NPQ_SLOW("tauNpqSlow"),
    /**
     * A fluorometer's PhiPS2 over yII, in an unquenched leaf; default 1.2.
     *
     * @since 0.3
     */
    PHI_SCALE("phiScale"),
    /**
     * Share of the light that etr counts as absorbed; default 0.84.
     *
     * @since 0.3
     */
    ETR_ABSORPTANCE("etrAbsorptance"),
    /**
     * In a reduced leaf: Farquhar's Vcmax over vcMax, at full activation.
     *
     * @since 0.3
     */
    RUBISCO_SHARE("rubiscoShare"),
    /**
     * In a reduced leaf: Farquhar's Km over that of kc and ko.
     *
     * @since 0.3
     */
    KM_SHARE("kmShare"),
    /**
     * In a reduced leaf: share of the electrons that reach the Calvin cycle.
     *
     * @since 0.3
     */
    ELECTRON_SHARE("electronShare"),
    /**
     * In a reduced leaf: relative rise of electronShare in the dimmest light.
     *
     * @since 0.3
     */
    DIM_GAIN("dimGain"),
    /**
     * In a reduced leaf: electrons for an oxygenation over those for a carboxylation.
     *
     * @since 0.3
     */
    OXYGENATION_COST("oxygenationCost"),
    /**
     * In a reduced leaf: electrons that the Calvin cycle can use, at a lightCapacity of 1, µmol m⁻² s⁻¹.
     *
     * @since 0.3
     */
    REGENERATION_MAX("regenerationMax"),
    /**
     * In a reduced leaf: carbon that is exported freely, at a lightCapacity of 1, µmol m⁻² s⁻¹.
     *
     * @since 0.3
     */
    EXPORT_MAX("exportMax"),
    /**
     * In a reduced leaf: share of the carbon beyond exportMax that is fixed all the same.
     *
     * @since 0.3
     */
    EXPORT_LEAK("exportLeak"),
    /**
     * In a reduced leaf: curvature between electron transport and regenerationMax.
     *
     * @since 0.3
     */
    THETA_REGENERATION("thetaRegeneration"),
    /**
     * In a reduced leaf: curvature between the limits of Rubisco and light.
     *
     * @since 0.3
     */
    THETA_LIMITS("thetaLimits"),
    /**
     * In a reduced leaf: curvature between those and exportMax.
     *
     * @since 0.3
     */
    THETA_EXPORT("thetaExport"),
    /**
     * In a reduced leaf: relative rise of rubiscoShare with temperature, K⁻¹.
     *
     * @since 0.3
     */
    WARM_RUBISCO("warmRubisco"),
    /**
     * In a reduced leaf: relative rise of electronShare with temperature, K⁻¹.
     *
     * @since 0.3
     */
    WARM_ELECTRONS("warmElectrons"),
    /**
     * In a reduced leaf: relative rise of regenerationMax with temperature, K⁻¹.
     *
     * @since 0.3
     */
    WARM_REGENERATION("warmRegeneration"),
    /**
     * In a reduced leaf: relative rise of exportMax with temperature, K⁻¹.
     *
     * @since 0.3
     */
    WARM_EXPORT("warmExport"),
    /**
     * In a reduced leaf: share of yII that is left when all electrons are used.
     *
     * @since 0.3
     */
    YIELD_SHARE("yieldShare"),
    /**
     * In a reduced leaf: share of that which is left when none is.
     *
     * @since 0.3
     */
    IDLE_YIELD("idleYield"),
    /**
     * In a reduced leaf: fRubp over the share of Rubisco's rate that is reached.
     *
     * @since 0.3
     */
    SITE_SHARE("siteShare"),
    /**
     * In a reduced leaf: RuBP that a full reserve gives after a fleck, µmol m⁻².
     *
     * @since 0.3
     */
    RESERVE_SIZE("reserveSize"),
    /**
     * In a reduced leaf: share of light to spare at which the reserve is about half full.
     *
     * @since 0.3
     */
    RESERVE_HALF("reserveHalf"),
    /**
     * In a reduced leaf: how far light that regeneration and export cannot use counts as spare.
     *
     * @since 0.3
     */
    RESERVE_MIX("reserveMix"),
    /**
     * In a reduced leaf: how fast light to spare fills the reserve.
     *
     * @since 0.3
     */
    RESERVE_FILLING("reserveFilling"),
    /**
     * In a reduced leaf: share of assimilation that an empty reserve holds back.
     *
     * @since 0.3
     */
    RESERVE_COST("reserveCost"),
    /**
     * In a reduced leaf: how long the emptying reserve keeps Rubisco saturated.
     *
     * @since 0.3
     */
    RESERVE_RELEASE("reserveRelease"),
    /**
     * In a reduced leaf: rate at which the reserve settles with no light or Rubisco to spare, s⁻¹.
     *
     * @since 0.3
     */
    RESERVE_RATE("reserveRate"),
    /**
     * In a reduced leaf: assimilation that goes to restore the Calvin cycle after a fleck, µmol m⁻² s⁻¹.
     *
     * @since 0.3
     */
    RESERVE_DEBT("reserveDebt"),
    /**
     * In a canopy: correlation time of a leaf's being in the sun, s; default 150.
     *
     * @since 0.3
     */
    FLECK_MEMORY("fleckMemory"),
    /**
     * In a canopy: relative fall of the capacities for each unit of leaf area above; default 0.2.
     *
     * @since 0.3
     */
    CAPACITY_DECAY("capacityDecay"),
    /**
     * In a canopy: relative fall of the wind for each unit of leaf area above; default 0.5.
     *
     * @since 0.3
     */
    WIND_DECAY("windDecay");

    private final String key;

    LeafParameter(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
