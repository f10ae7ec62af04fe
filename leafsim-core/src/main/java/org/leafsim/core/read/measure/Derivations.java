package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Gate;
import org.leafsim.core.weather.Gate.Fault;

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
            Quantity.VAPOUR_PRESSURE,
            Quantity.LAI,
            Quantity.SUN_HEIGHT,
            Quantity.DIFFUSE_SHARE);

    static final List<Quantity> ALL =
            Stream.concat(OFFERED.stream(), AIR.stream()).toList();

    /** A hygrometer in fog reads up to this share of saturation. */
    private static final double FOG = 1.2;

    final boolean outdoors;
    final Humidity humidity;

    private final Finder finder;
    private final Set<String> notes;
    private final Converter converter;
    private final Screen screen;
    private final Light light;
    private final Oxygen oxygen;
    private final Map<Quantity, Outcome<double[]>> done = new EnumMap<>(Quantity.class);

    Derivations(Finder finder, Site site, Optional<Times> times) {
        this.finder = finder;
        notes = finder.notes;
        outdoors = isOutdoors(finder);
        Optional<Times> dated = times.filter(found -> outdoors && site.places(found));
        converter = new Converter(finder, notes, times.map(Times::interval).orElse(Double.NaN), site.brightest(dated));
        screen = new Screen(finder, site, times.filter(found -> outdoors));
        light = new Light(finder, converter, screen, site, dated);
        humidity = new Humidity(finder, converter, screen, this);
        oxygen = new Oxygen(finder, converter);
    }

    /** The air in a chamber is no weather. A tower's file may have an A too. */
    static boolean isOutdoors(Finder finder) {
        return finder.format == Format.LEAFSIM
                || !Fluorescence.isOfLeaf(finder)
                || (Stream.of(Quantity.GSW, Quantity.CI, Quantity.PHI_PS2).noneMatch(finder::has)
                        && (finder.format.source.stamping != Stamping.NONE
                                || finder.format == Format.FLUXNET
                                || finder.options.latitude != null
                                || finder.has(Quantity.LAI)));
    }

    /** The first, with its gaps filled from the second. Trouble with the second matters only if there is no first. */
    static Optional<double[]> filled(Optional<double[]> first, Supplier<Optional<double[]>> second) {
        return first.map(own -> Rows.allFinite(own)
                        ? own
                        : Outcome.of(second)
                                .value()
                                .map(other -> Rows.combine(own, other, (a, b) -> Double.isNaN(a) ? b : a))
                                .orElse(own))
                .or(second);
    }

    Outcome<double[]> outcome(Quantity quantity) {
        Outcome<double[]> known = done.get(quantity);
        if (known == null) {
            known = Outcome.of(() -> finder.options.ignored.contains(quantity) ? Optional.empty() : workOut(quantity));
            done.put(quantity, known);
        }
        return known;
    }

    Optional<double[]> derive(Quantity quantity) {
        return Optional.of(outcome(quantity))
                .filter(Outcome::exists)
                .map(found -> found.get().clone());
    }

    private Optional<double[]> workOut(Quantity quantity) {
        if (!outdoors && AIR.contains(quantity) && quantity != Quantity.PRESSURE && quantity != Quantity.GBW) {
            return Optional.empty();
        }
        return switch (quantity) {
            case GSW -> conductance();
            case PHI_PS2, ETR, NPQ, ABSORPTANCE -> Fluorescence.read(finder, quantity);
            case PPFD -> light.photons();
            case SHORTWAVE -> light.shortwave();
            case SUN_HEIGHT, DIFFUSE_SHARE -> light.sky(quantity);
            case DS -> humidity.vapourDifference().map(values -> screen.raiseToZero(values, -20, "ds"));
            case RH ->
                humidity.relative()
                        .map(values -> Arrays.stream(values)
                                .map(x -> x > 1 && x < FOG ? 100 : 100 * x)
                                .toArray());
            case VAPOUR_PRESSURE -> humidity.vapour();
            case T_LEAF ->
                converter
                        .read(quantity)
                        .map(this::orMeasured)
                        .or(() -> noted(airTemperature(), "Air temperature stands in for the leaf's."));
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

    /** Logs that were pasted together may have the computed leaf temperature in only some of their sections. */
    private double[] orMeasured(double[] computed) {
        List<Found> all = finder.candidates(Quantity.T_LEAF);
        return filled(
                        Optional.of(computed),
                        () -> all.stream()
                                .skip(1)
                                .findFirst()
                                .filter(found -> finder.format.isLicor())
                                .map(finder::numbers))
                .orElseThrow();
    }

    Optional<double[]> airTemperature() {
        return filled(
                converter.read(Quantity.T_AIR),
                () -> extreme(Quantity.T_MIN)
                        .flatMap(low ->
                                extreme(Quantity.T_MAX).map(high -> Rows.combine(low, high, (a, b) -> (a + b) / 2))));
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
            return noted(co2, "gsw is 1.6 times the conductance to CO2.")
                    .map(values -> Arrays.stream(values).map(x -> 1.6 * x).toArray());
        }
        if (bare && finder.format != Format.CIRAS) {
            notes.add(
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
        double[] ratios = Instrument.setting(finder, "K")
                .orElseGet(() -> Arrays.stream(given.get()).map(side -> 0.5).toArray());
        notes.add(
                "As a driver, gbw is the instrument's for one side, taken over both with its stomatal ratio (0.5 unless the file gives K).");
        return Optional.of(Rows.combine(given.get(), ratios, (side, k) -> side * (k + 1) * (k + 1) / (k * k + 1)));
    }

    private Optional<double[]> noted(Optional<double[]> values, String note) {
        values.ifPresent(present -> notes.add(note));
        return values;
    }
}
