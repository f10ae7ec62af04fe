package org.leafsim.core.weather;

import java.util.List;
import org.leafsim.core.course.DerivedCourse;

/**
 * The ways in which one driver is worked out from others. An input is a driver's key, or else names a course that stays as it was.
 * Checkpoints hold these names.
 */
public enum Derivation implements DerivedCourse.Rule {
    PHOTONS("shortwave"),
    SHORTWAVE("ppfd"),
    DIFFUSE_SHARE("ppfd", "sunHeight"),
    LEAF_AS_AIR("tAir"),

    /** The relative humidity of air that keeps its water. */
    HUMIDITY("tAir", "first rh", "first tAir"),

    /** The vapour difference at a deficit in kPa that stays. */
    DIFFERENCE("pressure", "first ds", "first pressure"),
    DIFFERENCE_BY_RH("tLeaf", "tAir", "pressure", "rh"),
    DIFFERENCE_BY_VPD("tLeaf", "tAir", "pressure", "vpd"),
    DIFFERENCE_BY_VAPOUR("tLeaf", "tAir", "pressure", "vapourPressure"),
    DIFFERENCE_BY_DEW_POINT("tLeaf", "tAir", "pressure", "dewPoint");

    private static final List<Derivation> BY_HUMIDITY =
            List.of(DIFFERENCE_BY_RH, DIFFERENCE_BY_VPD, DIFFERENCE_BY_VAPOUR, DIFFERENCE_BY_DEW_POINT);

    private static final List<String> OF_THE_AIR = BY_HUMIDITY.stream()
            .flatMap(rule -> rule.inputs.stream())
            .distinct()
            .toList();

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> inputs;

    Derivation(String... inputs) {
        this.inputs = List.of(inputs);
    }

    @Override
    public List<String> inputs() {
        return inputs;
    }

    /** Its inputs, and the other measures of humidity if it takes one. */
    public List<String> accepted() {
        return BY_HUMIDITY.contains(this) ? OF_THE_AIR : inputs;
    }

    /** The one that takes this driver in place of another measure of humidity; otherwise itself. */
    public Derivation taking(String key) {
        return BY_HUMIDITY.contains(this) && !inputs.contains(key)
                ? BY_HUMIDITY.stream()
                        .filter(rule -> rule.inputs.contains(key))
                        .findFirst()
                        .orElse(this)
                : this;
    }

    @Override
    public double apply(double first, double second, double third, double fourth) {
        return switch (this) {
            case PHOTONS -> first * Sun.PHOTONS_PER_JOULE;
            case SHORTWAVE -> first / Sun.PHOTONS_PER_JOULE;
            case DIFFUSE_SHARE -> Sun.diffuseShare(first, second);
            case LEAF_AS_AIR -> first;
            case HUMIDITY -> Math.min(100, second * Air.saturation(third) / Air.saturation(first));
            case DIFFERENCE -> second * third / first;
            case DIFFERENCE_BY_RH -> difference(first, second, third, fourth / 100 * Air.saturation(second));
            case DIFFERENCE_BY_VPD -> difference(first, second, third, Air.saturation(second) - fourth);
            case DIFFERENCE_BY_VAPOUR -> difference(first, second, third, fourth);
            case DIFFERENCE_BY_DEW_POINT -> difference(first, second, third, Air.saturation(fourth));
        };
    }

    /** As in the energy balance, air above saturation counts as saturated. */
    private static double difference(double leaf, double air, double pressure, double vapour) {
        double held = Math.max(0, Math.min(Air.saturation(air), vapour));
        return 1000 * Math.max(0, Air.saturation(leaf) - held) / pressure;
    }
}
