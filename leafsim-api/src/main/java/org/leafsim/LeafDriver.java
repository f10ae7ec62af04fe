package org.leafsim;

/** The drivers of an {@link Environment} that the paper has; {@link WeatherDriver} has the rest. A result reports them too. */
public enum LeafDriver implements Key {
    /** Incident light, µmol m⁻² s⁻¹; default 1500. */
    PPFD("ppfd"),
    /** CO2 at the leaf surface, µmol mol⁻¹; default 400. */
    CA("ca"),
    /** Oxygen in the air, mmol mol⁻¹; default 210. */
    O2("o2"),
    /** Leaf-to-air water vapour difference, mmol mol⁻¹; default 10. */
    DS("ds"),
    /** Soil water potential, MPa; default 0. */
    PSI_SOIL("psiSoil"),
    /** Leaf temperature, °C; default 25. */
    T_LEAF("tLeaf");

    private final String key;

    LeafDriver(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
