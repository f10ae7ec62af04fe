package org.leafsim.examples.bench;

/**
 * The speed baseline for hosts: the steady-state leaf that a crop model would otherwise call. Farquhar's assimilation and
 * Medlyn's stomata are iterated with the energy balance.
 */
final class SteadyLeaf {
    private SteadyLeaf() {}

    static double arrhenius(double energy, double kelvin) {
        return Math.exp(energy * (kelvin - 298.15) / (298.15 * 8.314 * kelvin));
    }

    static double peaked(double energy, double entropy, double kelvin) {
        return arrhenius(energy, kelvin)
                * (1 + Math.exp((298.15 * entropy - 2e5) / (298.15 * 8.314)))
                / (1 + Math.exp((kelvin * entropy - 2e5) / (kelvin * 8.314)));
    }

    static double saturated(double celsius) {
        return 0.61365 * Math.exp(17.502 * celsius / (240.97 + celsius));
    }

    /** Net assimilation under one limit, with a conductance to CO2 of g0 + slope·A. */
    static double limited(double capacity, double half, double gamma, double rd, double ca, double g0, double slope) {
        double net = capacity - rd;
        double a = g0 + slope * net;
        double b = (1 - ca * slope) * net + g0 * (half - ca) - slope * (capacity * gamma + half * rd);
        double c = -(1 - ca * slope) * (capacity * gamma + half * rd) - g0 * half * ca;
        double ci = (-b + Math.sqrt(Math.max(0, b * b - 4 * a * c))) / (2 * a);
        return capacity * (ci - gamma) / (ci + half) - rd;
    }

    /** µmol m⁻² s⁻¹, at the leaf temperature that balances to 0.01 K. */
    static double assimilation(double ppfd, double tAir, double rh, double wind, double ca) {
        double vapour = saturated(tAir) * rh / 100;
        double airK = tAir + 273.15;
        double black = 5.67e-8 * airK * airK * airK * airK;
        double sky = Math.min(1, 1.24 * Math.pow(10 * vapour / airK, 1 / 7.0)) * black;
        double tLeaf = tAir;
        double surface = ca;
        double net = 0;
        for (int round = 0; round < 30; round++) {
            double kelvin = tLeaf + 273.15;
            double gamma = 42.75 * arrhenius(37830, kelvin);
            double km = 404.9 * arrhenius(79430, kelvin) * (1 + 210 / (278.4 * arrhenius(36380, kelvin)));
            double rd = arrhenius(46390, kelvin);
            double jMax = 130 * peaked(29680, 631.9, kelvin);
            double light = 0.24 * ppfd;
            double j = (light + jMax - Math.sqrt((light + jMax) * (light + jMax) - 3.4 * light * jMax)) / 1.7;
            double inside = saturated(tLeaf);
            double slope = (1 + 2.3 / Math.sqrt(Math.max(0.05, inside - vapour))) / surface;
            net = j / 4 <= 1.2 * rd
                    ? j / 4 * (surface - gamma) / (surface + 2 * gamma) - rd
                    : Math.min(
                            limited(70 * peaked(58550, 629.3, kelvin), km, gamma, rd, surface, 0.04, slope),
                            limited(j / 4, 2 * gamma, gamma, rd, surface, 0.04, slope));
            double gbHeat = 0.135 * Math.sqrt(wind / 0.05) + 0.05 * Math.sqrt(Math.sqrt(Math.abs(tLeaf - tAir) / 0.05));
            double gWater = 1 / (1 / (1.6 * (0.04 + slope * Math.max(0, net))) + 1 / (2 * gbHeat));
            surface = ca - 1.37 * net / (2 * gbHeat);
            double emitted = 2 * 0.97 * 5.67e-8 * kelvin * kelvin * kelvin * kelvin;
            double surplus = 0.6 * ppfd / 2.1
                    + 0.97 * (sky + black)
                    - emitted
                    - 58.4 * gbHeat * (tLeaf - tAir)
                    - 44000 * gWater * (inside - vapour) / 101.3;
            double change = surplus / (4 * emitted / kelvin + 58.4 * gbHeat + 44000 * gWater * inside * 0.06 / 101.3);
            tLeaf += change;
            if (Math.abs(change) < 0.01) break;
        }
        return net;
    }

    /** Carbon in mmol m⁻², over half hours of ppfd, tAir, rh, wind and ca. */
    static double carbon(double[][] at) {
        double carbon = 0;
        for (int i = 0; i < at[0].length; i++) {
            carbon += 1.8 * assimilation(at[0][i], at[1][i], at[2][i], at[3][i], at[4][i]);
        }
        return carbon;
    }
}
