package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Air;
import org.leafsim.core.weather.Gate;

/** The air's dryness, from whichever of its measures a file has. */
record Humidity(Source file, Temperature temperature) {
    /** A hygrometer in fog reads up to this share of saturation. */
    private static final double FOG = 1.2;

    /** {@code ds}, mmol mol⁻¹. */
    Outcome<double[]> difference() {
        return file.once(Quantity.DS, () -> fromAnyMeasure().map(ds -> file.screen.raiseToZero(ds, -20, "ds")));
    }

    /** Outdoors, any other measure fills the gaps of the first. */
    private Optional<double[]> fromAnyMeasure() {
        Quantity column = file.finder.has(Quantity.DS) ? Quantity.DS : Quantity.VPD;
        Optional<double[]> measured = file.converter
                .read(Quantity.DS)
                .or(() -> file.finder.find(Quantity.VPD).map(this::fromDeficit))
                .map(ds -> file.screen.pass(
                        column,
                        ds,
                        temperature.warmest().flatMap(celsius -> Gate.vapour("deficit", inKilopascals(ds), celsius))));
        return measured.isPresent() && !file.outdoors
                ? measured
                : Source.filled(measured, () -> deficitFromHumidity().map(this::overPressure));
    }

    /** The relative humidity. */
    Optional<double[]> percent() {
        return Source.filled(measuredHumidity(), this::humidityFromDeficit)
                .map(rh -> Rows.map(rh, x -> x > 1 && x < FOG ? 100 : 100 * x));
    }

    /** kPa, where the file has that, the dew point or the specific humidity. */
    Optional<double[]> vapour() {
        Quantity column = Stream.of(Quantity.VAPOUR_PRESSURE, Quantity.DEW_POINT)
                .filter(file.finder::has)
                .findFirst()
                .orElse(Quantity.SPECIFIC_HUMIDITY);
        return unlessBlank(column)
                .map(values -> switch (column) {
                    case DEW_POINT -> Rows.map(values, Air::saturation);
                    case SPECIFIC_HUMIDITY -> Rows.combine(values, pressure(), Air::vapour);
                    default -> values;
                })
                .map(vapour -> file.screen.pass(
                        column,
                        vapour,
                        temperature.warmest().flatMap(celsius -> Gate.vapour("vapour pressure", vapour, celsius))));
    }

    /** The default of ds, where the leaf is too cold for it in some rows. An estimated pressure does not raise it. */
    Optional<double[]> coldDefault() {
        double least = file.finder.has(Quantity.PRESSURE) ? 0 : Air.SEA_LEVEL;
        return file.finder.noted(
                temperature
                        .leaf()
                        .value()
                        .flatMap(celsius ->
                                Gate.defaultDeficit(celsius, Rows.map(pressure(), air -> Math.max(air, least)))),
                "There is no humidity. Where it is too cold for the default ds, that is lowered to wholly dry air's.");
    }

    private double[] fromDeficit(Found found) {
        Unit unit = file.converter.unit(
                Quantity.VPD,
                found,
                large -> deficitUnit(file.finder.numbers(found))
                        // The values cannot tell these two apart.
                        .map(judged -> judged.symbol.equals("hPa") && file.finder.format.is("deficit-over-pressure")
                                ? Quantity.DS.unit
                                : judged));
        return unit.equals(Quantity.DS.unit)
                ? file.converter.convert(Quantity.DS, found, unit)
                : overPressure(file.converter.convert(Quantity.VPD, found, unit));
    }

    /** The one unit in which the deficit matches the humidity, or else in which the driest air is neither fog nor drier than dry. */
    private Optional<Unit> deficitUnit(double[] deficit) {
        Optional<double[]> leaf = temperature.leaf().required();
        if (leaf.isEmpty()) {
            return BareUnits.of(Quantity.VPD, largest(deficit));
        }
        double driest = largest(Rows.combine(deficit, leaf.get(), (vpd, celsius) -> vpd / Air.saturation(celsius)));
        double expected = file.converter
                .read(Quantity.RH)
                .map(rh -> largest(Rows.map(rh, x -> 1 - x)))
                .orElse(0.4);
        return Stream.of("kPa", "hPa", "Pa")
                .map(Units::of)
                .filter(unit -> driest == 0
                        || Math.abs(Math.log(unit.in(Units.KILOPASCAL) * driest / expected)) < Math.log(2.7))
                .findFirst();
    }

    private Optional<double[]> deficitFromHumidity() {
        Supplier<Optional<double[]>> leaf = () -> temperature.leaf().required();
        Optional<double[]> vapour = Source.both(
                measuredHumidity(),
                () -> leaf.get().map(own -> temperature.air().orElse(own)),
                (rh, air) -> rh * Air.saturation(air));
        return file.finder.noted(
                Source.both(vapour, leaf, (actual, celsius) -> Air.saturation(celsius) - actual),
                "The vapour pressure deficit is from relative humidity and temperature (Buck 1981).");
    }

    /** A leaf's deficit does not show the air's humidity. */
    private Optional<double[]> humidityFromDeficit() {
        boolean ofAir = file.finder
                .find(Quantity.VPD)
                .filter(found -> !found.plain().startsWith("vpdl"))
                .isPresent();
        return Source.both(
                temperature.air().filter(air -> ofAir),
                () -> difference().required().map(this::inKilopascals),
                (air, vpd) -> Math.max(0, 1 - vpd / Air.saturation(air)));
    }

    private Optional<double[]> measuredHumidity() {
        Optional<double[]> own = unlessBlank(Quantity.RH);
        Optional<double[]> ranges = temperature.ranges();
        if (own.isPresent() && ranges.isPresent() && Gate.isDailyMaximum(own.get(), ranges.get())) {
            file.finder.notes.add(
                    "The relative humidity is near 100 % on days that warm up, so it is each day's greatest, and was left out.");
            own = Optional.empty();
        }
        return Source.filled(
                own,
                () -> Source.both(
                        vapour(), temperature::air, (actual, air) -> Math.min(1, actual / Air.saturation(air))));
    }

    private Optional<double[]> unlessBlank(Quantity quantity) {
        return file.converter.read(quantity).filter(values -> !file.screen.isBlank(quantity, values));
    }

    private double[] inKilopascals(double[] ds) {
        return Rows.combine(ds, pressure(), (share, air) -> share * air / 1000);
    }

    private double[] overPressure(double[] kilopascals) {
        if (!file.knowsPressure()) {
            file.finder.notes.add("There is no air pressure, so ds is the deficit over 101.325 kPa.");
        }
        return Rows.combine(kilopascals, pressure(), (vpd, air) -> 1000 * vpd / air);
    }

    private double[] pressure() {
        double[] measured = file.pressure().orElse(Rows.constant(file.finder.table.size(), Air.SEA_LEVEL));
        if (Rows.allFinite(measured)) {
            return measured;
        }
        file.finder.notes.add("Where air pressure is missing, its mean was used.");
        double mean = Arrays.stream(measured).filter(Double::isFinite).average().orElse(Air.SEA_LEVEL);
        return Rows.map(measured, x -> Double.isNaN(x) ? mean : x);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).filter(x -> !Double.isNaN(x)).max().orElse(0);
    }
}
