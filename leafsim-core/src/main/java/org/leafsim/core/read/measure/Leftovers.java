package org.leafsim.core.read.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.read.table.Column;
import org.leafsim.core.text.Rows;

/** The columns that were not understood, so that no driver keeps its default in silence while the file has it. */
final class Leftovers {
    /** Counters, flags, housekeeping and weather that is plainly neither light, CO2, humidity nor temperature. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(?i)1|#|.*(qc|qf|flag|obs#?)|record|section|id|n|no|row|index|station|site|plant|leaf|curve|rep(licate)?|plot|batt.*|precip.*|prcp|swe|snow.*|rain.*|wd|winddir.*|evap|lat(itude)?|lon(gitude)?|elev(ation)?");

    private static final int MOST_NAMED = 12;

    /** The medians that a quantity's column can have, in any usual unit, and what people put in its name. */
    private record Looks(Quantity quantity, double least, double most, Pattern name) {
        Looks(Quantity quantity, double least, double most, String name) {
            this(quantity, least, most, Pattern.compile("(?iu)" + name));
        }

        boolean suggestedBy(Finder finder, Found found) {
            return name.matcher(found.name()).matches() && suit(finder, found);
        }

        boolean suit(Finder finder, Found found) {
            Optional<Unit> unit = Unit.parse(found.unit());
            if (unit.isPresent()) {
                return quantity.accepts(unit.get()) || (quantity == Quantity.DS && Quantity.VPD.accepts(unit.get()));
            }
            double median = Rows.quantile(
                    IntStream.iterate(0, row -> row < finder.table.size(), row -> row + 1 + finder.table.size() / 50)
                            .mapToDouble(found.column()::number)
                            .toArray(),
                    0.5);
            return (median >= least && median <= most) || (quantity == Quantity.T_LEAF && median > 276 && median < 323);
        }
    }

    private static final List<Looks> WANTED = List.of(
            new Looks(
                    Quantity.A,
                    -10,
                    80,
                    "a|a[_. ].*|a(net|n|leaf|area|max|sat).*|p[sn].{0,3}|.*(photo|assim|uptake).*"),
            new Looks(Quantity.GSW, 1e-4, 2000, "g[sw].*|.*(cond|stom).*"),
            new Looks(Quantity.CI, 10, 2500, "c_?i.*|.*interc.*"),
            new Looks(Quantity.PPFD, 0, 3500, "q.*|i|.*(par|pp?fd?|light|irr|rad|sun|sol|photon).*"),
            new Looks(Quantity.CA, 20, 2500, "c_?[asr]\\b.*|c(ref|out|amb).*|.*co2.*"),
            new Looks(Quantity.DS, 0.1, 100, "d|.*(vpd|rh|hum|defic|h2o|vap|dew).*"),
            new Looks(Quantity.T_LEAF, 3, 50, "t|t_?(l|a|b|c[hu]).*|.*(temp.*|(leaf|air|block)[_. ]?t)"),
            new Looks(Quantity.O2, 1, 1000, "(?!.*co2).*(o2|oxy).*"),
            new Looks(Quantity.PSI_SOIL, -5000, 0, "(?!psii).*(psi|ψ|potential|predawn).*|[sl]?wp.*"));

    private Leftovers() {}

    /** Notes those that could be a driver, or whose names suggest what is absent. */
    static List<Absent> absent(Finder finder, Set<Quantity> present) {
        List<Looks> wanted = WANTED.stream()
                .filter(looks -> !present.contains(looks.quantity))
                .toList();
        List<Found> unknown = unknown(finder);
        // An instrument's many other columns are known to be something else.
        List<Found> anything = unknown.stream()
                .filter(found -> !finder.format.isInstrument()
                        && wanted.stream().noneMatch(looks -> looks.suggestedBy(finder, found)))
                .toList();
        List<Absent> absent = new ArrayList<>();
        for (Looks looks : wanted) {
            List<Found> named = unknown.stream()
                    .filter(found -> looks.suggestedBy(finder, found))
                    .toList();
            boolean rare = looks.quantity == Quantity.O2 || looks.quantity == Quantity.PSI_SOIL;
            List<String> columns = headings(Stream.concat(
                            named.stream(), anything.stream().filter(found -> !rare && looks.suit(finder, found)))
                    .toList());
            if (!columns.isEmpty() && !finder.options.ignored.contains(looks.quantity)) {
                absent.add(new Absent(looks.quantity.key, columns, !named.isEmpty()));
            }
        }
        // The air's temperature stands in for the leaf's too.
        List<Found> leafTemperatures = unknown.stream()
                .filter(found -> present.contains(Quantity.T_LEAF)
                        && !finder.has(Quantity.T_LEAF)
                        && found.name().matches("(?i)leaf.?t(emp.*|\\b.*)|t(emp\\w*)?.?leaf.*|t_?l"))
                .toList();
        if (!leafTemperatures.isEmpty()) {
            absent.add(new Absent("tLeaf", headings(leafTemperatures), true));
        }
        List<String> unused = absent.stream()
                .filter(lack -> lack.likely() || lack.key().matches("ca|ds|tLeaf"))
                .flatMap(lack -> lack.columns().stream())
                .distinct()
                .toList();
        if (!unused.isEmpty()) {
            finder.notes.add("These columns were left unused: " + quoted(unused) + ". If one is needed, "
                    + absent.stream()
                            .filter(Absent::likely)
                            .map(Absent::call)
                            .findFirst()
                            .orElse("reader().column(key, name, unit)")
                    + " says so.");
        }
        return absent;
    }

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
        return quoted(headings(columns));
    }

    private static List<String> headings(List<Found> columns) {
        return columns.stream().map(found -> found.column().heading()).toList();
    }

    static String quoted(List<String> headings) {
        return headings.stream().limit(MOST_NAMED).collect(Collectors.joining("\", \"", "\"", "\""))
                + (headings.size() > MOST_NAMED ? " and " + (headings.size() - MOST_NAMED) + " more" : "");
    }
}
