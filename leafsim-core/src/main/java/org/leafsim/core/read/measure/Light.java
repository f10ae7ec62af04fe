package org.leafsim.core.read.measure;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    /** Seconds by which hills and clouds can move the midpoint of dawn and dusk, beyond what the length of a row can. */
    private static final double DAWNS_DOUBT = 900;

    private final Source file;
    private @Nullable Outcome<Daylight> placed;

    Light(Source file) {
        this.file = file;
    }

    Outcome<double[]> photons() {
        return file.once(Quantity.PPFD, this::fromAnyMeasure);
    }

    private Optional<double[]> fromAnyMeasure() {
        Outcome<double[]> own = Outcome.of(
                () -> file.converter.read(Quantity.PPFD).map(values -> screened(Quantity.PPFD, values, "light")));
        Supplier<Optional<double[]>> fromShortwave = () -> file.finder.noted(
                shortwave().required().map(Light::inPhotons),
                "Where there is no PPFD, ppfd is shortwave at 2.1 µmol J⁻¹.");
        Optional<Found> column = file.finder.find(Quantity.PPFD).filter(found -> !file.finder.isMapped(Quantity.PPFD));
        if (column.isPresent()
                && !file.finder.columns.lookUp("ppfd").orElse(column.get()).equals(column.get())) {
            file.finder.notes.add(
                    "The file's own column \"ppfd\" is reached by raw(...), texts(...) and groupBy(...).");
        }
        // Crop models read only the short-wave, so that anything may stand in a daily file's PAR.
        if (own.exists()
                && file.dated.filter(Times::daily).isPresent()
                && !file.finder.isMapped(Quantity.PPFD)
                && watts().isPresent()) {
            double ratio = Source.both(own.value(), this::watts, (a, b) -> a / b)
                    .map(all -> Rows.quantile(all, 0.5))
                    .orElse(0.0);
            if (Gate.disagree(ratio, Sun.PHOTONS_PER_JOULE)) {
                file.finder.notes.add("The PAR does not go with the short-wave radiation, and was left out.");
                return fromShortwave.get();
            }
        }
        own.value().ifPresent(ppfd -> file.screen.compare(ppfd, this::watts));
        return Source.filled(own.required(), fromShortwave);
    }

    Outcome<double[]> shortwave() {
        return file.once(
                Quantity.SHORTWAVE,
                () -> file.converter
                        .read(Quantity.SHORTWAVE)
                        .or(this::fromComponents)
                        .map(values -> screened(Quantity.SHORTWAVE, overWholeDays(values), "short-wave")));
    }

    /** Over each row's interval. That of days comes with their courses, as does their diffuse share. */
    Optional<double[]> sunHeight() {
        return Source.filled(
                file.converter.read(Quantity.SUN_HEIGHT),
                () -> file.dated.flatMap(times -> clock(times)
                        .map(sun -> Rows.map(times.starts(), start -> sun.degrees(start, times.length())))));
    }

    Optional<double[]> diffuseShare() {
        Optional<double[]> measured = file.converter
                .read(Quantity.DIFFUSE_SHARE)
                .or(() -> share(Quantity.DIFFUSE_PPFD, anyPhotons()))
                .or(() -> share(Quantity.DIFFUSE, watts()))
                .map(all -> Rows.map(all, x -> Math.max(0, Math.min(1, x))));
        return Source.filled(measured, () -> file.dated.flatMap(this::fromClearness));
    }

    /** Clearness is defined by the short-wave. */
    private Optional<double[]> fromClearness(Times times) {
        return clock(times)
                .flatMap(sun -> Source.filled(watts().map(Light::inPhotons), this::anyPhotons)
                        .map(light -> Rows.combine(
                                times.starts(),
                                light,
                                (start, mean) -> sun.diffuseShare(start, times.length(), mean))));
    }

    /** Both the height and the diffuse share ask for it, and finding it may take a pass over all rows. */
    private Optional<Daylight> clock(Times times) {
        if (placed == null) {
            placed = Outcome.of(() -> place(times));
        }
        return placed.required();
    }

    /** The sun by the file's clock, where its rows are parts of sunlit days. */
    private Optional<Daylight> place(Times times) {
        Optional<double[]> ppfd = anyPhotons();
        if (times.daily() || !file.site.isSunlit() || ppfd.isEmpty()) {
            return Optional.empty();
        }
        Optional<Daylight> stated = file.site.daylight(times);
        Optional<Daylight> seen = Daylight.seenIn(file.site.sun(times, ""), times.starts(), times.length(), ppfd.get());
        Optional<Daylight> clock = stated.or(() -> seen);
        String unplaced =
                "The light does not show when noon is, so there is no sunHeight. A canopy needs reader().longitude(degrees, hoursAheadOfUtc).";
        file.finder.notes.add(clock.map(sun -> "The sun is placed by "
                        + (stated.isPresent() ? "the longitude and the time zone" : "the light's dawn and dusk")
                        + ": on the first day it is highest at " + Numbers.rounded((sun.noon() / 3600 + 24) % 24, 3)
                        + " h by the file's clock.")
                .orElse(unplaced));
        stated.flatMap(sun -> seen.map(sun::lagOf))
                .filter(lag -> Math.abs(lag) > DAWNS_DOUBT + times.length() / 2)
                .ifPresent(
                        lag -> file.finder.notes.add(
                                "Warning: the light's dawn and dusk come " + Math.round(Math.abs(lag) / 60) + " min "
                                        + (lag > 0 ? "after" : "before")
                                        + " the sun's. The time zone, summer time or the stamping of the rows may be other than we took. reader().longitude(degrees, hoursAheadOfUtc) moves the sun."));
        return clock;
    }

    private Optional<double[]> anyPhotons() {
        return photons().value().or(() -> watts().map(Light::inPhotons));
    }

    private Optional<double[]> share(Quantity diffuse, Optional<double[]> whole) {
        return Source.both(
                whole.filter(all -> file.site.isSunlit()),
                () -> Outcome.of(() -> file.converter.read(diffuse)).value(),
                (all, part) -> all < DIM ? 1 : part / all);
    }

    private Optional<double[]> fromComponents() {
        if (!file.finder.has(Quantity.BEAM) || !file.finder.has(Quantity.DIFFUSE)) {
            return Optional.empty();
        }
        Optional<double[]> sum = Stream.of(Quantity.BEAM, Quantity.DIFFUSE, Quantity.REFLECTED)
                .flatMap(part -> file.converter.read(part).stream())
                .reduce((some, part) -> Rows.combine(some, part, Double::sum));
        return file.finder.noted(sum, "shortwave is the sum of its components.");
    }

    /** A mean over daylight that someone has made a day's total has another unit. */
    private double[] overWholeDays(double[] watts) {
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

    private double[] screened(Quantity quantity, double[] values, String what) {
        boolean totals =
                file.converter.unitOf(quantity).filter(quantity::isTotal).isPresent();
        return file.screen.light(quantity, file.screen.raiseToZero(values, NIGHT_OFFSET, what), totals);
    }

    /** The short-wave, if the file has it and it could be read. */
    private Optional<double[]> watts() {
        return shortwave().value();
    }

    private static double[] inPhotons(double[] watts) {
        return Rows.map(watts, x -> Sun.PHOTONS_PER_JOULE * x);
    }
}
