package org.leafsim.core.read.measure;

import java.util.Optional;

/** The unit of a column that states none, where only one makes its larger values plausible. */
final class BareUnits {
    private BareUnits() {}

    static Optional<Unit> of(Quantity quantity, double large) {
        return Optional.ofNullable(
                switch (quantity) {
                    case GSW, GSC -> large <= 3 ? Unit.MOL_FLUX : large >= 10 ? Unit.MILLIMOL_FLUX : null;
                    case GBW -> large < 100 ? Unit.MOL_FLUX : Unit.MILLIMOL_FLUX;
                    case E -> large < 0.03 ? Unit.MOL_FLUX : large > 0.1 ? Unit.MILLIMOL_FLUX : null;
                    case RH, DIFFUSE_SHARE -> large <= 1.1 ? Unit.FRACTION : large >= 5 ? Unit.PERCENT : null;
                    case PRESSURE ->
                        large > 2e4
                                ? Unit.PASCAL
                                : large > 400 ? Unit.HECTOPASCAL : large > 40 ? Unit.KILOPASCAL : null;
                    case T_LEAF, T_AIR, T_MIN, T_MAX, T_SAMPLE, DEW_POINT ->
                        large <= 65 ? Unit.CELSIUS : large > 200 && large < 340 ? Unit.KELVIN : null;
                    case O2 -> large > 100 ? Unit.PER_MILLE : Math.abs(large - 21) < 0.5 ? Unit.PERCENT : null;
                    case CA, CI -> large > 0 && large < 0.01 ? Unit.FRACTION : Unit.PPM;
                    case VPD, VAPOUR_PRESSURE ->
                        large <= 4
                                ? Unit.KILOPASCAL
                                : large > 150 ? Unit.PASCAL : large > 10 && large < 80 ? Unit.HECTOPASCAL : null;
                    // Any less may be % of air saturation, or mg per litre.
                    case OXYGEN -> large > 130 ? quantity.unit : null;
                    default -> quantity.unit;
                });
    }

    /** A day's radiation comes in units that no hour's does. Under 42 it is in MJ or in kWh. */
    static Optional<Unit> ofDailyRadiation(double large, boolean megajoules) {
        if (large < 42) {
            return megajoules ? Optional.of(Unit.MEGAJOULE_A_DAY) : Optional.empty();
        }
        return Optional.ofNullable(
                large < 480 ? Unit.WATT : large > 5e5 ? Unit.JOULE_A_DAY : large > 1e4 ? Unit.KILOJOULE_A_DAY : null);
    }
}
