package org.leafsim;

/** The parameters of a {@link Mitochondrion}. Those from {@link #ALPHA12} on belong to the detailed kinetics. */
public enum MitochondrionParameter implements Key {
    /** Maximum respiration, nmol mg⁻¹ min⁻¹; default 322.2. */
    MAX_RESPIRATION("p0"),
    /** Steepness of respiration against psi, mV⁻¹; default 0.1093. */
    RESPIRATION_PSI_SLOPE("p1"),
    /** psi at half respiration, mV; default 131.4. */
    RESPIRATION_PSI_MIDPOINT("p2"),
    /** Steepness of respiration against eResp, mV⁻¹; default 0.01507. */
    RESPIRATION_REDOX_SLOPE("p3"),
    /** eResp at half respiration, at low psi, mV; default 1119. */
    RESPIRATION_REDOX_MIDPOINT_LOW_PSI("p4"),
    /** eResp at half respiration, at high psi, mV; default 1035. */
    RESPIRATION_REDOX_MIDPOINT_HIGH_PSI("p5"),
    /** Maximum NADH supply, nmol mg⁻¹ min⁻¹; default 35.3. */
    MAX_NADH_SUPPLY("p6"),
    /** Share of NADH supply that needs calcium; default 0.4038. */
    NADH_SUPPLY_CALCIUM_SHARE("p7"),
    /** Calcium sensitivity of NADH supply, mg nmol⁻¹; default 23000. */
    NADH_SUPPLY_CALCIUM_SENSITIVITY("p8"),
    /** Redox constant of NADH supply; default 1. */
    NADH_SUPPLY_REDOX_CONSTANT("p9"),
    /** Maximum ATP synthesis, nmol mg⁻¹ min⁻¹; default 979.1. */
    MAX_ATP_SYNTHESIS("p10"),
    /** Steepness of ATP synthesis against gM, mV⁻¹; default 0.01194. */
    SYNTHESIS_GM_SLOPE("p11"),
    /** gM at half ATP synthesis, mV; default 282.3. */
    SYNTHESIS_GM_MIDPOINT("p12"),
    /** Steepness of ATP synthesis against psi, mV⁻¹; default -0.05596. */
    SYNTHESIS_PSI_SLOPE("p13"),
    /** psi at half ATP synthesis, mV; default 170. */
    SYNTHESIS_PSI_MIDPOINT("p14"),
    /** Relative ATP synthesis at low psi; default -0.00003613. */
    SYNTHESIS_AT_LOW_PSI("p15"),
    /** Maximum rate of the translocator, nmol mg⁻¹ min⁻¹; default 1000. */
    MAX_TRANSLOCATION("p16"),
    /** Weight of the translocator's reverse exchange; default 0.8. */
    TRANSLOCATOR_REVERSE_WEIGHT("p17"),
    /** Weight of matrix ADP on the translocator, times KP; default 615600. */
    TRANSLOCATOR_MATRIX_WEIGHT("p18"),
    /** Share of the membrane potential that the translocator feels; default 0.5. */
    TRANSLOCATOR_PSI_SHARE("p19"),
    /** Scale of the proton leak, nmol mg⁻¹ min⁻¹; default 0.00274. */
    LEAK_SCALE("p20"),
    /** Steepness of the proton leak, mV⁻¹; default 0.05502. */
    LEAK_SLOPE("p21"),
    /** Maximum rate of the sodium exchanger, nmol mg⁻¹ min⁻¹; default 22.76. */
    MAX_SODIUM_EXCHANGE("p22"),
    /** Km of the sodium exchanger for calcium, nmol mg⁻¹; default 0.003. */
    SODIUM_EXCHANGE_KM("p23"),
    /** Conductance of the uniporter, nmol mg⁻¹ min⁻¹ mV⁻¹ µM⁻¹; default 1.006. */
    UNIPORTER_CONDUCTANCE("p24"),
    /** psi above which the uniporter runs, mV; default 84. */
    UNIPORTER_PSI_THRESHOLD("p25"),
    /** Calcium above which the uniporter runs, µM; default 0.625. */
    UNIPORTER_CALCIUM_THRESHOLD("p26"),
    /** Share of matrix calcium that is free; default 0.0003. */
    FM("fm"),
    /** Share of cytosolic calcium that is free; default 0.01. */
    FC("fc"),
    /** Capacitance of the inner membrane, nmol mg⁻¹ mV⁻¹; default 0.00145. */
    CM("cm"),
    /** NADH and NAD together, nmol mg⁻¹; default 8. */
    N_TOT("nTot"),
    /** Matrix ATP and ADP together, nmol mg⁻¹; default 12. */
    A_TOT_M("aTotM"),
    /** Cytosolic ATP and ADP together, mM; default 2. */
    A_TOT_C("aTotC"),
    /** Time constant with which an addition mixes in, min; default 0.05. */
    TAU_ADP("tauAdp"),
    /** Volume ratio of matrix to medium, at 0.4 mg mL⁻¹, mM mg nmol⁻¹; default 0.01057. */
    GAMMA("gamma"),
    /** Content at which a draw on a pool halves, nmol mg⁻¹; default 0.001. */
    K_SCARCE("kScarce"),
    /** Factor on a closed chamber's oxygen use; default 1. */
    OXYGEN_SCALE("oxygenScale"),
    /** Oxygen at which respiration halves in a closed chamber, µM; default 0.5. */
    K_OXYGEN("kOxygen"),
    /** Rate constant of the respiratory pump from state 1 to 2, s⁻¹; default 400. */
    ALPHA12("alpha12"),
    /** Rate constant of the respiratory pump from state 2 to 1, s⁻¹; default 5. */
    ALPHA21("alpha21"),
    /** Rate constant of the respiratory pump from state 2 to 3, s⁻¹ (mg/nmol)^0.5; default 34050. */
    ALPHA23("alpha23"),
    /** Rate constant of the respiratory pump from state 3 to 2, s⁻¹; default 80000. */
    ALPHA32("alpha32"),
    /** Rate constant of the respiratory pump from state 3 to 4, s⁻¹; default 400. */
    ALPHA34("alpha34"),
    /** Rate constant of the respiratory pump from state 4 to 3, s⁻¹ (mg/nmol)^0.5; default 159. */
    ALPHA43("alpha43"),
    /** Rate constant of the respiratory pump from state 4 to 5, s⁻¹; default 40. */
    ALPHA45("alpha45"),
    /** Rate constant of the respiratory pump from state 5 to 4, s⁻¹; default 0.4. */
    ALPHA54("alpha54"),
    /** Rate constant of the respiratory pump from state 5 to 6, s⁻¹; default 100. */
    ALPHA56("alpha56"),
    /** Rate constant of the respiratory pump from state 6 to 5, s⁻¹; default 100000. */
    ALPHA65("alpha65"),
    /** Rate constant of the respiratory pump from state 6 to 1, s⁻¹; default 1e12. */
    ALPHA61("alpha61"),
    /** Rate constant of the respiratory pump from state 1 to 6, s⁻¹; default 130. */
    ALPHA16("alpha16"),
    /** Amount of the respiratory pump, nmol mg⁻¹; default 0.4. */
    RHO_RESP("rhoResp"),
    /** Boundary potential of both pumps, mV; default 50. */
    PSI_BOUNDARY("psiBoundary"),
    /** Rate constant of the ATP synthase from state 1 to 2, s⁻¹; default 400. */
    BETA12("beta12"),
    /** Rate constant of the ATP synthase from state 2 to 1, s⁻¹; default 40. */
    BETA21("beta21"),
    /** Rate constant of the ATP synthase from state 2 to 3, s⁻¹ mg nmol⁻¹; default 5000. */
    BETA23("beta23"),
    /** Rate constant of the ATP synthase from state 3 to 2, s⁻¹; default 5000. */
    BETA32("beta32"),
    /** Rate constant of the ATP synthase from state 3 to 4, s⁻¹; default 100. */
    BETA34("beta34"),
    /** Rate constant of the ATP synthase from state 4 to 3, s⁻¹ mg nmol⁻¹ mM⁻¹; default 50000. */
    BETA43("beta43"),
    /** Rate constant of the ATP synthase from state 4 to 5, s⁻¹; default 100. */
    BETA45("beta45"),
    /** Rate constant of the ATP synthase from state 5 to 4, s⁻¹; default 100. */
    BETA54("beta54"),
    /** Rate constant of the ATP synthase from state 5 to 6, s⁻¹; default 1000. */
    BETA56("beta56"),
    /** Rate constant of the ATP synthase from state 6 to 5, s⁻¹; default 1000. */
    BETA65("beta65"),
    /** Rate constant of the ATP synthase from state 6 to 1, s⁻¹; default 49800000. */
    BETA61("beta61"),
    /** Rate constant of the ATP synthase from state 1 to 6, s⁻¹; default 100. */
    BETA16("beta16"),
    /** Amount of ATP synthase, nmol mg⁻¹; default 0.7. */
    RHO_F1("rhoF1"),
    /** Matrix phosphate, as ATP synthase sees it, mM; default 20. */
    PI_M("piM"),
    /** Matrix concentration per unit of content, µM mg nmol⁻¹; default 1250. */
    CA_PER_CONTENT("caPerContent"),
    /** Maximum rate of pyruvate dehydrogenase, nmol mg⁻¹ min⁻¹; default 71.57. */
    V_PDH("vPdh"),
    /** Magnesium term of the dehydrogenase's phosphatase; default 1.5. */
    U1("u1"),
    /** Ratio of the dehydrogenase's kinase to its phosphatase; default 1. */
    U2("u2"),
    /** Calcium affinity of the dehydrogenase's phosphatase, µM; default 0.05. */
    K_PDH_CA("kPdhCa"),
    /** Redox constant of the dehydrogenase; default 1. */
    K_PDH_NAD("kPdhNad"),
    /** Maximum rate of the sodium exchanger, nmol mg⁻¹ min⁻¹; default 25. */
    V_NA_CA("vNaCa"),
    /** Km of the sodium exchanger for sodium, mM; default 9.4. */
    K_NA("kNa"),
    /** Km of the sodium exchanger for calcium, nmol mg⁻¹; default 0.003. */
    K_NA_CA("kNaCa"),
    /** Cytosolic sodium, mM; default 30. */
    NA_C("naC"),
    /** Maximum rate of the uniporter, nmol mg⁻¹ min⁻¹; default 300. */
    V_UNIPORTER("vUniporter"),
    /** Dissociation constant of the calcium that is carried, µM; default 19. */
    K_UNIPORTER("kUniporter"),
    /** Dissociation constant of the calcium that activates, µM; default 0.38. */
    K_ACTIVATION("kActivation"),
    /** Cooperativity of the uniporter's activation; default 2.8. */
    N_ACTIVATION("nActivation"),
    /** Equilibrium constant of the uniporter's conformations; default 110. */
    L_UNIPORTER("lUniporter"),
    /** Offset potential of the uniporter, mV; default 91. */
    PSI_UNIPORTER("psiUniporter");

    private final String key;

    MitochondrionParameter(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
