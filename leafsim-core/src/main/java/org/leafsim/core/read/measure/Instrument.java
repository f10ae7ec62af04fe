package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    /** Seconds, as found for an LI-6400. */
    private static final double DELAY = 1.5;

    /** µmol s⁻¹. */
    private static final double USUAL_FLOW = 500;

    /** µmol of air in a cm³ for each kPa, at 25 °C. */
    private static final double AIR = 1000 / (8.314 * 298.15);

    static Instrument of(Finder finder, int[] rows, double kilopascals) {
        String name =
                finder.columns.maker().is("chamber") ? finder.columns.maker().title() : "";
        if (finder.columns.maker().said("chamber", 1).isEmpty()) {
            String basis = name.isEmpty() ? "the log names no instrument" : "the volume of a " + name + " is not known";
            return new Instrument(name, 0, 0, Double.NaN, basis);
        }
        if (isDynamic(finder)) {
            return new Instrument(name, 0, DELAY, Double.NaN, "an LI-6800 in its dynamic mode has taken the lag out");
        }
        Optional<Double> flow = median(finder, "Flow", rows);
        double volume = median(finder, "αVc", rows)
                .orElse(Double.parseDouble(finder.columns.maker().said("chamber", 1)));
        double squareCentimetres =
                median(finder, finder.columns.maker().said("chamber", 2), rows).orElse(Double.NaN);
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

    /** The column of exactly this name, or else the {@link #constant}. */
    static Optional<double[]> setting(Finder finder, String name) {
        return finder.columns
                .first(found -> found.name.equals(name) && found.column.hasNumbers())
                .map(found -> found.column.numbers())
                .or(() -> constant(finder, name));
    }

    /** In each row, what a LI-COR last logged of it among the remarks: after its name, or in a workbook under that. True is 1. */
    static Optional<double[]> constant(Finder finder, String name) {
        Matcher after = Pattern.compile("(?:Const:" + name + "\t|(?i:<" + name + ">)\\W*)([-\\w.,]+)")
                .matcher("");
        TreeMap<Integer, Double> byLine = new TreeMap<>();
        int under = -1;
        for (Row row : finder.table.remarks()) {
            String first = row.first();
            boolean labelled = first.startsWith("Const") || first.startsWith("SysConst") || first.contains("<");
            boolean inline =
                    labelled && after.reset(String.join("\t", row.cells())).find();
            String text = inline ? after.group(1) : under < 0 ? "" : row.cell(under);
            if (Cells.isNumber(text) || text.equalsIgnoreCase("true")) {
                byLine.put(byLine.isEmpty() ? 0 : row.line(), Cells.isNumber(text) ? Cells.number(text, false) : 1);
            }
            under = labelled ? row.cells().indexOf(name) : -1;
        }
        return Optional.of(byLine)
                .filter(all -> !all.isEmpty())
                .map(all -> Rows.of(
                        finder.table.size(),
                        row -> all.getOrDefault(all.floorKey(finder.table.line(row)), Double.NaN)));
    }

    /** Its A is then its Adyn; a log can have that column and still report the steady-state A. */
    private static boolean isDynamic(Finder finder) {
        return setting(finder, "Adyn")
                .map(dynamic -> Arrays.equals(dynamic, setting(finder, "A").orElse(null)))
                .orElseGet(
                        () -> constant(finder, "Dyn").filter(on -> on[0] == 1).isPresent());
    }

    private static Optional<Double> median(Finder finder, String setting, int[] rows) {
        return setting(finder, setting)
                .map(all -> Rows.quantile(Rows.only(Rows.pick(all, rows), x -> x > 0), 0.5))
                .filter(Double::isFinite);
    }
}
