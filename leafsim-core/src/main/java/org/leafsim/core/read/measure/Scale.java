package org.leafsim.core.read.measure;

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
import java.util.stream.Stream;

/** A kind of quantity: its own unit, the others that convert to it, and which one a bare number is likely to be in. */
@SuppressWarnings("ImmutableEnumChecker") // A unit is never changed.
enum Scale {
    FLUX(MICROMOL_FLUX),
    ANGLE(Unit.DEGREE),
    RATIO(new Unit("", FRACTION.size())),
    CONDUCTANCE(MOL_FLUX),
    BOUNDARY_LAYER(MOL_FLUX),
    TRANSPIRATION(MILLIMOL_FLUX),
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
        if (this == TEMPERATURE && (unit.equals(Unit.KELVIN) || unit.equals(Unit.FAHRENHEIT))) {
            return Optional.of(unit.equals(Unit.KELVIN) ? x -> x - 273.15 : x -> (x - 32) / 1.8);
        }
        return Stream.concat(Stream.of(Map.entry(own, 1.0)), bridges().entrySet().stream())
                .flatMap(bridge -> unit.in(bridge.getKey()).stream().mapToObj(factor -> factor * bridge.getValue()))
                .findFirst()
                .map(factor -> x -> factor * x);
    }

    /** Whether this is radiation, and the unit that of its total over a row's interval. */
    boolean isTotal(Unit unit) {
        return (this == LIGHT || this == SHORTWAVE) && converter(unit.per(1)).isPresent();
    }

    /** The unit that alone makes values of this size plausible, if there is one. */
    Optional<Unit> likelyUnit(double largest) {
        return Optional.ofNullable(
                switch (this) {
                    case CONDUCTANCE -> largest <= 3 ? MOL_FLUX : largest >= 10 ? MILLIMOL_FLUX : null;
                    case BOUNDARY_LAYER -> largest < 100 ? MOL_FLUX : MILLIMOL_FLUX;
                    case TRANSPIRATION -> largest < 0.03 ? MOL_FLUX : largest > 0.1 ? MILLIMOL_FLUX : null;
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
                    case DISSOLVED_OXYGEN ->
                        largest > 130 ? own : null; // Any less may be % of air saturation, or mg per litre.
                    default -> own;
                });
    }

    /** Units of another dimension that still convert, with their worth in this scale's own. */
    private Map<Unit, Double> bridges() {
        return switch (this) {
            case CO2 -> Map.of(PASCAL, 10.0); // At 1 bar.
            case LIGHT -> Map.of(WATT, PHOTONS_PER_JOULE);
            case AIR_OXYGEN -> Map.of(KILOPASCAL, 10.0);
            case DISSOLVED_OXYGEN -> Map.of(Unit.MILLIGRAM_PER_LITRE, 1000 / 31.998);
            default -> Map.of();
        };
    }
}
