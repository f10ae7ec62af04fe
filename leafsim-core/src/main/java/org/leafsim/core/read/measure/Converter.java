package org.leafsim.core.read.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Sun;

/** Turns the column that stands for a quantity into that quantity's own unit, and refuses where the unit cannot be told. */
final class Converter {

    /** The share of a column's values that lie under its "larger" ones, which stand for its size. */
    private static final double LARGE = 0.95;

    private static final Pattern LAST_BRACKETS = Pattern.compile(".*\\(([^()]*)\\)\\s*");

    private final Finder finder;
    private final Set<String> notes;
    private final double interval;
    private final double brightest;
    private final Map<Quantity, Unit> units = new EnumMap<>(Quantity.class);
    private final Map<Quantity, double[]> done = new EnumMap<>(Quantity.class);

    /**
     * @param interval the usual time from one row to the next, s; NaN if there is none
     * @param brightest the most sunlight that any of the file's days can have, MJ m⁻²
     */
    Converter(Finder finder, Set<String> notes, double interval, double brightest) {
        this.finder = finder;
        this.notes = notes;
        this.interval = interval;
        this.brightest = brightest;
    }

    /** For quantities other than light. */
    Converter(Finder finder, Set<String> notes) {
        this(finder, notes, Double.NaN, Double.NaN);
    }

    Optional<double[]> read(Quantity quantity) {
        return finder.find(quantity)
                .map(found -> done.computeIfAbsent(quantity, key -> read(quantity, found))
                        .clone());
    }

    double[] read(Quantity quantity, Found found) {
        return convert(quantity, found, unit(quantity, found, large -> likelyUnit(quantity, found, large)));
    }

    /** The unit that the file had, once a quantity has been {@link #read}. */
    Optional<Unit> unitOf(Quantity quantity) {
        return Optional.ofNullable(units.get(quantity));
    }

    /** As its heading or the column beside it has it, or a remark about it. */
    String statedUnit(Quantity quantity, Found found) {
        if (!found.unit.isEmpty() || finder.format.is("no-units-in-remarks")) {
            return found.unit;
        }
        return finder.table.remarks().stream()
                .limit(1000)
                .filter(row -> Stream.of(row.first(), row.first().replaceFirst("(?s)(?<=.)[\\s:].*", ""))
                        .anyMatch(start -> ColumnName.plain(start).equals(found.plain())))
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> Stream.of(
                        cell,
                        cell.length() > 200 ? "" : LAST_BRACKETS.matcher(cell).replaceFirst("$1")))
                .filter(quantity::accepts)
                .findFirst()
                .orElse("");
    }

    /** The unit as stated, by convention, or judged from the size of the larger values. */
    Unit unit(Quantity quantity, Found found, DoubleFunction<Optional<Unit>> judge) {
        String stated = statedUnit(quantity, found);
        Optional<Unit> unit = stated.isEmpty() ? convention(quantity, found) : Units.parse(stated);
        if (stated.isEmpty()
                && unit.filter(Unit::isTenth).isPresent()
                && Arrays.stream(finder.numbers(found)).anyMatch(x -> Math.abs(x % 1) > 0)) {
            throw found.unsettled(
                    quantity, "is in whole tenths in such files, but has decimals, so it may have been converted");
        }
        if (found.unitIsSuffix || (stated.isEmpty() && unit.isEmpty())) {
            double uncoded = Rows.quantile(Rows.only(finder.numbers(found), x -> !Quantity.CODES.contains(x)), LARGE);
            double large = Double.isNaN(uncoded) ? Rows.quantile(finder.numbers(found), 1) : uncoded;
            if (unit.equals(Optional.of(Units.FAHRENHEIT)) && large < 45) {
                throw found.unsettled(quantity, "may be in °F, or gap-filled and in °C");
            }
            if (unit.isEmpty()
                    || unit.flatMap(quantity::converter)
                            .filter(to -> !quantity.isPlausible(to.applyAsDouble(large)))
                            .isPresent()) {
                String problem = unit.isPresent() ? "cannot be in " + stated : "has no unit";
                unit = judge.apply(large);
                Unit judged = unit.orElseThrow(() -> found.unsettled(
                        quantity,
                        problem + ", and its values (about " + Numbers.rounded(large, 3) + ") do not show one"));
                notes.add("\"" + found.name + "\" " + problem + ", and was taken to be in " + judged.symbol + ".");
            }
        }
        return unit.filter(quantity::accepts)
                .orElseThrow(() -> found.unsettled(
                        quantity, "is in \"" + stated + "\", which is no known unit of " + quantity.key));
    }

    double[] convert(Quantity quantity, Found found, Unit unit) {
        units.put(quantity, unit);
        boolean total = quantity.isTotal(unit);
        if (total && !(interval > 0)) {
            throw found.unsettled(
                    quantity, "is a total in " + unit.symbol + ", and the file has no times to tell over how long");
        }
        noteChoice(quantity, found, unit);
        DoubleUnaryOperator conversion =
                quantity.converter(total ? unit.per(interval) : unit).orElseThrow();
        Set<Double> codes = new TreeSet<>();
        double[] values = Rows.map(finder.numbers(found), written -> {
            double converted = conversion.applyAsDouble(written);
            if (quantity.isCode(written) || (!quantity.isPossible(converted) && Quantity.CODES.contains(written))) {
                codes.add(written);
                return Double.NaN;
            }
            return converted;
        });
        codes.forEach(code ->
                notes.add("In \"" + found.name + "\", " + Numbers.exact(code) + " stands for a missing value."));
        // In a short column a wild row would be among the larger.
        double large =
                unit.equals(quantity.unit) ? Double.NaN : Rows.quantile(values, values.length < 40 ? 0.5 : LARGE);
        if (!Double.isNaN(large) && !quantity.isPlausible(large)) {
            String unless =
                    ", unless these are totals that accumulate; then take each row's difference from the one before";
            String result = quantity.key + " " + Numbers.rounded(large, 3) + " " + quantity.unit.symbol;
            throw found.unsettled(
                    quantity,
                    "in " + unit.symbol + " would make " + result + ", which cannot be" + (total ? unless : ""));
        }
        return values;
    }

    /** The unit that a column has in this format, where the file itself gives none. */
    private Optional<Unit> convention(Quantity quantity, Found found) {
        for (Names.Meaning meaning : Names.of(found.parts, finder.format)) {
            if (meaning.quantity() == quantity && !meaning.unit().isEmpty()) {
                return Units.parse(meaning.unit());
            }
        }
        return Stream.concat(finder.format.all("unit").stream(), Format.TABLE.all("unit").stream())
                .filter(row -> row.words(1).contains(quantity.key)
                        && (row.cell(3).isEmpty() || found.plain().matches(row.cell(3))))
                .findFirst()
                .map(row -> Units.parse(row.cell(2)).orElse(quantity.unit));
    }

    private Optional<Unit> likelyUnit(Quantity quantity, Found found, double large) {
        boolean daily = Times.isDay(interval);
        if (quantity.unit.equals(Units.WATT) && daily) {
            // Any less, and someone has made totals of it.
            if (finder.format.is("daylight-means") && large >= BareUnits.MOST_MEGAJOULES) {
                return Optional.of(Units.WATT);
            }
            // Crop models' own names are in MJ. Under any other, values that could be kWh may be.
            boolean megajoules = found.parts.word().matches("srad|radn") || 3.6 * large > 0.85 * brightest;
            if (!megajoules && large > 0 && large < BareUnits.MOST_MEGAJOULES) {
                throw found.unsettled(quantity, "has no unit, and may be in \"MJ m-2 d-1\" or in \"kWh m-2 d-1\"");
            }
            return BareUnits.ofDailyRadiation(large, megajoules && finder.has(Quantity.T_MAX));
        }
        // Over a whole day, the sun gives more than this in the usual units.
        boolean unusual = quantity == Quantity.SHORTWAVE
                ? (large > 0 && large < 5 && interval * finder.table.size() >= Sun.DAY) || !quantity.isPossible(large)
                : quantity == Quantity.PPFD && daily && large < 75;
        return unusual ? Optional.empty() : BareUnits.of(quantity, large);
    }

    private void noteChoice(Quantity quantity, Found found, Unit unit) {
        boolean same = unit.equals(quantity.unit);
        if (!same || !found.name.equalsIgnoreCase(quantity.key)) {
            boolean energy = quantity == Quantity.PPFD && Quantity.SHORTWAVE.accepts(unit);
            notes.add(quantity.key + " is \"" + found.name + "\"" + (same ? "" : ", converted from " + unit.symbol)
                    + (quantity.isTotal(unit) ? " in each " + Numbers.brief(interval) + " s" : "")
                    + (energy ? " of PAR at 4.6 µmol J⁻¹." : "."));
        }
        List<Found> others = new ArrayList<>(finder.candidates(quantity));
        others.remove(found);
        if (finder.candidates(quantity).size() > 1
                && !finder.format.is("instrument")
                && quantity != Quantity.TIME
                && quantity != Quantity.OXYGEN) {
            notes.add("For " + quantity.key + ", \"" + found.heading() + "\" was chosen, and "
                    + Found.quoted(Found.headings(others))
                    + " passed over; reader().column(...) chooses another.");
        }
    }
}
