package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.leafsim.core.text.Lines;
import org.leafsim.core.text.Rows;
import org.leafsim.core.weather.Gate;
import org.leafsim.core.weather.Gate.Fault;
import org.leafsim.core.weather.Sun;

/**
 * Puts a file's columns through the {@link Gate}: a few impossible rows become missing, and many refuse the column.
 *
 * @param times those of weather; a chamber's light may be any at any hour
 */
record Screen(Finder finder, Site site, Optional<Times> times) {
    static final String NOTE = "Set aside as ";

    /** Fewer days than this may all have a dew point of 0 °C. */
    private static final int FEWEST = 12;

    /** Changes the arrays. In a leaf's log all that was measured in a wild row goes, since one follows from another. */
    static void setWildAside(Finder finder, Map<Quantity, double[]> quantities, boolean together) {
        Map<Quantity, Fault> faults = new LinkedHashMap<>();
        quantities.forEach(
                (quantity, values) -> Gate.wild(quantity.key, values).ifPresent(fault -> faults.put(quantity, fault)));
        faults.forEach((wild, fault) -> {
            note(finder, "wild: " + wild.key, fault);
            quantities.forEach((quantity, values) -> Arrays.stream(fault.rows())
                    .filter(row -> together || quantity == wild)
                    .forEach(row -> values[row] = Double.NaN));
        });
    }

    /** Changes the array. A file of ours holds what a model computed, and passes. */
    double[] pass(Quantity quantity, double[] values, Optional<Fault> found) {
        Fault fault = found.orElse(null);
        if (fault == null || finder.format.isOwn()) {
            return values;
        }
        if (fault.general()) {
            boolean sun = (quantity == Quantity.PPFD || quantity == Quantity.SHORTWAVE)
                    && site.isSunlit()
                    && times.filter(site::places).isPresent();
            String problem = "is impossible in " + fault.rows().length + " of " + values.length + " rows. On line "
                    + finder.table.line(fault.rows()[0]) + ": " + fault.example() + ". The likely cause is "
                    + fault.cause()
                    + (sun
                            ? ". The reader's latitude(...) and longitude(...) place the sun, and lamps() lifts its limit"
                            : "");
            throw finder.find(quantity)
                    .or(() -> finder.find(Quantity.BEAM))
                    .orElseThrow()
                    .unsettled(quantity, problem);
        }
        note(finder, "impossible: " + quantity.key, fault);
        Arrays.stream(fault.rows()).forEach(row -> values[row] = Double.NaN);
        return values;
    }

    /** Photons or short-wave radiation, in its own unit. */
    double[] light(Quantity quantity, double[] values, boolean totals) {
        if (times.isEmpty()) {
            return values;
        }
        Times rows = times.get();
        pass(quantity, values, totals ? Gate.accumulating(values, rows.interval()) : Optional.empty());
        if (!site.isSunlit() || !site.places(rows)) {
            return values;
        }
        Sun sun = site.sun(rows, "");
        double[] starts = rows.starts();
        if (rows.daily()) {
            pass(quantity, values, Gate.dailyLight(watts(quantity, values), starts, sun));
            return pass(quantity, values, Gate.darkDays(values, starts, sun));
        }
        DoubleUnaryOperator highest =
                Gate.highestSun(sun, site.longitude(), site.daylight(rows), starts.length, rows.interval());
        pass(quantity, values, Gate.light(watts(quantity, values), starts, highest));
        return pass(quantity, values, Gate.lightOfDays(watts(quantity, values), starts, rows.interval(), sun));
    }

    /** It cannot be told which of two sensors has failed, so nothing is set aside. */
    void compare(double[] ppfd, Supplier<Optional<double[]>> shortwave) {
        times.filter(rows -> site.isSunlit())
                .flatMap(rows -> shortwave.get().map(watts -> Gate.daysOfDisagreement(ppfd, watts, rows.starts())))
                .filter(days -> days.length > 0)
                .ifPresent(days -> finder.notes.add("Warning: on the days from " + lines(finder, days)
                        + ", ppfd is far from what the short-wave gives on the others, so one"
                        + " of them has failed. ppfd is used as it is; where its cells are empty, the short-wave is."));
    }

    /** Programs that write daily files fill a column that they lack with zeros. */
    boolean isBlank(Quantity quantity, double[] values) {
        boolean blank = times.filter(Times::daily).isPresent()
                && Rows.quantile(values, 0) == 0
                && Rows.quantile(values, 1) == 0
                && (quantity != Quantity.DEW_POINT || values.length >= FEWEST);
        if (blank) {
            finder.notes.add("The column of " + quantity.key + " has only zeros, and was left out.");
        }
        return blank;
    }

    /** For a sensor's offset, which goes no lower than this. */
    double[] raiseToZero(double[] values, double lowest, String what) {
        long count = Arrays.stream(values).filter(x -> x < 0 && x >= lowest).count();
        if (count > 0) {
            finder.notes.add(count + " slightly negative values of " + what + " were raised to 0.");
        }
        return Rows.map(values, x -> x <= 0 && x >= lowest ? 0 : x);
    }

    private static double[] watts(Quantity quantity, double[] values) {
        return quantity == Quantity.PPFD ? Rows.map(values, x -> x / Sun.PHOTONS_PER_JOULE) : values;
    }

    private static void note(Finder finder, String what, Fault fault) {
        finder.notes.add(NOTE + what + " on " + lines(finder, fault.rows()) + ", such as " + fault.example()
                + ". raw(...) still has it.");
    }

    private static String lines(Finder finder, int[] rows) {
        return Lines.list(Arrays.stream(rows).mapToObj(finder.table::line).toList());
    }
}
