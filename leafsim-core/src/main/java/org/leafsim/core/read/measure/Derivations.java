package org.leafsim.core.read.measure;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Gate;
import org.leafsim.core.weather.Gate.Fault;

/** Works out the model's quantities from whichever columns a file has, and notes each assumption. */
final class Derivations {
    static final List<Quantity> ALL =
            Stream.concat(Quantity.OFFERED.stream(), Quantity.LESSER.stream()).toList();

    /** A hygrometer in fog reads up to this share of saturation. */
    private static final double FOG = 1.2;

    final boolean outdoors;
    final Humidity humidity;

    final Finder finder;
    final Converter converter;
    final Screen screen;

    private final Light light;
    private final Oxygen oxygen;
    private final Map<Quantity, Outcome<double[]>> done = new EnumMap<>(Quantity.class);

    Derivations(Finder finder, Site site, Optional<Times> times) {
        this.finder = finder;

        outdoors = isOutdoors(finder);
        Optional<Times> dated = times.filter(found -> outdoors && site.places(found));
        converter = new Converter(
                finder, finder.notes, times.map(Times::interval).orElse(Double.NaN), site.brightest(dated));
        screen = new Screen(finder, site, times.filter(found -> outdoors));
        light = new Light(this, site, dated);
        humidity = new Humidity(this);
        oxygen = new Oxygen(finder, converter);
    }

    /** The air in a chamber is no weather. A tower's file may have an A too. */
    static boolean isOutdoors(Finder finder) {
        return finder.format == Format.LEAFSIM
                || !Fluorescence.isOfLeaf(finder)
                || (!finder.hasAny(Quantity.GSW, Quantity.CI, Quantity.PHI_PS2)
                        && (finder.format.stamping != Stamping.NONE
                                || finder.format == Format.FLUXNET
                                || finder.options.latitude != null
                                || finder.has(Quantity.LAI)));
    }

    /** The first, with its gaps filled from the second. Trouble with the second matters only if there is no first. */
    static Optional<double[]> filled(Optional<double[]> first, Supplier<Optional<double[]>> second) {
        if (first.isEmpty()) {
            return second.get();
        }
        Optional<double[]> other = Rows.allFinite(first.get()) ? Optional.empty() : Outcome.attempt(second);
        return other.isEmpty()
                ? first
                : Optional.of(Rows.combine(first.get(), other.get(), (a, b) -> Double.isNaN(a) ? b : a));
    }

    /** Of the lesser drivers, a chamber has only its pressure and its boundary layer. */
    Outcome<double[]> outcome(Quantity quantity) {
        boolean weather =
                Quantity.LESSER.contains(quantity) && quantity != Quantity.PRESSURE && quantity != Quantity.GBW;
        return weather && !outdoors ? new Outcome<>(null, "") : anywhere(quantity);
    }

    /** Each is worked out once. */
    Outcome<double[]> anywhere(Quantity quantity) {
        Outcome<double[]> known = done.get(quantity);
        if (known == null) {
            known = Outcome.of(() -> finder.options.ignored.contains(quantity) ? Optional.empty() : workOut(quantity));
            done.put(quantity, known);
        }
        return known;
    }

    private Optional<double[]> workOut(Quantity quantity) {
        return switch (quantity) {
            case GSW -> conductance();
            case PHI_PS2, ETR, NPQ, ABSORPTANCE -> Fluorescence.read(finder, quantity);
            case PPFD -> light.photons();
            case SHORTWAVE -> light.shortwave();
            case SUN_HEIGHT, DIFFUSE_SHARE -> light.sky(quantity);
            case DS -> humidity.vapourDifference().map(values -> screen.raiseToZero(values, -20, "ds"));
            case RH -> humidity.relative().map(values -> Rows.map(values, x -> x > 1 && x < FOG ? 100 : 100 * x));
            case VAPOUR_PRESSURE -> humidity.vapour();
            case T_LEAF -> leafTemperature();
            case T_AIR -> airTemperature();
            case T_MIN, T_MAX -> extreme(quantity);
            case GBW -> boundaryLayer();
            case O2 -> oxygen.inAir();
            case OXYGEN -> oxygen.dissolved();
            default -> converter.read(quantity);
        };
    }

    /** Where the two do not go together, either may be the wrong one. */
    private Optional<double[]> extreme(Quantity quantity) {
        Optional<double[]> high = converter.read(Quantity.T_MAX);
        Optional<Fault> fault =
                converter.read(Quantity.T_MIN).flatMap(low -> high.flatMap(most -> Gate.extremes(low, most)));
        return converter.read(quantity).map(values -> screen.pass(quantity, values, fault));
    }

    /** Logs that were pasted together may have the computed one in only some of their sections. */
    private Optional<double[]> leafTemperature() {
        List<Found> all = finder.candidates(Quantity.T_LEAF);
        if (all.isEmpty()) {
            return noted(airTemperature(), "Air temperature stands in for the leaf's.");
        }
        boolean measured = all.size() > 1 && finder.format.isLicor();
        return filled(
                converter.read(Quantity.T_LEAF),
                () -> measured ? Optional.of(finder.numbers(all.get(1))) : Optional.empty());
    }

    Optional<double[]> airTemperature() {
        return filled(
                converter.read(Quantity.T_AIR),
                () -> extreme(Quantity.T_MIN)
                        .flatMap(low ->
                                extreme(Quantity.T_MAX).map(high -> Rows.combine(low, high, (a, b) -> (a + b) / 2))));
    }

    private Optional<double[]> conductance() {
        Found water = finder.find(Quantity.GSW).orElse(null);
        boolean bare = water != null && ColumnName.plain(water.name()).equals("gs") && !finder.isMapped(Quantity.GSW);
        boolean own = water == null || finder.isMapped(Quantity.GSC);
        if (own
                || (bare && finder.format == Format.LEAFSIM)
                || (water != null
                        && Cells.fold(water.unit()).toLowerCase(Locale.ROOT).contains("co2"))) {
            return noted(converter.read(own ? Quantity.GSC : Quantity.GSW), "gsw is 1.6 times the conductance to CO2.")
                    .map(values -> Rows.map(values, x -> 1.6 * x));
        }
        if (bare && finder.format != Format.CIRAS) {
            finder.notes.add(
                    "\"gs\" was taken to be the conductance to water; reader().column(\"gsc\", \"gs\") says it is to CO2.");
        }
        return converter.read(Quantity.GSW);
    }

    /** An LI-6400 gives that of both sides. An LI-6800 gives one side's, and adds them by its stomatal ratio K. */
    private Optional<double[]> boundaryLayer() {
        Optional<double[]> given = converter.read(Quantity.GBW);
        if (given.isEmpty() || !(Instrument.isLi6800(finder) || finder.format == Format.GASANALYZER)) {
            return given;
        }
        double[] ratios = Instrument.setting(finder, "K").orElse(Rows.constant(given.get().length, 0.5));
        finder.notes.add(
                "As a driver, gbw is the instrument's for one side, taken over both with its stomatal ratio (0.5 unless the file gives K).");
        return Optional.of(Rows.combine(given.get(), ratios, (side, k) -> side * (k + 1) * (k + 1) / (k * k + 1)));
    }

    private Optional<double[]> noted(Optional<double[]> values, String note) {
        if (values.isPresent()) {
            finder.notes.add(note);
        }
        return values;
    }
}
