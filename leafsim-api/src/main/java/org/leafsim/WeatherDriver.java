package org.leafsim;

/**
 * The drivers that the paper lacks. Every leaf reads {@code pressure}; {@code gbw} those with a boundary layer, and the rest those with an {@link
 * Leaf.Builder#energyBalance() energy balance}. Of the four measures of humidity, the one that was set last counts.
 *
 * @since 0.2
 */
public enum WeatherDriver implements Key {
    /** Air pressure, kPa; default 100. */
    PRESSURE("pressure"),
    /** Boundary layer's conductance to water vapour, both sides together; the default stands for none, mol m⁻² s⁻¹. */
    GBW("gbw"),
    /** Air temperature, °C; default 25. */
    T_AIR("tAir"),
    /** Relative humidity of the air, %; default 70. */
    RH("rh"),
    /** Vapour pressure deficit of the air, kPa. */
    VPD("vpd"),
    /** Vapour pressure of the air, kPa. */
    VAPOUR_PRESSURE("vapourPressure"),
    /** Dew point of the air, °C. */
    DEW_POINT("dewPoint"),
    /** Wind speed at the leaf, m s⁻¹; default 2. */
    WIND("wind"),
    /** Short-wave radiation from above; ppfd/2.1 unless given, W m⁻². */
    SHORTWAVE("shortwave"),
    /** Long-wave radiation from above; a clear sky's unless given, W m⁻². */
    LONGWAVE("longwave"),
    /** A canopy's leaf area over that of the ground, m² m⁻². */
    LAI("lai"),
    /** The sun's height above the horizon, °. */
    SUN_HEIGHT("sunHeight"),
    /** Share of the light above a canopy that is diffuse. */
    DIFFUSE_SHARE("diffuseShare");

    private final String key;

    WeatherDriver(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
