package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    private final Finder finder;
    private final Converter converter;
    private final Screen screen;
    private final Site site;
    private final Optional<Times> dated;
    private @Nullable Outcome<double[]> shortwave;

    /** The times are there if the site's sun can be placed in them. */
    Light(Finder finder, Converter converter, Screen screen, Site site, Optional<Times> dated) {
        this.finder = finder;
        this.converter = converter;
        this.screen = screen;
        this.site = site;
        this.dated = dated;
    }

    Optional<double[]> photons() {
        Outcome<double[]> own = Outcome.of(() -> converter
                .read(Quantity.PPFD)
                .map(values -> screen.light(
                        Quantity.PPFD,
                        screen.raiseToZero(values, NIGHT_OFFSET, "light"),
                        converter.isTotal(Quantity.PPFD))));
        // Crop models read only the short-wave, so that anything may stand in a daily file's PAR.
        if (own.exists() && dated.filter(Times::daily).isPresent() && !finder.isMapped(Quantity.PPFD)) {
            Optional<double[]> backup = Outcome.of(this::shortwave).value();
            double ratio = backup.flatMap(watts ->
                            own.value().map(ppfd -> Rows.quantile(Rows.combine(ppfd, watts, (a, b) -> a / b), 0.5)))
                    .orElse(0.0);
            if (backup.isPresent() && Math.abs(ratio / Sun.PHOTONS_PER_JOULE - 1) > 0.35) {
                finder.notes.add("The PAR does not go with the short-wave radiation, and was left out.");
                return fromShortwave();
            }
        }
        return Derivations.filled(Optional.of(own).filter(Outcome::exists).map(Outcome::get), this::fromShortwave);
    }

    Optional<double[]> shortwave() {
        if (shortwave == null) {
            shortwave = Outcome.of(() -> converter
                    .read(Quantity.SHORTWAVE)
                    .or(this::fromComponents)
                    .map(values -> finder.format == Format.DAYMET ? overWholeDays(values) : values)
                    .map(values -> screen.light(
                            Quantity.SHORTWAVE,
                            screen.raiseToZero(values, NIGHT_OFFSET, "short-wave"),
                            converter.isTotal(Quantity.SHORTWAVE))));
        }
        return Optional.of(shortwave)
                .filter(Outcome::exists)
                .map(found -> found.get().clone());
    }

    /** The sun's height or the diffuse share over each row's interval. Those of days come with their courses. */
    Optional<double[]> sky(Quantity quantity) {
        Optional<double[]> measured = quantity == Quantity.SUN_HEIGHT
                ? converter.read(quantity)
                : converter
                        .read(quantity)
                        .or(() -> share(Quantity.DIFFUSE_PPFD, Outcome.of(this::photons)))
                        .or(() -> share(Quantity.DIFFUSE, Outcome.of(this::shortwave)))
                        .map(all -> Arrays.stream(all)
                                .map(x -> Math.max(0, Math.min(1, x)))
                                .toArray());
        return Derivations.filled(
                measured,
                () -> dated.filter(times -> !times.daily() && site.isSunlit())
                        .flatMap(times ->
                                Outcome.of(this::photons).value().flatMap(ppfd -> modelled(quantity, times, ppfd))));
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
        double[] light = Derivations.filled(
                        Outcome.of(this::shortwave).value().map(Light::inPhotons), () -> Optional.of(ppfd))
                .orElseThrow();
        return clock.map(found -> IntStream.range(0, starts.length)
                .mapToDouble(row -> quantity == Quantity.SUN_HEIGHT
                        ? found.degrees(starts[row], interval)
                        : found.diffuseShare(starts[row], interval, light[row]))
                .toArray());
    }

    private Optional<double[]> share(Quantity diffuse, Outcome<double[]> whole) {
        return whole.value()
                .filter(all -> site.isSunlit())
                .flatMap(all -> Outcome.of(() -> converter.read(diffuse))
                        .value()
                        .map(part -> Rows.combine(part, all, (a, b) -> b < DIM ? 1 : a / b)));
    }

    private Optional<double[]> fromShortwave() {
        return shortwave().map(watts -> {
            finder.notes.add("Where there is no PPFD, ppfd is shortwave at 2.1 µmol J⁻¹.");
            return inPhotons(watts);
        });
    }

    private Optional<double[]> fromComponents() {
        if (!finder.has(Quantity.BEAM)
                || !finder.has(Quantity.DIFFUSE)
                || finder.options.ignored.contains(Quantity.SHORTWAVE)) {
            return Optional.empty();
        }
        finder.notes.add("shortwave is the sum of its components.");
        return Stream.of(Quantity.BEAM, Quantity.DIFFUSE, Quantity.REFLECTED)
                .flatMap(part -> converter.read(part).stream())
                .reduce((sum, part) -> Rows.combine(sum, part, Double::sum));
    }

    /** Daymet's is a mean over the daylight alone. Converted to a day's total, it has another unit. */
    private double[] overWholeDays(double[] watts) {
        if (converter.unitOf(Quantity.SHORTWAVE).filter(Unit.WATT::equals).isEmpty()) {
            return watts;
        }
        double[] daylight = converter
                .read(Quantity.DAY_LENGTH)
                .or(() -> dated.map(times -> Arrays.stream(times.starts())
                        .map(time -> site.sun(times, "").daylight((int) (time / Sun.DAY)))
                        .toArray()))
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "Daymet's srad is a mean over daylight, and needs the column dayl or Measurements.reader().latitude(degrees)."));
        finder.notes.add("srad is a mean over daylight, and was spread over 24 hours.");
        return Rows.combine(watts, daylight, (mean, seconds) -> mean * seconds / Sun.DAY);
    }

    private static double[] inPhotons(double[] watts) {
        return Arrays.stream(watts).map(x -> Sun.PHOTONS_PER_JOULE * x).toArray();
    }
}
