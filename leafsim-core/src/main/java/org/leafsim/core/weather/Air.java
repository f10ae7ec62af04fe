package org.leafsim.core.weather;

/** Properties of moist air. */
public final class Air {
    /** kPa. */
    public static final double SEA_LEVEL = 101.325;

    /** Oxygen's share of dry air. */
    public static final double OXYGEN = 0.20946;

    private Air() {}

    /** µM of oxygen in fresh water, under a partial pressure in kPa (Benson and Krause 1984). */
    public static double dissolvedOxygen(double kilopascals, double celsius) {
        double kelvin = celsius + 273.15;
        double saturated = 1000
                / 31.998
                * Math.exp(-139.34411
                        + (1.575701e5 + (-6.642308e7 + (1.2438e10 - 8.621949e11 / kelvin) / kelvin) / kelvin) / kelvin);
        return saturated * kilopascals / (OXYGEN * (SEA_LEVEL - saturation(celsius)));
    }

    /** kPa over water, with the constants of Buck (1981) that LI-COR uses. */
    public static double saturation(double celsius) {
        return 0.61365 * Math.exp(17.502 * celsius / (240.97 + celsius));
    }

    /** The vapour pressure of air with this share of water by mass, in the unit of its pressure. */
    public static double vapour(double specificHumidity, double pressure) {
        return specificHumidity * pressure / (0.622 + 0.378 * specificHumidity);
    }

    /** kPa at a height in metres, in the standard atmosphere. */
    public static double pressure(double height) {
        return 101.325 * Math.pow(1 - 0.0065 * height / 288.15, 5.2559);
    }
}
