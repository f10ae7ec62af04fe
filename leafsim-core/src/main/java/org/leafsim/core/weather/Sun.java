package org.leafsim.core.weather;

import org.leafsim.core.text.Numbers;

/** The sun's course at one latitude, in degrees north. Time is in seconds of solar time from the midnight that starts {@code firstDay} of the year. */
public record Sun(double latitude, int firstDay) {
    public static final double DAY = 86_400;
    /** µmol of photons per joule of short-wave radiation, of which 46 % is PAR. */
    public static final double PHOTONS_PER_JOULE = 2.1;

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

    private double declination(double day) {
        return Math.toRadians(-23.44) * Math.cos(2 * Math.PI * (firstDay + day + 10) / 365.25);
    }
}
