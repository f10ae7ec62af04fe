package org.leafsim.core.weather;

import java.io.Serializable;
import org.leafsim.core.text.Numbers;

/** The sun's course at one latitude, in degrees north. Time is in seconds of solar time from the midnight that starts {@code firstDay} of the year. */
public record Sun(double latitude, int firstDay) implements Serializable {
    public static final double DAY = 86_400;
    /** µmol of photons per joule of short-wave radiation, of which 46 % is PAR. */
    public static final double PHOTONS_PER_JOULE = 2.1;

    /** W m⁻² above the atmosphere, at the earth's mean distance. */
    static final double CONSTANT = 1361;

    private static final double YEAR = 365.2422;

    public Sun {
        if (!(Math.abs(latitude) <= 90)) {
            throw new IllegalArgumentException(
                    "latitude = " + Numbers.brief(latitude) + " is out of range (allowed: -90 to 90 degrees north).");
        }
        if (firstDay < 1 || firstDay > 366) {
            throw new IllegalArgumentException("dayOfYear = " + firstDay + " is out of range (allowed: 1 to 366).");
        }
    }

    /** The sine of its elevation; 0 at night. */
    public double height(double seconds) {
        double declination = declination(Math.floor(seconds / DAY));
        double north = Math.toRadians(latitude);
        return Math.max(
                0,
                Math.sin(north) * Math.sin(declination)
                        - Math.cos(north) * Math.cos(declination) * Math.cos(2 * Math.PI * seconds / DAY));
    }

    /** Seconds from sunrise to sunset. */
    public double daylight(int day) {
        return DAY
                / Math.PI
                * Math.acos(
                        Math.max(-1, Math.min(1, -Math.tan(Math.toRadians(latitude)) * Math.tan(declination(day)))));
    }

    /** The light under a clear sky, µmol m⁻² s⁻¹ (Haurwitz 1945), and a little for twilight. */
    public double clearSky(double seconds) {
        double height = height(seconds);
        return 5 + (height > 0 ? PHOTONS_PER_JOULE * 1098 * height * Math.exp(-0.057 / height) : 0);
    }

    /** What reaches level ground at the top of the atmosphere, as a day's mean in W m⁻². */
    public double aboveTheAir(int day) {
        double north = Math.toRadians(latitude);
        double declination = declination(day);
        double sunset = Math.PI * daylight(day) / DAY;
        return CONSTANT
                * nearness(day)
                / Math.PI
                * (sunset * Math.sin(north) * Math.sin(declination)
                        + Math.cos(north) * Math.cos(declination) * Math.sin(sunset));
    }

    /**
     * The diffuse share of the light of an hour or less, from its clearness (de Jong, in Spitters et al. 1986, eq. 20).
     *
     * @param degrees the sun's height
     */
    public static double diffuseShare(double ppfd, double degrees) {
        double height = Math.sin(Math.toRadians(degrees));
        double clearness = ppfd / PHOTONS_PER_JOULE / (CONSTANT * height);
        if (!(height > 0 && clearness > 0.22)) {
            return 1;
        }
        return clearness <= 0.35
                ? 1 - 6.4 * Math.pow(clearness - 0.22, 2)
                : Math.max(1.47 - 1.66 * clearness, 0.847 - 1.61 * height + 1.04 * height * height);
    }

    /** The diffuse share of a whole day's light (the same, eq. 2). */
    double dailyDiffuseShare(double ppfd, int day) {
        double clearness = ppfd / PHOTONS_PER_JOULE / aboveTheAir(day);
        if (!(clearness > 0.07 && Double.isFinite(clearness))) {
            return 1;
        }
        return clearness <= 0.35 ? 1 - 2.3 * Math.pow(clearness - 0.07, 2) : Math.max(1.33 - 1.46 * clearness, 0.23);
    }

    /** How far solar time is ahead of its mean, s (Spencer 1971). */
    double equationOfTime(int day) {
        return 60 * 229.18 * series(day, 0.000075, 0.001868, -0.032077, -0.014615, -0.040849);
    }

    /** The sun's strength over its mean, as the earth's distance changes. */
    double nearness(int day) {
        return series(day, 1, 0.033, 0);
    }

    /** Radians (Spencer 1971). */
    private double declination(double day) {
        return series(day, 0.006918, -0.399912, 0.070257, -0.006758, 0.000907, -0.002697, 0.00148);
    }

    /** Over the year: a mean, and then each harmonic's cosine and sine. */
    private double series(double day, double... terms) {
        double angle = 2 * Math.PI * (firstDay - 1 + day) / YEAR;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double real = 0;
        double imaginary = 0;
        for (int i = terms.length - 2; i > 0; i -= 2) { // Horner's rule on the unit circle.
            double a = real + terms[i];
            double b = imaginary - terms[i + 1];
            real = a * cos - b * sin;
            imaginary = a * sin + b * cos;
        }
        return terms[0] + real;
    }
}
