package org.leafsim.core.read.measure;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Air;

/** What the quantities of one file are worked out from: its columns in the model's units, its place and its times. */
final class Source {
    final Finder finder;
    final Site site;
    final boolean outdoors;
    final boolean daily;

    /** The times, if they are those of weather and the site's sun can be placed in them. */
    final Optional<Times> dated;

    final Converter converter;
    final Screen screen;
    private final Map<Quantity, Outcome<double[]>> done = new EnumMap<>(Quantity.class);

    Source(Finder finder, Site site, Optional<Times> times) {
        this.finder = finder;
        this.site = site;
        outdoors = isOutdoors(finder);
        daily = times.filter(Times::daily).isPresent();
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

    /** kPa. Weather without it has the standard atmosphere's at its elevation. */
    Optional<double[]> pressure() {
        if (finder.has(Quantity.PRESSURE) || !knowsPressure()) {
            return converter.read(Quantity.PRESSURE);
        }
        finder.notes.add(
                "The air pressure is the usual one at the elevation of " + Numbers.brief(site.height()) + " m.");
        return Optional.of(Rows.constant(finder.table.size(), Air.pressure(site.height())));
    }

    boolean knowsPressure() {
        return finder.has(Quantity.PRESSURE)
                || (outdoors && !Double.isNaN(site.height()) && !finder.options.ignored.contains(Quantity.PRESSURE));
    }

    /** Works a quantity out when it is first asked for, unless the user ignores it. */
    Outcome<double[]> once(Quantity quantity, Supplier<Optional<double[]>> way) {
        Outcome<double[]> known = done.get(quantity);
        if (known == null) {
            known = Outcome.of(finder.options.ignored.contains(quantity) ? Optional::empty : way);
            done.put(quantity, known);
        }
        return known;
    }
}
