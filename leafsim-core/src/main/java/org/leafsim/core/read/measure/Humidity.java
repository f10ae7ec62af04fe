package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Air;
import org.leafsim.core.weather.Gate;

/** The air's dryness, from whichever of its measures a file has. */
final class Humidity {

    private final Finder finder;
    private final Converter converter;
    private final Derivations derivations;

    private final Screen screen;

    Humidity(Derivations derivations) {
        this.derivations = derivations;
        finder = derivations.finder;
        converter = derivations.converter;
        screen = derivations.screen;
    }

    /** mmol mol⁻¹. Outdoors, any other measure fills the gaps of the first. */
    Optional<double[]> vapourDifference() {
        Optional<double[]> measured = converter.read(Quantity.DS).or(this::fromDeficit);
        Optional<double[]> celsius = measured.isPresent() ? warmest() : Optional.empty();
        if (measured.isPresent() && celsius.isPresent()) {
            screen.pass(
                    finder.has(Quantity.DS) ? Quantity.DS : Quantity.VPD,
                    measured.get(),
                    Gate.vapour("deficit", inKilopascals(measured.get()), celsius.get()));
        }
        return measured.isPresent() && !derivations.outdoors
                ? measured
                : Derivations.filled(measured, () -> deficitFromHumidity().map(this::overPressure));
    }

    /** The default of ds, where the leaf is too cold for it in some rows. */
    Optional<double[]> coldDefault() {
        return Outcome.attempt(() -> derivations
                .outcome(Quantity.T_LEAF)
                .value()
                .flatMap(celsius -> Gate.defaultDeficit(celsius, pressure())));
    }

    private Optional<double[]> fromDeficit() {
        return finder.find(Quantity.VPD).map(found -> {
            if (Unit.parse(found.unit()).equals(Optional.of(Unit.PER_MILLE))) {
                return converter.convert(Quantity.DS, found, Unit.PER_MILLE);
            }
            Unit unit = converter.unit(Quantity.VPD, found, large -> deficitUnit(finder.numbers(found)));
            return overPressure(converter.convert(Quantity.VPD, found, unit));
        });
    }

    private double[] inKilopascals(double[] ds) {
        return Rows.combine(ds, pressure(), (share, air) -> share * air / 1000);
    }

    private double[] overPressure(double[] kilopascals) {
        if (!finder.has(Quantity.PRESSURE)) {
            finder.notes.add("There is no air pressure, so ds is the deficit over 101.325 kPa.");
        }
        return Rows.combine(kilopascals, pressure(), (vpd, air) -> 1000 * vpd / air);
    }

    /** The highest temperature that each row has. */
    private Optional<double[]> warmest() {
        return Stream.of(Quantity.T_MAX, Quantity.T_LEAF, Quantity.T_AIR)
                .flatMap(temperature -> derivations.outcome(temperature).value().stream())
                .reduce((one, other) -> Rows.combine(one, other, Math::max));
    }

    /** The one unit in which the deficit matches the humidity, or else in which the driest air is neither fog nor drier than dry. */
    private Optional<Unit> deficitUnit(double[] deficit) {
        Optional<double[]> temperature = derivations.outcome(Quantity.T_LEAF).required();
        if (temperature.isEmpty()) {
            return BareUnits.of(Quantity.VPD, largest(deficit));
        }
        double[] saturation = Rows.map(temperature.get(), Air::saturation);
        double driest = largest(Rows.combine(deficit, saturation, (vpd, full) -> vpd / full));
        double expected = converter
                .read(Quantity.RH)
                .map(rh -> largest(Rows.map(rh, x -> 1 - x)))
                .orElse(0.4);
        return Stream.of(Unit.KILOPASCAL, Unit.HECTOPASCAL, Unit.PASCAL)
                .filter(unit -> {
                    double share = unit.in(Unit.KILOPASCAL).orElseThrow() * driest;
                    return driest == 0 || (share > expected / 2.7 && share < expected * 2.7);
                })
                .findFirst();
    }

    private Optional<double[]> deficitFromHumidity() {
        Optional<double[]> humidity = measuredHumidity();
        Optional<double[]> leaf =
                humidity.flatMap(rh -> derivations.outcome(Quantity.T_LEAF).required());
        if (humidity.isEmpty() || leaf.isEmpty()) {
            return Optional.empty();
        }
        finder.notes.add("The vapour pressure deficit is from relative humidity and temperature (Buck 1981).");
        double[] vapour = Rows.combine(
                humidity.get(), derivations.airTemperature().orElse(leaf.get()), (rh, air) -> rh * Air.saturation(air));
        return Optional.of(
                Rows.combine(leaf.get(), vapour, (temperature, actual) -> Air.saturation(temperature) - actual));
    }

    /** As a fraction, from whichever measure of the air's humidity the file has. */
    Optional<double[]> relative() {
        return Derivations.filled(measuredHumidity(), this::humidityFromDeficit);
    }

    /** A leaf's deficit does not show the air's humidity. */
    private Optional<double[]> humidityFromDeficit() {
        Optional<double[]> air = derivations.airTemperature();
        if (air.isEmpty()
                || finder.find(Quantity.VPD)
                        .filter(found -> !ColumnName.plain(found.name()).startsWith("vpdl"))
                        .isEmpty()) {
            return Optional.empty();
        }
        return derivations
                .outcome(Quantity.DS)
                .required()
                .map(ds -> Rows.combine(
                        inKilopascals(ds),
                        air.get(),
                        (vpd, celsius) -> Math.max(0, 1 - vpd / Air.saturation(celsius))));
    }

    /** kPa, where the file has that or the dew point. */
    Optional<double[]> vapour() {
        Quantity column = finder.has(Quantity.VAPOUR_PRESSURE) ? Quantity.VAPOUR_PRESSURE : Quantity.DEW_POINT;
        return converter
                .read(column)
                .filter(values -> !screen.isBlank(column, values))
                .map(values -> column == Quantity.DEW_POINT ? Rows.map(values, Air::saturation) : values)
                .map(vapour -> screen.pass(
                        column, vapour, warmest().flatMap(celsius -> Gate.vapour("vapour pressure", vapour, celsius))));
    }

    private Optional<double[]> measuredHumidity() {
        Optional<double[]> own = converter.read(Quantity.RH).filter(values -> !screen.isBlank(Quantity.RH, values));
        Optional<double[]> high = derivations.outcome(Quantity.T_MAX).value();
        Optional<double[]> low =
                high.isPresent() ? derivations.outcome(Quantity.T_MIN).value() : high;
        if (own.isPresent()
                && low.isPresent()
                && Gate.isDailyMaximum(own.get(), Rows.difference(high.orElseThrow(), low.get(), 1))) {
            finder.notes.add(
                    "The relative humidity is near 100 % on days that warm up, so it is each day's greatest, and was left out.");
            return humidityFromVapour();
        }
        return Derivations.filled(own, this::humidityFromVapour);
    }

    private Optional<double[]> humidityFromVapour() {
        return vapour().flatMap(vapour -> derivations
                .airTemperature()
                .map(air ->
                        Rows.combine(vapour, air, (actual, celsius) -> Math.min(1, actual / Air.saturation(celsius)))));
    }

    private double[] pressure() {
        double[] measured = converter.read(Quantity.PRESSURE).orElse(Rows.constant(finder.table.size(), Air.SEA_LEVEL));
        double[] known = Rows.pick(measured, Rows.present(measured));
        if (known.length == measured.length) {
            return measured;
        }
        finder.notes.add("Where air pressure is missing, its mean was used.");
        double mean = known.length == 0 ? Air.SEA_LEVEL : Rows.mean(known);
        return Rows.map(measured, x -> Double.isNaN(x) ? mean : x);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).filter(x -> !Double.isNaN(x)).max().orElse(0);
    }
}
