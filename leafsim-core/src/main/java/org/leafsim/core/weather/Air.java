package org.leafsim.core.weather;

/** Properties of moist air. */
public final class Air {
    private Air() {}

    /** kPa over water, with the constants of Buck (1981) that LI-COR uses. */
    public static double saturation(double celsius) {
        return 0.61365 * Math.exp(17.502 * celsius / (240.97 + celsius));
    }

    /** kPa at a height in metres, in the standard atmosphere. */
    public static double pressure(double height) {
        return 101.325 * Math.pow(1 - 0.0065 * height / 288.15, 5.2559);
    }
}
