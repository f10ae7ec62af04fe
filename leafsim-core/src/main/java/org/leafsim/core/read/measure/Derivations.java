package org.leafsim.core.read.measure;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

    final Finder finder;
    final Site site;
    final boolean outdoors;

    /** The times, if they are those of weather and the site's sun can be placed in them. */
    final Optional<Times> dated;

    final Converter converter;
    final Screen screen;
    private final Map<Quantity, Outcome<double[]>> done = new EnumMap<>(Quantity.class);

    Derivations(Finder finder, Site site, Optional<Times> times) {
        this.finder = finder;
        this.site = site;
        outdoors = isOutdoors(finder);
        dated = times.filter(found -> outdoors && site.places(found));
        converter = new Converter(
                finder, finder.notes, times.map(Times::interval).orElse(Double.NaN), site.brightest(dated));
        screen = new Screen(finder, site, times.filter(found -> outdoors));
    }

    /** The air in a chamber is no weather. A tower's file may have an A too. */
    static boolean isOutdoors(Finder finder) {
        boolean tower = finder.format.is("means")
                || finder.format.is("tower")
                || finder.options.latitude != null
                || finder.has(Quantity.LAI);
        return finder.format.isOwn()
                || !Fluorescence.isOfLeaf(finder)
                || (tower && !finder.has(Quantity.GSW, Quantity.CI, Quantity.PHI_PS2));
    }

    /** The first, with its gaps filled from the second. Trouble with the second matters only if there is no first. */
    static Optional<double[]> filled(Optional<double[]> first, Supplier<Optional<double[]>> second) {
        if (first.isEmpty()) {
            return second.get();
        }
        Optional<double[]> other = Rows.allFinite(first.get())
                ? Optional.empty()
                : Outcome.of(second).value();
        return other.map(spare -> Rows.combine(first.get(), spare, (a, b) -> Double.isNaN(a) ? b : a))
                .or(() -> first);
    }

    /** Row by row, if there are both. The second is worked out only then. */
    static Optional<double[]> both(
            Optional<double[]> first, Supplier<Optional<double[]>> second, DoubleBinaryOperator operator) {
        return first.flatMap(one -> second.get().map(other -> Rows.combine(one, other, operator)));
    }

    /** Of the lesser drivers, a chamber has only its pressure and its boundary layer. */
    Outcome<double[]> outcome(Quantity quantity) {
        boolean weather =
                Quantity.LESSER.contains(quantity) && quantity != Quantity.PRESSURE && quantity != Quantity.GBW;
        return weather && !outdoors ? Outcome.of(Optional::empty) : anywhere(quantity);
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
            case PPFD -> Light.photons(this);
            case SHORTWAVE -> Light.shortwave(this);
            case SUN_HEIGHT, DIFFUSE_SHARE -> Light.sky(this, quantity);
            case DS -> new Humidity(this).vapourDifference().map(values -> screen.raiseToZero(values, -20, "ds"));
            case RH ->
                new Humidity(this).relative().map(values -> Rows.map(values, x -> x > 1 && x < FOG ? 100 : 100 * x));
            case VAPOUR_PRESSURE -> new Humidity(this).vapour();
            case T_LEAF -> leafTemperature();
            case T_AIR -> airTemperature();
            case T_MIN, T_MAX -> extreme(quantity);
            case GBW -> boundaryLayer();
            case O2, OXYGEN -> new Oxygen(finder, converter).read(quantity);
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
        Optional<Found> measured = all.stream().skip(1).findFirst().filter(second -> finder.format.is("licor"));
        return all.isEmpty()
                ? finder.noted(airTemperature(), "Air temperature stands in for the leaf's.")
                : filled(converter.read(Quantity.T_LEAF), () -> measured.map(finder::numbers));
    }

    Optional<double[]> airTemperature() {
        return filled(
                converter.read(Quantity.T_AIR),
                () -> both(extreme(Quantity.T_MIN), () -> extreme(Quantity.T_MAX), (low, high) -> (low + high) / 2));
    }

    private Optional<double[]> conductance() {
        Optional<Found> water = finder.find(Quantity.GSW).filter(found -> !finder.isMapped(Quantity.GSC));
        boolean bare = water.filter(found -> found.plain().equals("gs")).isPresent() && !finder.isMapped(Quantity.GSW);
        if (water.isEmpty()
                || (bare && finder.format.isOwn())
                || Cells.fold(water.get().unit).matches("(?i).*co2.*")) {
            Optional<double[]> toCo2 = converter.read(water.isEmpty() ? Quantity.GSC : Quantity.GSW);
            return finder.noted(toCo2, "gsw is 1.6 times the conductance to CO2.")
                    .map(values -> Rows.map(values, x -> 1.6 * x));
        }
        if (bare && !finder.format.is("instrument")) {
            finder.notes.add(
                    "\"gs\" was taken to be the conductance to water; reader().column(\"gsc\", \"gs\") says it is to CO2.");
        }
        return converter.read(Quantity.GSW);
    }

    /** An instrument that gives one side's adds the two by its stomatal ratio K. */
    private Optional<double[]> boundaryLayer() {
        Optional<double[]> given = converter.read(Quantity.GBW);
        if (given.isEmpty() || !finder.columns.maker().is("one-sided")) {
            return given;
        }
        double[] ratios = Instrument.setting(finder, "K").orElse(Rows.constant(given.get().length, 0.5));
        finder.notes.add(
                "As a driver, gbw is the instrument's for one side, taken over both with its stomatal ratio (0.5 unless the file gives K).");
        return Optional.of(Rows.combine(given.get(), ratios, (side, k) -> side * (k + 1) * (k + 1) / (k * k + 1)));
    }
}
