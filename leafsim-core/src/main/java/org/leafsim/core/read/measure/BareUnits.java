package org.leafsim.core.read.measure;

import java.util.Optional;

/** The unit of a column that states none, where only one makes its larger values plausible. */
final class BareUnits {
    /** A day's radiation under this is in MJ or in kWh. */
    static final double MOST_MEGAJOULES = 42;

    private BareUnits() {}

    static Optional<Unit> of(Quantity quantity, double large) {
        String symbol =
                switch (quantity) {
                    case GSW, GSC -> large <= 3 ? "mol m⁻² s⁻¹" : large >= 10 ? "mmol m⁻² s⁻¹" : null;
                    case GBW -> large < 100 ? "mol m⁻² s⁻¹" : "mmol m⁻² s⁻¹";
                    case E -> large < 0.03 ? "mol m⁻² s⁻¹" : large > 0.1 ? "mmol m⁻² s⁻¹" : null;
                    case RH, DIFFUSE_SHARE -> large <= 1.1 ? "fraction" : large >= 5 ? "%" : null;
                    case SPECIFIC_HUMIDITY -> large < 0.06 ? "fraction" : large > 0.5 ? "g kg⁻¹" : null;
                    case PRESSURE -> large > 2e4 ? "Pa" : large > 400 ? "hPa" : large > 40 ? "kPa" : null;
                    case T_LEAF, T_AIR, T_MIN, T_MAX, T_SAMPLE, DEW_POINT ->
                        large <= 65 ? "°C" : large > 200 && large < 340 ? "K" : null;
                    case O2 -> large > 100 ? "mmol mol⁻¹" : Math.abs(large - 21) < 0.5 ? "%" : null;
                    case CA, CI -> large > 0 && large < 0.01 ? "fraction" : "µmol mol⁻¹";
                    case VPD, VAPOUR_PRESSURE ->
                        large <= 4 ? "kPa" : large > 150 ? "Pa" : large > 10 && large < 80 ? "hPa" : null;
                    // Any less may be % of air saturation, or mg per litre.
                    case OXYGEN -> large > 130 ? quantity.unit.symbol : null;
                    default -> quantity.unit.symbol;
                };
        return Optional.ofNullable(symbol).map(Units::of);
    }

    /** A day's radiation comes in units that no hour's does. */
    static Optional<Unit> ofDailyRadiation(double large, boolean megajoules) {
        if (large < MOST_MEGAJOULES) {
            return megajoules ? Optional.of(Units.of("MJ m⁻² d⁻¹")) : Optional.empty();
        }
        String symbol = large < 480 ? "W m⁻²" : large > 5e5 ? "J m⁻² d⁻¹" : large > 1e4 ? "kJ m⁻² d⁻¹" : null;
        return Optional.ofNullable(symbol).map(Units::of);
    }
}
