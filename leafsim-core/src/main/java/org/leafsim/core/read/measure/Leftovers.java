package org.leafsim.core.read.measure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.read.table.Column;

/** The columns that were not understood, so that no driver keeps its default in silence while the file has it. */
final class Leftovers {
    /** Counters, flags, housekeeping and weather that is plainly neither light, CO2, humidity nor temperature. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(?i)1|#|.*(qc|qf|flag|obs#?)|record|section|id|n|no|row|index|station|site|plant|leaf|curve|rep(licate)?|plot|batt.*|precip.*|rain.*|wd|winddir.*|lai|e|trmmol|evap|lat(itude)?|lon(gitude)?|elev(ation)?");

    private static final int MOST_NAMED = 12;

    private Leftovers() {}

    /** For a file without light. Throws if some column might be it. */
    static void refuseIfLightIsAmong(Finder finder) {
        List<Found> empty =
                finder.named(Quantity.PPFD).isEmpty() ? finder.named(Quantity.SHORTWAVE) : finder.named(Quantity.PPFD);
        List<Found> suspects = unknown(finder).stream()
                .filter(found -> Unit.parse(found.unit())
                        .map(Quantity.PPFD::accepts)
                        .orElse(!found.unit().matches("(?i)m?v(olts?)?|°|deg")))
                .toList();
        if (!empty.isEmpty() || !suspects.isEmpty()) {
            throw new IllegalArgumentException(
                    (empty.isEmpty()
                                    ? "no light was recognised, and these columns were not understood: "
                                            + names(suspects)
                                    : "the light in " + names(empty) + " is all missing")
                            + ". Name the light with Measurements.reader().column(\"ppfd\", name, unit) or column(\"shortwave\", name, unit). If there is none, ignore(\"ppfd\") takes the default.");
        }
    }

    /** What to say where other drivers keep their defaults. */
    static Optional<String> note(Finder finder, List<Quantity> absent) {
        Stream<Quantity> sources = absent.stream()
                .flatMap(quantity -> quantity == Quantity.DS
                        ? Stream.of(Quantity.VPD, Quantity.RH, Quantity.DEW_POINT, Quantity.VAPOUR_PRESSURE)
                        : quantity == Quantity.T_LEAF ? Stream.of(quantity, Quantity.T_AIR) : Stream.of(quantity));
        List<Found> unused = Stream.concat(
                        sources.flatMap(quantity -> finder.named(quantity).stream()), unknown(finder).stream())
                .distinct()
                .toList();
        return absent.isEmpty() || unused.isEmpty()
                ? Optional.empty()
                : Optional.of("These columns were left unused: " + names(unused)
                        + ". If one is a driver, reader().column(key, name, unit) says so.");
    }

    private static List<Found> unknown(Finder finder) {
        Set<Column> known = Stream.of(Quantity.values())
                .flatMap(quantity ->
                        Stream.concat(finder.named(quantity).stream(), finder.candidates(quantity).stream()))
                .map(Found::column)
                .collect(Collectors.toSet());
        return finder.all().stream()
                .filter(found -> found.column().hasNumbers()
                        && !known.contains(found.column())
                        && !HARMLESS.matcher(ColumnName.plain(found.name())).matches())
                .toList();
    }

    private static String names(List<Found> columns) {
        return columns.stream()
                        .limit(MOST_NAMED)
                        .map(found -> "\"" + found.column().heading() + "\"")
                        .collect(Collectors.joining(", "))
                + (columns.size() > MOST_NAMED ? " and " + (columns.size() - MOST_NAMED) + " more" : "");
    }
}
