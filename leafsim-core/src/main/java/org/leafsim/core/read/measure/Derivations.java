package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Sun;

/** Works out the model's quantities from whichever columns a file has, and notes each assumption. */
final class Derivations {
    /** The quantities that a user can ask for by key. */
    static final List<Quantity> OFFERED = List.of(
            Quantity.A,
            Quantity.GSW,
            Quantity.CI,
            Quantity.PPFD,
            Quantity.CA,
            Quantity.DS,
            Quantity.T_LEAF,
            Quantity.O2,
            Quantity.PSI_SOIL,
            Quantity.OXYGEN,
            Quantity.PHI_PS2,
            Quantity.ETR,
            Quantity.NPQ,
            Quantity.ABSORPTANCE);

    /** Drivers that only refine a run, so that trouble with one must not stop it. A file's own column keeps its name before them. */
    static final List<Quantity> AIR = List.of(
            Quantity.PRESSURE,
            Quantity.GBW,
            Quantity.T_AIR,
            Quantity.RH,
            Quantity.WIND,
            Quantity.SHORTWAVE,
            Quantity.LONGWAVE,
            Quantity.T_MIN,
            Quantity.T_MAX,
            Quantity.VAPOUR_PRESSURE);

    /** A light sensor's offset at night goes no lower. µmol m⁻² s⁻¹. */
    private static final double NIGHT_OFFSET = -50;

    /** A hygrometer in fog reads up to this share of saturation. */
    private static final double FOG = 1.2;

    private final Finder finder;
    private final Set<String> notes;

    private final Converter converter;
    private final Humidity humidity;
    private final Oxygen oxygen;

    Derivations(Finder finder, Converter converter) {
        this.converter = converter;
        humidity = new Humidity(finder, converter, this);
        oxygen = new Oxygen(finder, converter);
        this.finder = finder;
        notes = finder.notes;
    }

    Optional<double[]> derive(Quantity quantity) {
        if (finder.options.ignored.contains(quantity)) {
            return Optional.empty();
        }
        return switch (quantity) {
            case GSW -> conductance();
            case PHI_PS2, ETR, NPQ, ABSORPTANCE -> Fluorescence.read(finder, quantity);
            case PPFD -> light().map(values -> raiseToZero(values, NIGHT_OFFSET, "light"));
            case DS ->
                converter.read(quantity).or(humidity::vapourDifference).map(values -> raiseToZero(values, -20, "ds"));
            case T_LEAF ->
                converter
                        .read(quantity)
                        .map(this::orMeasured)
                        .or(() -> noted(airTemperature(), "Air temperature stands in for the leaf's."));
            case O2 -> oxygen.inAir();
            case GBW -> boundaryLayer();
            case T_AIR -> outdoors() ? airTemperature() : Optional.empty();
            case WIND, LONGWAVE, T_MIN, T_MAX -> outdoors() ? converter.read(quantity) : Optional.empty();
            case VAPOUR_PRESSURE -> outdoors() ? humidity.vapour() : Optional.empty();
            case SHORTWAVE ->
                outdoors()
                        ? converter.read(quantity).map(values -> raiseToZero(values, NIGHT_OFFSET, "short-wave"))
                        : Optional.empty();
            case RH ->
                outdoors()
                        ? humidity.relative()
                                .map(values -> Arrays.stream(values)
                                        .map(x -> x > 1 && x < FOG ? 100 : 100 * x)
                                        .toArray())
                        : Optional.empty();
            case OXYGEN -> oxygen.dissolved();
            default -> converter.read(quantity);
        };
    }

    /** Logs that were pasted together may have the computed leaf temperature in only some of their sections. */
    private double[] orMeasured(double[] computed) {
        List<Found> all = finder.candidates(Quantity.T_LEAF);
        return finder.format.isLicor()
                        && all.size() > 1
                        && Arrays.stream(computed).anyMatch(Double::isNaN)
                ? Rows.combine(computed, finder.numbers(all.get(1)), (a, b) -> Double.isNaN(a) ? b : a)
                : computed;
    }

    Optional<double[]> airTemperature() {
        return converter
                .read(Quantity.T_AIR)
                .or(() -> converter
                        .read(Quantity.T_MIN)
                        .flatMap(low -> converter
                                .read(Quantity.T_MAX)
                                .map(high -> Rows.combine(low, high, (a, b) -> (a + b) / 2))));
    }

    private Optional<double[]> conductance() {
        Optional<Found> water = finder.find(Quantity.GSW);
        boolean bare = water.filter(found -> ColumnName.plain(found.name()).equals("gs"))
                        .isPresent()
                && !finder.isMapped(Quantity.GSW);
        boolean toCo2 = water.filter(found -> Cells.fold(found.unit())
                                .toLowerCase(Locale.ROOT)
                                .contains("co2"))
                        .isPresent()
                || (bare && finder.format == Format.LEAFSIM);
        if (water.isEmpty() || toCo2 || finder.isMapped(Quantity.GSC)) {
            Optional<double[]> co2 =
                    converter.read(toCo2 && !finder.isMapped(Quantity.GSC) ? Quantity.GSW : Quantity.GSC);
            return noted(co2, "gsw is 1.6 times the conductance to CO2.").map(values -> times(values, 1.6));
        }
        if (bare && finder.format != Format.CIRAS) {
            notes.add(
                    "\"gs\" was taken to be the conductance to water; reader().column(\"gsc\", \"gs\") says it is to CO2.");
        }
        return converter.read(Quantity.GSW);
    }

    private Optional<double[]> light() {
        Optional<double[]> photons = converter.read(Quantity.PPFD);
        if (photons.isPresent()
                && (finder.find(Quantity.SHORTWAVE).isEmpty()
                        || Arrays.stream(photons.get()).noneMatch(Double::isNaN))) {
            return photons;
        }
        Optional<double[]> converted =
                converter.read(Quantity.SHORTWAVE).map(values -> times(values, Sun.PHOTONS_PER_JOULE));
        return noted(converted, "Where there is no PPFD, ppfd is shortwave at 2.1 µmol J⁻¹.")
                .map(backup -> photons.map(main -> Rows.combine(main, backup, (a, b) -> Double.isNaN(a) ? b : a))
                        .orElse(backup));
    }

    /** The air in a chamber is no weather. */
    boolean outdoors() {
        return finder.format == Format.LEAFSIM || !Fluorescence.isOfLeaf(finder);
    }

    /** An LI-6400 gives that of both sides. An LI-6800 gives one side's, and adds them by its stomatal ratio K. */
    private Optional<double[]> boundaryLayer() {
        Optional<double[]> given = converter.read(Quantity.GBW);
        if (given.isEmpty() || !(Instrument.isLi6800(finder) || finder.format == Format.GASANALYZER)) {
            return given;
        }
        double[] ratios = Instrument.setting(finder, "K").orElseGet(() -> constant(0.5));
        notes.add(
                "As a driver, gbw is the instrument's for one side, taken over both with its stomatal ratio (0.5 unless the file gives K).");
        return Optional.of(Rows.combine(given.get(), ratios, (side, k) -> side * (k + 1) * (k + 1) / (k * k + 1)));
    }

    private double[] raiseToZero(double[] values, double lowest, String what) {
        long count = Arrays.stream(values).filter(x -> x < 0 && x >= lowest).count();
        if (count > 0) {
            notes.add(count + " slightly negative values of " + what + " were raised to 0.");
        }
        return Arrays.stream(values).map(x -> x <= 0 && x >= lowest ? 0 : x).toArray();
    }

    private Optional<double[]> noted(Optional<double[]> values, String note) {
        values.ifPresent(present -> notes.add(note));
        return values;
    }

    private double[] constant(double value) {
        return DoubleStream.generate(() -> value).limit(finder.table.size()).toArray();
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(x -> factor * x).toArray();
    }
}
