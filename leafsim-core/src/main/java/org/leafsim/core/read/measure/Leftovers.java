package org.leafsim.core.read.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.text.Rows;

/** The columns that were not understood, so that no driver keeps its default in silence while the file has it. */
final class Leftovers {
    /** Counters, flags, housekeeping and weather that is plainly neither light, CO2, humidity nor temperature. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(?i)1|#|.*(qc|qf|flag|obs#?)|mm|record|section|id|n|no|row|index|station|site|plant|leaf|curve|rep(licate)?|plot|batt.*|precip.*|prcp|swe|snow.*|rain.*|wd|winddir.*|evap|lat(itude)?|lon(gitude)?|elev(ation)?");

    /** The medians that a quantity's column can have, in any usual unit, and what people put in its name. */
    private record Looks(Quantity quantity, double least, double most, Pattern name) {
        Looks(Row row) {
            this(
                    Quantity.withKey(row.cell(0)),
                    Double.parseDouble(row.cell(1)),
                    Double.parseDouble(row.cell(2)),
                    Pattern.compile("(?iu)" + row.cell(3)));
        }

        boolean suggestedBy(Found found) {
            // Nothing else is in degrees Celsius.
            return (name.matcher(found.name).matches() && suit(found))
                    || (quantity == Quantity.T_LEAF && quantity.accepts(found.unit));
        }

        boolean suit(Found found) {
            Optional<Unit> unit = Units.parse(found.unit);
            if (unit.isPresent()) {
                return quantity.accepts(unit.get()) || (quantity == Quantity.DS && Quantity.VPD.accepts(unit.get()));
            }
            int stride = 1 + found.column.size() / 50;
            double median = Rows.quantile(Rows.of(50, i -> found.column.number(i * stride)), 0.5);
            return (median >= least && median <= most) || (quantity == Quantity.T_LEAF && median > 276 && median < 323);
        }
    }

    private Leftovers() {}

    /** Notes those that could be a driver, or whose names suggest what is absent. */
    static List<Absent> absent(Finder finder, List<Quantity> present) {
        List<Looks> wanted = Listing.QUANTITIES.section("looks").stream()
                .map(Looks::new)
                .filter(looks -> !present.contains(looks.quantity))
                .toList();
        List<Found> unknown = unknown(finder);
        // An instrument's many other columns are known to be something else.
        List<Found> anything = unknown.stream()
                .filter(found ->
                        !finder.format.is("instrument") && wanted.stream().noneMatch(looks -> looks.suggestedBy(found)))
                .toList();
        List<Absent> absent = new ArrayList<>();
        for (Looks looks : wanted) {
            List<Found> named = unknown.stream().filter(looks::suggestedBy).toList();
            boolean rare =
                    Set.of(Quantity.O2, Quantity.OXYGEN, Quantity.PSI_SOIL).contains(looks.quantity);
            List<String> columns = Found.headings(Stream.concat(
                            named.stream(), anything.stream().filter(found -> !rare && looks.suit(found)))
                    .toList());
            if (!columns.isEmpty() && !finder.options.ignored.contains(looks.quantity)) {
                absent.add(new Absent(looks.quantity.key, columns, !named.isEmpty()));
            }
        }
        // The air's temperature stands in for the leaf's too.
        List<Found> leafTemperatures = unknown.stream()
                .filter(found -> present.contains(Quantity.T_LEAF)
                        && !finder.has(Quantity.T_LEAF)
                        && found.name.matches("(?i)leaf.?t(emp.*|\\b.*)|t(emp\\w*)?.?leaf.*|t_?l"))
                .toList();
        if (!leafTemperatures.isEmpty()) {
            absent.add(new Absent("tLeaf", Found.headings(leafTemperatures), true));
        }
        List<String> unused = absent.stream()
                .filter(lack -> lack.likely() || lack.key().matches("ca|ds|tLeaf"))
                .flatMap(lack -> lack.columns().stream())
                .distinct()
                .toList();
        if (!unused.isEmpty()) {
            Optional<String> call =
                    absent.stream().filter(Absent::likely).map(Absent::call).findFirst();
            boolean grave =
                    absent.stream().anyMatch(lack -> lack.likely() && lack.key().matches("ca|ds|tLeaf"));
            finder.notes.add((grave ? "Warning: a driver may be missing. " : "") + "These columns were left unused: "
                    + Found.quoted(unused) + ". If one is needed, " + call.orElse("reader().column(key, name, unit)")
                    + " says so.");
        }
        return absent;
    }

    /**
     * Why rows without light cannot take the default: some column might be the light. Empty if none might.
     *
     * @param dark whether it is the weather of known days, and has no light in any row
     */
    static String unlit(Finder finder, boolean dark) {
        if (finder.options.ignored.contains(Quantity.PPFD)) {
            return "";
        }
        String advice =
                ". Name the light with Measurements.reader().column(\"ppfd\", name, unit) or column(\"shortwave\", name, unit). If there is none, ignore(\"ppfd\") takes the default.";
        List<Found> named =
                finder.named(Quantity.PPFD).isEmpty() ? finder.named(Quantity.SHORTWAVE) : finder.named(Quantity.PPFD);
        if (!named.isEmpty()) {
            return "the light in " + Found.quoted(Found.headings(named)) + " is all missing" + advice;
        }
        List<Found> suspects = unknown(finder).stream()
                .filter(found -> found.plain().contains("sunshine")
                        || Units.parse(found.unit)
                                .map(Quantity.PPFD::accepts)
                                .orElse(!found.unit.matches("(?i)m?v(olts?)?|°|deg")))
                .toList();
        if (suspects.isEmpty() && dark) {
            finder.notes.add("Warning: there is no light, so its default holds day and night" + advice);
        }
        return suspects.isEmpty()
                ? ""
                : "no light was recognised, and these columns were not understood: "
                        + Found.quoted(Found.headings(suspects)) + advice;
    }

    private static List<Found> unknown(Finder finder) {
        List<Found> known = new ArrayList<>(finder.mapped);
        Stream.of(Quantity.values()).forEach(quantity -> known.addAll(finder.named(quantity)));
        return finder.columns.all().stream()
                .filter(found -> found.column.hasNumbers()
                        && !known.contains(found)
                        && !HARMLESS.matcher(found.plain()).matches())
                .toList();
    }
}
