package org.leafsim.core.read.measure;

import static org.leafsim.core.read.measure.Unit.BAR;
import static org.leafsim.core.read.measure.Unit.CELSIUS;
import static org.leafsim.core.read.measure.Unit.FRACTION;
import static org.leafsim.core.read.measure.Unit.HECTOPASCAL;
import static org.leafsim.core.read.measure.Unit.KILOPASCAL;
import static org.leafsim.core.read.measure.Unit.MICROMOL_FLUX;
import static org.leafsim.core.read.measure.Unit.MILLIMOL_FLUX;
import static org.leafsim.core.read.measure.Unit.MOL_FLUX;
import static org.leafsim.core.read.measure.Unit.PASCAL;
import static org.leafsim.core.read.measure.Unit.PERCENT;
import static org.leafsim.core.read.measure.Unit.PER_MILLE;
import static org.leafsim.core.read.measure.Unit.PPM;
import static org.leafsim.core.read.measure.Unit.WATT;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A kind of quantity: its own unit, the others that convert to it, and which one a bare number is likely to be in. */
enum Scale {
    FLUX(MICROMOL_FLUX),
    CONDUCTANCE(MOL_FLUX),
    BOUNDARY_LAYER(MOL_FLUX),
    SPEED(Unit.METRE_PER_SECOND),
    CO2(PPM),
    LIGHT(MICROMOL_FLUX),
    SHORTWAVE(WATT),
    MOLE_FRACTION(PER_MILLE),
    VAPOUR(KILOPASCAL),
    HUMIDITY(FRACTION),
    PRESSURE(KILOPASCAL),
    TEMPERATURE(CELSIUS),
    AIR_OXYGEN(PER_MILLE),
    DISSOLVED_OXYGEN(Unit.MICROMOLAR),
    WATER_POTENTIAL(Unit.MEGAPASCAL),
    TIME(Unit.SECOND),
    COUNT(FRACTION);

    /** µmol of photons per joule of daylight between 400 and 700 nm. */
    static final double PHOTONS_PER_JOULE = 4.6;

    final Unit own;

    Scale(Unit own) {
        this.own = own;
    }

    Optional<DoubleUnaryOperator> converter(Unit unit) {
        if (this == TEMPERATURE && (unit == Unit.KELVIN || unit == Unit.FAHRENHEIT)) {
            return Optional.of(unit == Unit.KELVIN ? x -> x - 273.15 : x -> (x - 32) / 1.8);
        }
        Double factor = unit == own ? Double.valueOf(1) : factors().get(unit);
        return Optional.ofNullable(factor).map(f -> x -> f * x);
    }

    /** The unit that alone makes values of this size plausible, if there is one. */
    Optional<Unit> likelyUnit(double largest) {
        return Optional.ofNullable(
                switch (this) {
                    case CONDUCTANCE -> largest <= 3 ? MOL_FLUX : largest >= 10 ? MILLIMOL_FLUX : null;
                    case BOUNDARY_LAYER -> largest < 100 ? MOL_FLUX : MILLIMOL_FLUX;
                    case HUMIDITY -> largest <= 1.1 ? FRACTION : largest >= 5 ? PERCENT : null;
                    case PRESSURE ->
                        largest > 2e4 ? PASCAL : largest > 400 ? HECTOPASCAL : largest > 40 ? KILOPASCAL : null;
                    case TEMPERATURE -> largest <= 65 ? CELSIUS : largest > 200 && largest < 340 ? Unit.KELVIN : null;
                    case AIR_OXYGEN -> largest > 100 ? PER_MILLE : Math.abs(largest - 21) < 0.5 ? PERCENT : null;
                    case CO2 -> largest > 0 && largest < 0.01 ? FRACTION : PPM;
                    case VAPOUR ->
                        largest <= 4
                                ? KILOPASCAL
                                : largest > 150 ? PASCAL : largest > 10 && largest < 80 ? HECTOPASCAL : null;
                    default -> own;
                });
    }

    private Map<Unit, Double> factors() {
        return switch (this) {
            case FLUX -> Map.of(MILLIMOL_FLUX, 1e3, MOL_FLUX, 1e6);
            case CONDUCTANCE, BOUNDARY_LAYER -> Map.of(MILLIMOL_FLUX, 1e-3);
            case SPEED -> Map.of(Unit.KILOMETRE_PER_HOUR, 1 / 3.6);
            case CO2 -> Map.of(FRACTION, 1e6, PER_MILLE, 1e3, PASCAL, 10.0); // The model takes 1 bar.
            case LIGHT -> Map.of(MILLIMOL_FLUX, 1e3, MOL_FLUX, 1e6, WATT, PHOTONS_PER_JOULE);
            case SHORTWAVE -> Map.of(Unit.KILOWATT, 1e3);
            case MOLE_FRACTION -> Map.of(FRACTION, 1e3);
            case VAPOUR, PRESSURE -> Map.of(PASCAL, 1e-3, HECTOPASCAL, 0.1, BAR, 100.0);
            case HUMIDITY -> Map.of(PERCENT, 0.01);
            case AIR_OXYGEN -> Map.of(PERCENT, 10.0, FRACTION, 1e3, KILOPASCAL, 10.0);
            case DISSOLVED_OXYGEN -> Map.of(Unit.MILLIGRAM_PER_LITRE, 1000 / 31.998);
            case WATER_POTENTIAL -> Map.of(KILOPASCAL, 1e-3, BAR, 0.1);
            case TIME -> Map.of(Unit.MILLISECOND, 1e-3, Unit.MINUTE, 60.0, Unit.HOUR, 3600.0, Unit.DAY, 86_400.0);
            case TEMPERATURE, COUNT -> Map.of();
        };
    }
}
