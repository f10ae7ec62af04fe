package org.leafsim.core.read.measure;

import java.util.Optional;
import java.util.stream.Stream;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Daylight;
import org.leafsim.core.weather.Sun;

/** The light, from whichever of its measures a file has, and the sky that it comes from. */
final class Light {
    /** A light sensor's offset at night goes no lower, in either unit. */
    private static final double NIGHT_OFFSET = -50;
    /** Under this, in either unit, the ratio of two sensors is noise. */
    private static final double DIM = 10;

    private final Derivations derivations;
    private final Finder finder;
    private final Converter converter;
    private final Screen screen;
    private final Site site;
    private final Optional<Times> dated;

    /** The times are there if the site's sun can be placed in them. */
    Light(Derivations derivations, Site site, Optional<Times> dated) {
        this.derivations = derivations;
        finder = derivations.finder;
        converter = derivations.converter;
        screen = derivations.screen;
        this.site = site;
        this.dated = dated;
    }

    Optional<double[]> photons() {
        Outcome<double[]> own =
                Outcome.of(() -> converter.read(Quantity.PPFD).map(values -> screened(Quantity.PPFD, values, "light")));
        // Crop models read only the short-wave, so that anything may stand in a daily file's PAR.
        if (own.exists() && dated.filter(Times::daily).isPresent() && !finder.isMapped(Quantity.PPFD)) {
            Optional<double[]> backup = watts();
            double ratio = backup.flatMap(watts ->
                            own.value().map(ppfd -> Rows.quantile(Rows.combine(ppfd, watts, (a, b) -> a / b), 0.5)))
                    .orElse(0.0);
            if (backup.isPresent() && Math.abs(ratio / Sun.PHOTONS_PER_JOULE - 1) > 0.35) {
                finder.notes.add("The PAR does not go with the short-wave radiation, and was left out.");
                return fromShortwave();
            }
        }
        return Derivations.filled(own.required(), this::fromShortwave);
    }

    Optional<double[]> shortwave() {
        return converter
                .read(Quantity.SHORTWAVE)
                .or(this::fromComponents)
                .map(values -> screened(Quantity.SHORTWAVE, overWholeDays(values), "short-wave"));
    }

    private double[] screened(Quantity quantity, double[] values, String what) {
        return screen.light(quantity, screen.raiseToZero(values, NIGHT_OFFSET, what), converter.isTotal(quantity));
    }

    /** The short-wave, if the file has it and it could be read. */
    private Optional<double[]> watts() {
        return derivations.anywhere(Quantity.SHORTWAVE).value();
    }

    /** The sun's height or the diffuse share over each row's interval. Those of days come with their courses. */
    Optional<double[]> sky(Quantity quantity) {
        Optional<double[]> measured = quantity == Quantity.SUN_HEIGHT
                ? converter.read(quantity)
                : converter
                        .read(quantity)
                        .or(() -> share(Quantity.DIFFUSE_PPFD, Outcome.attempt(this::photons)))
                        .or(() -> share(Quantity.DIFFUSE, watts()))
                        .map(all -> Rows.map(all, x -> Math.max(0, Math.min(1, x))));
        return Derivations.filled(
                measured,
                () -> dated.filter(times -> !times.daily() && site.isSunlit())
                        .flatMap(times ->
                                Outcome.attempt(this::photons).flatMap(ppfd -> modelled(quantity, times, ppfd))));
    }

    private Optional<double[]> modelled(Quantity quantity, Times times, double[] ppfd) {
        double[] starts = times.starts();
        double interval = Double.isNaN(times.interval()) ? 0 : times.interval();
        Optional<Daylight> stated = site.daylight(times);
        Optional<Daylight> clock = stated.or(() -> Daylight.seenIn(site.sun(times, ""), starts, interval, ppfd));
        finder.notes.add(
                clock.map(found -> "The sun is placed by "
                                + (stated.isPresent() ? "the longitude and the time zone" : "the light's dawn and dusk")
                                + ": on the first day it is highest at "
                                + Numbers.rounded((found.noon() / 3600 + 24) % 24, 3) + " h by the file's clock.")
                        .orElse(
                                "The light does not show when noon is, so there is no sunHeight. A canopy needs reader().longitude(degrees, hoursAheadOfUtc)."));
        // Clearness is defined by the short-wave.
        double[] light = Derivations.filled(watts().map(Light::inPhotons), () -> Optional.of(ppfd))
                .orElseThrow();
        return clock.map(found -> Rows.of(
                starts.length,
                row -> quantity == Quantity.SUN_HEIGHT
                        ? found.degrees(starts[row], interval)
                        : found.diffuseShare(starts[row], interval, light[row])));
    }

    private Optional<double[]> share(Quantity diffuse, Optional<double[]> whole) {
        return whole.filter(all -> site.isSunlit())
                .flatMap(all -> Outcome.attempt(() -> converter.read(diffuse))
                        .map(part -> Rows.combine(part, all, (a, b) -> b < DIM ? 1 : a / b)));
    }

    private Optional<double[]> fromShortwave() {
        return derivations.anywhere(Quantity.SHORTWAVE).required().map(watts -> {
            finder.notes.add("Where there is no PPFD, ppfd is shortwave at 2.1 µmol J⁻¹.");
            return inPhotons(watts);
        });
    }

    private Optional<double[]> fromComponents() {
        if (!finder.has(Quantity.BEAM) || !finder.has(Quantity.DIFFUSE)) {
            return Optional.empty();
        }
        finder.notes.add("shortwave is the sum of its components.");
        return Stream.of(Quantity.BEAM, Quantity.DIFFUSE, Quantity.REFLECTED)
                .flatMap(part -> converter.read(part).stream())
                .reduce((sum, part) -> Rows.combine(sum, part, Double::sum));
    }

    /** Daymet's is a mean over the daylight alone. Converted to a day's total, it has another unit. */
    private double[] overWholeDays(double[] watts) {
        if (finder.format != Format.DAYMET || !converter.wasIn(Quantity.SHORTWAVE, Unit.WATT)) {
            return watts;
        }
        double[] daylight = converter
                .read(Quantity.DAY_LENGTH)
                .or(() -> dated.map(times ->
                        Rows.map(times.starts(), time -> site.sun(times, "").daylight((int) (time / Sun.DAY)))))
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "Daymet's srad is a mean over daylight, and needs the column dayl or Measurements.reader().latitude(degrees)."));
        finder.notes.add("srad is a mean over daylight, and was spread over 24 hours.");
        return Rows.combine(watts, daylight, (mean, seconds) -> mean * seconds / Sun.DAY);
    }

    private static double[] inPhotons(double[] watts) {
        return Rows.map(watts, x -> Sun.PHOTONS_PER_JOULE * x);
    }
}
