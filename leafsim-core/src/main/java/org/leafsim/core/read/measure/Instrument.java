package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.read.table.Row;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/**
 * The gas-exchange system that a log came from, as far as its chamber smooths what the leaf does.
 *
 * @param name empty if the log does not show one
 * @param lag the chamber's moles of air over the flow through it, s
 * @param delay from the chamber to the analyser, s
 * @param flowPerArea mol m⁻² s⁻¹; NaN if it is not known
 * @param basis where the lag and the delay come from
 */
public record Instrument(String name, double lag, double delay, double flowPerArea, String basis)
        implements Serializable {
    private static final String GIVEN = "as given";

    /** cm³. The LI-6800's is the effective volume in one log of its dynamic mode. */
    private static final double LI_6400_VOLUME = 80;

    private static final double LI_6800_VOLUME = 64;

    /** Seconds, as found for an LI-6400. */
    private static final double DELAY = 1.5;

    /** µmol s⁻¹. */
    private static final double USUAL_FLOW = 500;

    /** µmol of air in a cm³ for each kPa, at 25 °C. */
    private static final double AIR = 1000 / (8.314 * 298.15);

    static Instrument of(Finder finder, int[] rows, double kilopascals) {
        boolean newer = isLi6800(finder);
        if (!newer && !isLi6400(finder)) {
            boolean known = finder.format == Format.WALZ || finder.format == Format.CIRAS;
            return new Instrument(
                    known ? finder.format.title : "",
                    0,
                    0,
                    Double.NaN,
                    known ? "the volume of a " + finder.format.title + " is not known" : "the log names no instrument");
        }
        String name = (newer ? Format.LI_6800 : Format.LI_6400).title;
        if (newer && isDynamic(finder)) {
            return new Instrument(name, 0, DELAY, Double.NaN, "an LI-6800 in its dynamic mode has taken the lag out");
        }
        OptionalDouble flow = median(setting(finder, "Flow"), rows);
        double volume = newer ? median(setting(finder, "αVc"), rows).orElse(LI_6800_VOLUME) : LI_6400_VOLUME;
        double squareCentimetres =
                median(setting(finder, newer ? "S" : "Area"), rows).orElse(Double.NaN);
        return new Instrument(
                name,
                volume * kilopascals * AIR / flow.orElse(USUAL_FLOW),
                DELAY,
                flow.orElse(Double.NaN) / 100 / squareCentimetres,
                "an " + name + " with " + Numbers.rounded(volume, 3) + " cm³ at "
                        + (flow.isPresent() ? "" : "an assumed ") + Numbers.rounded(flow.orElse(USUAL_FLOW), 3)
                        + " µmol s⁻¹");
    }

    public Instrument with(double otherLag, double otherDelay) {
        return new Instrument(name, otherLag, otherDelay, flowPerArea, GIVEN);
    }

    boolean isGiven() {
        return basis.equals(GIVEN);
    }

    /** Also where someone has kept only a few of its columns. */
    static boolean isLi6800(Finder finder) {
        return finder.format == Format.LI_6800
                || (finder.format == Format.TABLE && has(finder, "Qin") && has(finder, "A"));
    }

    static boolean isLi6400(Finder finder) {
        return finder.format == Format.LI_6400 || (has(finder, "Photo") && has(finder, "PARi"));
    }

    /** A column of exactly this name, or else the constant that an LI-6800 writes above its rows. */
    static Optional<double[]> setting(Finder finder, String name) {
        Optional<Finder.Found> column = finder.first(
                found -> found.name().equals(name) && found.column().hasNumbers());
        if (column.isPresent()) {
            return Optional.of(column.get().column().numbers(finder.table.size()));
        }
        double value = Cells.number(constant(finder, name), false);
        return Double.isNaN(value) ? Optional.empty() : Optional.of(Rows.constant(finder.table.size(), value));
    }

    /** Empty if there is none. */
    private static String constant(Finder finder, String name) {
        String label = "Const:" + name;
        for (Row row : finder.table.remarks()) {
            if (row.first().equals(label)) {
                return row.cell(1);
            }
        }
        return "";
    }

    /** Its A is then its Adyn; a log can have that column and still report the steady-state A. */
    private static boolean isDynamic(Finder finder) {
        Optional<double[]> dynamic = setting(finder, "Adyn");
        return dynamic.isPresent()
                ? Arrays.equals(dynamic.get(), setting(finder, "A").orElse(null))
                : constant(finder, "Dyn").equalsIgnoreCase("true");
    }

    private static boolean has(Finder finder, String name) {
        return finder.first(found -> found.name().equalsIgnoreCase(name)).isPresent();
    }

    private static OptionalDouble median(Optional<double[]> column, int[] rows) {
        double median = column.isEmpty()
                ? Double.NaN
                : Rows.quantile(Rows.only(Rows.pick(column.get(), rows), x -> x > 0), 0.5);
        return Double.isNaN(median) ? OptionalDouble.empty() : OptionalDouble.of(median);
    }
}
