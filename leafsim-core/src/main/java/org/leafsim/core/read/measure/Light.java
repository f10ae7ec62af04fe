package org.leafsim.core.read.measure;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Daylight;
import org.leafsim.core.weather.Gate;
import org.leafsim.core.weather.Sun;

/** The light, from whichever of its measures a file has, and the sky that it comes from. */
final class Light {
    /** A light sensor's offset at night goes no lower, in either unit. */
    private static final double NIGHT_OFFSET = -50;

    /** Under this, in either unit, the ratio of two sensors is noise. */
    private static final double DIM = 10;

    private Light() {}

    static Optional<double[]> photons(Derivations file) {
        Outcome<double[]> own = Outcome.of(
                () -> file.converter.read(Quantity.PPFD).map(values -> screened(file, Quantity.PPFD, values, "light")));
        Supplier<Optional<double[]>> fromShortwave = () -> file.finder.noted(
                file.anywhere(Quantity.SHORTWAVE).required().map(Light::inPhotons),
                "Where there is no PPFD, ppfd is shortwave at 2.1 µmol J⁻¹.");
        // Crop models read only the short-wave, so that anything may stand in a daily file's PAR.
        if (own.exists()
                && file.dated.filter(Times::daily).isPresent()
                && !file.finder.isMapped(Quantity.PPFD)
                && watts(file).isPresent()) {
            double ratio = Derivations.both(own.value(), () -> watts(file), (a, b) -> a / b)
                    .map(all -> Rows.quantile(all, 0.5))
                    .orElse(0.0);
            if (Gate.disagree(ratio, Sun.PHOTONS_PER_JOULE)) {
                file.finder.notes.add("The PAR does not go with the short-wave radiation, and was left out.");
                return fromShortwave.get();
            }
        }
        own.value().ifPresent(ppfd -> file.screen.compare(ppfd, () -> watts(file)));
        return Derivations.filled(own.required(), fromShortwave);
    }

    static Optional<double[]> shortwave(Derivations file) {
        return file.converter
                .read(Quantity.SHORTWAVE)
                .or(() -> fromComponents(file))
                .map(values -> screened(file, Quantity.SHORTWAVE, overWholeDays(file, values), "short-wave"));
    }

    /** The sun's height or the diffuse share over each row's interval. Those of days come with their courses. */
    static Optional<double[]> sky(Derivations file, Quantity quantity) {
        Optional<double[]> ppfd =
                file.anywhere(Quantity.PPFD).value().or(() -> watts(file).map(Light::inPhotons));
        Optional<double[]> measured = file.converter.read(quantity);
        if (quantity == Quantity.DIFFUSE_SHARE) {
            measured = measured.or(() -> share(file, Quantity.DIFFUSE_PPFD, ppfd))
                    .or(() -> share(file, Quantity.DIFFUSE, watts(file)))
                    .map(all -> Rows.map(all, x -> Math.max(0, Math.min(1, x))));
        }
        Optional<Times> hours = file.dated.filter(times -> !times.daily() && file.site.isSunlit());
        return Derivations.filled(
                measured, () -> hours.flatMap(times -> ppfd.flatMap(light -> modelled(file, quantity, times, light))));
    }

    private static Optional<double[]> modelled(Derivations file, Quantity quantity, Times times, double[] ppfd) {
        double[] starts = times.starts();
        double interval = Double.isNaN(times.interval()) ? 0 : times.interval();
        Optional<Daylight> stated = file.site.daylight(times);
        Daylight clock = stated.or(() -> Daylight.seenIn(file.site.sun(times, ""), starts, interval, ppfd))
                .orElse(null);
        if (clock == null) {
            file.finder.notes.add(
                    "The light does not show when noon is, so there is no sunHeight. A canopy needs reader().longitude(degrees, hoursAheadOfUtc).");
            return Optional.empty();
        }
        file.finder.notes.add("The sun is placed by "
                + (stated.isPresent() ? "the longitude and the time zone" : "the light's dawn and dusk")
                + ": on the first day it is highest at " + Numbers.rounded((clock.noon() / 3600 + 24) % 24, 3)
                + " h by the file's clock.");
        // Clearness is defined by the short-wave.
        return quantity == Quantity.SUN_HEIGHT
                ? Optional.of(Rows.map(starts, start -> clock.degrees(start, interval)))
                : Derivations.filled(watts(file).map(Light::inPhotons), () -> Optional.of(ppfd))
                        .map(light -> Rows.combine(
                                starts, light, (start, mean) -> clock.diffuseShare(start, interval, mean)));
    }

    private static Optional<double[]> share(Derivations file, Quantity diffuse, Optional<double[]> whole) {
        return Derivations.both(
                whole.filter(all -> file.site.isSunlit()),
                () -> Outcome.of(() -> file.converter.read(diffuse)).value(),
                (all, part) -> all < DIM ? 1 : part / all);
    }

    private static Optional<double[]> fromComponents(Derivations file) {
        if (!file.finder.has(Quantity.BEAM) || !file.finder.has(Quantity.DIFFUSE)) {
            return Optional.empty();
        }
        Optional<double[]> sum = Stream.of(Quantity.BEAM, Quantity.DIFFUSE, Quantity.REFLECTED)
                .flatMap(part -> file.converter.read(part).stream())
                .reduce((some, part) -> Rows.combine(some, part, Double::sum));
        return file.finder.noted(sum, "shortwave is the sum of its components.");
    }

    /** A mean over daylight that someone has made a day's total has another unit. */
    private static double[] overWholeDays(Derivations file, double[] watts) {
        if (!file.finder.format.is("daylight-means")
                || !file.converter.unitOf(Quantity.SHORTWAVE).equals(Optional.of(Units.WATT))) {
            return watts;
        }
        String need =
                "Daymet's srad is a mean over daylight, and needs the column dayl or Measurements.reader().latitude(degrees).";
        double[] daylight = file.converter
                .read(Quantity.DAY_LENGTH)
                .or(() -> file.dated.map(times -> Rows.map(
                        times.starts(), time -> file.site.sun(times, "").daylight((int) (time / Sun.DAY)))))
                .orElseThrow(() -> new IllegalArgumentException(need));
        file.finder.notes.add("srad is a mean over daylight, and was spread over 24 hours.");
        return Rows.combine(watts, daylight, (mean, seconds) -> mean * seconds / Sun.DAY);
    }

    private static double[] screened(Derivations file, Quantity quantity, double[] values, String what) {
        boolean totals =
                file.converter.unitOf(quantity).filter(quantity::isTotal).isPresent();
        return file.screen.light(quantity, file.screen.raiseToZero(values, NIGHT_OFFSET, what), totals);
    }

    /** The short-wave, if the file has it and it could be read. */
    private static Optional<double[]> watts(Derivations file) {
        return file.anywhere(Quantity.SHORTWAVE).value();
    }

    private static double[] inPhotons(double[] watts) {
        return Rows.map(watts, x -> Sun.PHOTONS_PER_JOULE * x);
    }
}
