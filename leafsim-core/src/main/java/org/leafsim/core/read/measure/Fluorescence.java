package org.leafsim.core.read.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.leafsim.core.text.Rows;

/** What a fluorometer measured. Rows without a flash of their own are missing. */
final class Fluorescence {

    private Fluorescence() {}

    /** In weather files, ETR is the radiation above the air or a reference crop's evaporation. */
    static boolean isOfLeaf(Finder finder) {
        return finder.has(Quantity.A, Quantity.GSW, Quantity.PHI_PS2, Quantity.NPQ)
                || finder.find(Quantity.ETR)
                        .filter(found -> finder.isMapped(Quantity.ETR)
                                || found.unit.contains("mol")
                                || (found.unit.isEmpty() && found.name.equals("etr")))
                        .isPresent();
    }

    /** phiPS2, npq, etr or the absorptance. Empty if no row has a measurement. */
    static Optional<double[]> read(Finder finder, Quantity quantity) {
        return finder.find(quantity)
                .filter(found -> isOfLeaf(finder))
                .map(found -> measured(finder, quantity, found))
                .filter(values -> Rows.present(values).length > 0);
    }

    private static double[] measured(Finder finder, Quantity quantity, Found found) {
        double[] values = finder.numbers(found);
        double factor = found.unit.equals("%") ? 0.01 : 1;
        if (factor * Rows.quantile(values, 0.1) > 2 && !quantity.isPossible(2)) {
            throw found.unsettled(quantity, "is above 1, so it may be in %");
        }
        IntPredicate flashed = quantity == Quantity.ABSORPTANCE ? row -> true : flashes(finder);
        // Without a dark-adapted Fm an instrument writes an NPQ of 0 or about -1.
        double[] darkAdapted =
                quantity == Quantity.NPQ ? new Settings(finder.columns).of("Fm").orElse(null) : null;
        int before = Rows.present(values).length;
        Arrays.setAll(
                values,
                row -> flashed.test(row)
                                && (darkAdapted == null || darkAdapted[row] != 0)
                                && quantity.isPossible(factor * values[row])
                        ? factor * values[row]
                        : Double.NaN);
        int kept = Rows.present(values).length;
        if (kept > 0 && (kept < before || !found.name.equalsIgnoreCase(quantity.key))) {
            finder.notes.add(quantity.key + " is \"" + found.name + "\""
                    + (kept < before ? ", in the " + kept + " rows with a measurement of their own." : "."));
        }
        return values;
    }

    /** A LI-COR writes 0 where it has had no flash, and a gas analyser repeats each until the next. Fm′ shows a new one best. */
    private static IntPredicate flashes(Finder finder) {
        Quantity flashed = Stream.of(Quantity.PHI_PS2, Quantity.NPQ)
                .filter(finder::has)
                .findFirst()
                .orElse(Quantity.ETR);
        double[] mark = new Settings(finder.columns)
                .of("Fm'")
                .orElseGet(() -> finder.numbers(finder.find(flashed).orElseThrow()));
        String kind = finder.columns.maker().said("flashes", 1);
        if (kind.isEmpty() || kind.equals("single")) {
            return row -> kind.isEmpty() || mark[row] != 0;
        }
        boolean inherited = kind.equals("inherited") && mark.length > 1 && mark[0] == mark[1];
        return row -> mark[row] != 0 && (row == 0 ? !inherited : mark[row] != mark[row - 1]);
    }
}
