package org.leafsim.core.read.measure;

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
import org.leafsim.core.read.measure.Finder.Found;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** Turns the column that stands for a quantity into that quantity's own unit, and refuses where the unit cannot be told. */
final class Converter {
    /** What loggers write for "no value". One counts as that only where it cannot be a measurement. */
    private static final Set<Double> CODES = Set.of(
            -99.0, -99.9, -99.99, -888.0, -888.88, -999.0, -999.9, -999.99, -8888.0, -9900.0, -32768.0, -999999.0, 99.9,
            999.0, 999.9, 6999.0, 7999.0, 9999.0, 9999.9, 32767.0, 65535.0, 99999.0, 999999.0);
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

    /** In any unit. */
    static boolean isCode(Quantity quantity, double value) {
        return value <= -99 && quantity != Quantity.PSI_SOIL && !quantity.isPossible(value) && CODES.contains(value);
    }

    Optional<double[]> read(Quantity quantity) {
        return finder.find(quantity)
                .map(found -> done.computeIfAbsent(quantity, key -> read(quantity, found))
                        .clone());
    }

    double[] read(Quantity quantity, Found found) {
        return convert(quantity, found, unit(quantity, found, large -> likelyUnit(quantity, found, large)));
    }

    /** Whether a quantity was {@link #read} in this unit. */
    boolean wasIn(Quantity quantity, Unit unit) {
        return unit.equals(units.get(quantity));
    }

    boolean isTotal(Quantity quantity) {
        Unit unit = units.get(quantity);
        return unit != null && quantity.isTotal(unit);
    }

    /** As its heading or the column beside it has it, or a remark about it. */
    String statedUnit(Quantity quantity, Found found) {
        // The comments of a DSSAT file often give the units of its source.
        if (!found.unit().isEmpty() || finder.format.isLicor() || finder.format == Format.DSSAT) {
            return found.unit();
        }
        Stream<String> remarked = finder.table.remarks().stream()
                .limit(1000)
                .filter(row -> Stream.of(row.first(), row.first().replaceFirst("(?s)(?<=.)[\\s:].*", ""))
                        .anyMatch(start -> ColumnName.plain(start).equals(ColumnName.plain(found.name()))))
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> Stream.of(
                        cell,
                        cell.length() > 200 ? "" : LAST_BRACKETS.matcher(cell).replaceFirst("$1")));
        return remarked.filter(text -> Unit.parse(text)
                        .filter(unit ->
                                quantity.accepts(unit) || (quantity == Quantity.OXYGEN && Oxygen.isTension(unit)))
                        .isPresent())
                .findFirst()
                .orElse("");
    }

    /** The unit as stated, by convention, or judged from the size of the larger values. */
    Unit unit(Quantity quantity, Found found, DoubleFunction<Optional<Unit>> judge) {
        String stated = statedUnit(quantity, found);
        Optional<Unit> unit = stated.isEmpty() ? finder.format.convention(quantity, found.name()) : Unit.parse(stated);
        if (found.unitIsSuffix() || (stated.isEmpty() && unit.isEmpty())) {
            double uncoded = Rows.quantile(Rows.only(finder.numbers(found), x -> !CODES.contains(x)), LARGE);
            double large = Double.isNaN(uncoded) ? Rows.quantile(finder.numbers(found), 1) : uncoded;
            if (unit.filter(Unit.FAHRENHEIT::equals).isPresent() && large < 45) {
                throw unsettled(quantity, found, "may be in °F, or gap-filled and in °C");
            }
            if (unit.isEmpty()
                    || unit.flatMap(quantity::converter)
                            .filter(to -> !quantity.isPlausible(to.applyAsDouble(large)))
                            .isPresent()) {
                String problem = unit.isPresent() ? "cannot be in " + stated : "has no unit";
                unit = Optional.of(judge.apply(large)
                        .orElseThrow(() -> unsettled(
                                quantity,
                                found,
                                problem + ", and its values (about " + Numbers.rounded(large, 3)
                                        + ") do not show one")));
                notes.add(
                        "\"" + found.name() + "\" " + problem + ", and was taken to be in " + unit.get().symbol + ".");
            }
        }
        if (unit.isEmpty() || !quantity.accepts(unit.get())) {
            throw unsettled(quantity, found, "is in \"" + stated + "\", which is no known unit of " + quantity.key);
        }
        return unit.get();
    }

    double[] convert(Quantity quantity, Found found, Unit unit) {
        units.put(quantity, unit);
        boolean total = quantity.isTotal(unit);
        if (total && !(interval > 0)) {
            throw unsettled(
                    quantity,
                    found,
                    "is a total in " + unit.symbol + ", and the file has no times to tell over how long");
        }
        boolean same = unit.equals(quantity.unit);
        if (!same || !found.name().equalsIgnoreCase(quantity.key)) {
            notes.add(quantity.key + " is \"" + found.name() + "\"" + (same ? "" : ", converted from " + unit.symbol)
                    + (total ? " in each " + Numbers.brief(interval) + " s" : "")
                    + (quantity == Quantity.PPFD && Quantity.SHORTWAVE.accepts(unit)
                            ? " of PAR at 4.6 µmol J⁻¹."
                            : "."));
        }
        notePassedOver(quantity, found);
        DoubleUnaryOperator conversion =
                quantity.converter(total ? unit.per(interval) : unit).orElseThrow();
        double[] values = finder.numbers(found);
        Set<Double> met = new TreeSet<>();
        for (int row = 0; row < values.length; row++) {
            double converted = conversion.applyAsDouble(values[row]);
            boolean code =
                    isCode(quantity, values[row]) || (!quantity.isPossible(converted) && CODES.contains(values[row]));
            if (code) {
                met.add(values[row]);
            }
            values[row] = code ? Double.NaN : converted;
        }
        for (double code : met) {
            notes.add("In \"" + found.name() + "\", " + Numbers.exact(code) + " stands for a missing value.");
        }
        // In a short column a wild row would be among the larger.
        double large = same ? Double.NaN : Rows.quantile(values, values.length < 40 ? 0.5 : LARGE);
        if (!Double.isNaN(large) && !quantity.isPlausible(large)) {
            throw unsettled(
                    quantity,
                    found,
                    "in " + unit.symbol + " would make " + quantity.key + " " + Numbers.rounded(large, 3) + " "
                            + quantity.unit.symbol + ", which cannot be"
                            + (total
                                    ? ", unless these are totals that accumulate; then take each row's difference from the one before"
                                    : ""));
        }
        return values;
    }

    static IllegalArgumentException unsettled(Quantity quantity, Found found, String problem) {
        String name = found.unitIsSuffix() ? found.column().heading() : found.name();
        return new IllegalArgumentException(
                "\"" + name + "\" " + problem + ". Settle it with Measurements.reader().column(\"" + quantity.key
                        + "\", \"" + name + "\", unit), or leave it out with ignore(\"" + quantity.key + "\").");
    }

    private Optional<Unit> likelyUnit(Quantity quantity, Found found, double large) {
        boolean daily = Times.isDay(interval);
        if (quantity.unit.equals(Unit.WATT) && daily) {
            // Crop models' own names are in MJ. Under any other, values that could be kWh may be.
            boolean megajoules =
                    ColumnName.of(found.name()).word().matches("srad|radn") || 3.6 * large > 0.85 * brightest;
            if (!megajoules && large > 0 && large < 42) {
                throw unsettled(quantity, found, "has no unit, and may be in \"MJ m-2 d-1\" or in \"kWh m-2 d-1\"");
            }
            return BareUnits.ofDailyRadiation(large, megajoules && finder.has(Quantity.T_MAX));
        }
        // Over a whole day, the sun gives more than this in the usual units.
        boolean dim = quantity == Quantity.SHORTWAVE
                ? large > 0 && large < 5 && interval * finder.table.size() >= Stamp.DAY
                : quantity == Quantity.PPFD && daily && large < 75;
        return dim || (quantity == Quantity.SHORTWAVE && !quantity.isPossible(large))
                ? Optional.empty()
                : BareUnits.of(quantity, large);
    }

    private void notePassedOver(Quantity quantity, Found found) {
        if (finder.candidates(quantity).size() > 1
                && !finder.format.is("instrument")
                && quantity != Quantity.TIME
                && quantity != Quantity.OXYGEN) {
            List<String> others = finder.candidates(quantity).stream()
                    .filter(other -> !other.column().equals(found.column()))
                    .map(other -> "\"" + other.column().heading() + "\"")
                    .toList();
            notes.add("For " + quantity.key + ", \"" + found.column().heading() + "\" was chosen, and "
                    + String.join(", ", others) + " passed over; reader().column(...) chooses another.");
        }
    }
}
