package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Air;

/** The air's dryness, from whichever of its measures a file has. */
final class Humidity {
    private static final double SEA_LEVEL_KPA = 101.325;

    private final Finder finder;
    private final Converter converter;
    private final Derivations derivations;

    Humidity(Finder finder, Converter converter, Derivations derivations) {
        this.finder = finder;
        this.converter = converter;
        this.derivations = derivations;
    }

    Optional<double[]> vapourDifference() {
        Optional<Found> column = finder.find(Quantity.VPD);
        if (column.flatMap(found -> Unit.parse(found.unit()))
                .orElse(Unit.KILOPASCAL)
                .equals(Unit.PER_MILLE)) {
            return column.map(found -> converter.convert(Quantity.DS, found, Unit.PER_MILLE));
        }
        Optional<double[]> deficit = column.map(found -> converter.convert(
                        Quantity.VPD,
                        found,
                        converter.unit(Quantity.VPD, found, large -> deficitUnit(finder.numbers(found)))))
                .or(this::deficitFromHumidity);
        return deficit.map(kilopascals -> Rows.combine(kilopascals, pressure(), (vpd, air) -> 1000 * vpd / air));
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
        Optional<double[]> humidity = converter.read(Quantity.RH).or(this::humidityFromVapour);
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
        return converter
                .read(Quantity.RH)
                .or(this::humidityFromVapour)
                .or(() -> derivations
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
        return converter
                .read(Quantity.VAPOUR_PRESSURE)
                .or(() -> converter
                        .read(Quantity.DEW_POINT)
                        .map(dew -> Arrays.stream(dew).map(Air::saturation).toArray()));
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
            finder.notes.add("There is no air pressure, so ds is the deficit over 101.325 kPa.");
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
