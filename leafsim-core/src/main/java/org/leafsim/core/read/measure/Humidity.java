package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Air;
import org.leafsim.core.weather.Gate;
import org.leafsim.core.weather.Gate.Fault;

/** The air's dryness, from whichever of its measures a file has. */
final class Humidity {
    private static final double SEA_LEVEL_KPA = 101.325;

    private final Finder finder;
    private final Converter converter;
    private final Derivations derivations;

    private final Screen screen;

    Humidity(Finder finder, Converter converter, Screen screen, Derivations derivations) {
        this.screen = screen;
        this.finder = finder;
        this.converter = converter;
        this.derivations = derivations;
    }

    /** mmol mol⁻¹. Outdoors, any other measure fills the gaps of the first. */
    Optional<double[]> vapourDifference() {
        Optional<double[]> measured = converter
                .read(Quantity.DS)
                .or(this::fromDeficit)
                .map(ds -> {
                    Optional<Fault> fault = warmest()
                            .flatMap(celsius -> Gate.vapour(
                                    "deficit",
                                    Rows.combine(ds, pressure(), (share, air) -> share * air / 1000),
                                    celsius));
                    return screen.pass(finder.has(Quantity.DS) ? Quantity.DS : Quantity.VPD, ds, fault);
                });
        return measured.isPresent() && !derivations.outdoors
                ? measured
                : Derivations.filled(measured, () -> deficitFromHumidity().map(this::overPressure));
    }

    /** The default of ds, where the leaf is too cold for it in some rows. */
    Optional<double[]> coldDefault() {
        return Outcome.of(() -> derivations
                        .derive(Quantity.T_LEAF)
                        .flatMap(celsius -> Gate.defaultDeficit(celsius, pressure())))
                .value();
    }

    private Optional<double[]> fromDeficit() {
        return finder.find(Quantity.VPD)
                .map(found ->
                        Unit.parse(found.unit()).filter(Unit.PER_MILLE::equals).isPresent()
                                ? converter.convert(Quantity.DS, found, Unit.PER_MILLE)
                                : overPressure(converter.convert(
                                        Quantity.VPD,
                                        found,
                                        converter.unit(
                                                Quantity.VPD, found, large -> deficitUnit(finder.numbers(found))))));
    }

    private double[] overPressure(double[] kilopascals) {
        if (!finder.has(Quantity.PRESSURE)) {
            finder.notes.add("There is no air pressure, so ds is the deficit over 101.325 kPa.");
        }
        return Rows.combine(kilopascals, pressure(), (vpd, air) -> 1000 * vpd / air);
    }

    /** The highest temperature that each row has. */
    private Optional<double[]> warmest() {
        return Stream.<Supplier<Optional<double[]>>>of(
                        () -> derivations.derive(Quantity.T_MAX),
                        () -> derivations.derive(Quantity.T_LEAF),
                        () -> derivations.derive(Quantity.T_AIR))
                .flatMap(temperature -> Outcome.of(temperature).value().stream())
                .reduce((one, other) -> Rows.combine(one, other, Math::max));
    }

    /** The one unit in which the deficit matches the humidity, or else in which the driest air is neither fog nor drier than dry. */
    private Optional<Unit> deficitUnit(double[] deficit) {
        Optional<double[]> temperature = derivations.derive(Quantity.T_LEAF);
        if (temperature.isEmpty()) {
            return Scale.VAPOUR.likelyUnit(largest(deficit));
        }
        double[] saturation =
                Arrays.stream(temperature.get()).map(Air::saturation).toArray();
        double driest = largest(Rows.combine(deficit, saturation, (vpd, full) -> vpd / full));
        double expected = converter
                .read(Quantity.RH)
                .map(rh -> largest(Arrays.stream(rh).map(x -> 1 - x).toArray()))
                .orElse(0.4);
        return Stream.of(Unit.KILOPASCAL, Unit.HECTOPASCAL, Unit.PASCAL)
                .filter(unit -> {
                    double share = Scale.VAPOUR.converter(unit).orElseThrow().applyAsDouble(driest);
                    return driest == 0 || (share > expected / 2.7 && share < expected * 2.7);
                })
                .findFirst();
    }

    private Optional<double[]> deficitFromHumidity() {
        Optional<double[]> humidity = measuredHumidity();
        Optional<double[]> leaf = humidity.flatMap(rh -> derivations.derive(Quantity.T_LEAF));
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
        boolean ofTheAir = finder.find(Quantity.VPD)
                .filter(found -> !ColumnName.plain(found.name()).startsWith("vpdl"))
                .isPresent();
        return Derivations.filled(
                measuredHumidity(),
                () -> derivations
                        .airTemperature()
                        .filter(air -> ofTheAir)
                        .flatMap(air -> derivations
                                .derive(Quantity.DS)
                                .map(ds -> Rows.combine(
                                        Rows.combine(ds, pressure(), (share, total) -> share * total / 1000),
                                        air,
                                        (vpd, celsius) -> Math.max(0, 1 - vpd / Air.saturation(celsius))))));
    }

    /** kPa, where the file has that or the dew point. */
    Optional<double[]> vapour() {
        Quantity column = finder.has(Quantity.VAPOUR_PRESSURE) ? Quantity.VAPOUR_PRESSURE : Quantity.DEW_POINT;
        return converter
                .read(column)
                .filter(values -> !screen.isBlank(column, values))
                .map(values -> column == Quantity.DEW_POINT
                        ? Arrays.stream(values).map(Air::saturation).toArray()
                        : values)
                .map(vapour -> screen.pass(
                        column, vapour, warmest().flatMap(celsius -> Gate.vapour("vapour pressure", vapour, celsius))));
    }

    private Optional<double[]> measuredHumidity() {
        Optional<double[]> own = converter.read(Quantity.RH).filter(values -> !screen.isBlank(Quantity.RH, values));
        Optional<double[]> ranges = Outcome.of(() -> derivations
                        .derive(Quantity.T_MAX)
                        .flatMap(high -> derivations.derive(Quantity.T_MIN).map(low -> Rows.difference(high, low, 1))))
                .value();
        if (own.isPresent() && ranges.isPresent() && Gate.isDailyMaximum(own.get(), ranges.get())) {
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
        Optional<double[]> measured = converter.read(Quantity.PRESSURE);
        if (measured.isEmpty()) {
            return DoubleStream.generate(() -> SEA_LEVEL_KPA)
                    .limit(finder.table.size())
                    .toArray();
        }
        double mean = Arrays.stream(measured.get())
                .filter(x -> !Double.isNaN(x))
                .average()
                .orElse(SEA_LEVEL_KPA);
        if (Arrays.stream(measured.get()).anyMatch(Double::isNaN)) {
            finder.notes.add("Where air pressure is missing, its mean was used.");
        }
        return Arrays.stream(measured.get())
                .map(x -> Double.isNaN(x) ? mean : x)
                .toArray();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).filter(x -> !Double.isNaN(x)).max().orElse(0);
    }
}
