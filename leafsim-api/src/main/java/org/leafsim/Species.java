package org.leafsim;

import org.leafsim.core.leaf.SpeciesValues;

/**
 * A species for {@link Leaf#of}. Each is the {@link Leaf#typical()} leaf with the values that its {@link #basis()} names, and rests on
 * one study's plants: a cultivar in a field may differ by a third. The crops' stomata and speeds meet the medians of published
 * inductions (Zhang et al. 2025).
 *
 * @since 0.2
 */
public enum Species {
    /** Capacities from 20 plants at 25 °C (Fang et al. 2023), which also gave the typical leaf its response to temperature. */
    WHEAT,
    /** Capacities from A/Ci curves of IR64 (IRRI). */
    RICE,
    /** Capacities from ten A/Ci curves (Lochocki et al.). */
    SOYBEAN,
    /** Capacities from six A/Ci curves (Lochocki et al.). */
    TOBACCO,
    /** Capacities, stomata and speeds from light steps of ten Col-0 plants (Morales, Kaiser et al. 2018). */
    ARABIDOPSIS,
    /**
     * Capacities, stomata and speeds from light steps of three leaves (Zhang et al. 2025).
     *
     * @since 0.3
     */
    SUNFLOWER,
    /**
     * Capacities, stomata and speeds from light steps of three leaves (Zhang et al. 2025).
     *
     * @since 0.3
     */
    FABA_BEAN,
    /**
     * Capacities and fluorescence from light curves of twelve plants (Taylor et al. 2022).
     *
     * @since 0.3
     */
    COWPEA;

    /** What its values rest on, and which they are. All others are only the typical leaf's. */
    public String basis() {
        return SpeciesValues.valueOf(name()).basis();
    }
}
