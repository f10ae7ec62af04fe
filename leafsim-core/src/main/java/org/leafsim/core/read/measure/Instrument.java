package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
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

    public static Instrument of(Columns log, int[] rows, double kilopascals) {
        Settings settings = new Settings(log);
        String name = log.maker().is("chamber") ? log.maker().title() : "";
        if (log.maker().said("chamber", 1).isEmpty()) {
            String basis = name.isEmpty() ? "the log names no instrument" : "the volume of a " + name + " is not known";
            return new Instrument(name, 0, 0, Double.NaN, basis);
        }
        if (isDynamic(settings)) {
            return new Instrument(name, 0, DELAY, Double.NaN, "an LI-6800 in its dynamic mode has taken the lag out");
        }
        Optional<Double> flow = median(settings, "Flow", rows);
        double volume = median(settings, "αVc", rows)
                .orElse(Double.parseDouble(log.maker().said("chamber", 1)));
        double squareCentimetres =
                median(settings, log.maker().said("chamber", 2), rows).orElse(Double.NaN);
        return new Instrument(
                name,
                volume * kilopascals * AIR / flow.orElse(USUAL_FLOW),
                DELAY,
                flow.orElse(Double.NaN) / 100 / squareCentimetres,
                "an " + name + " with " + Numbers.rounded(volume, 3) + " cm³ at "
                        + (flow.isPresent() ? "" : "an assumed ") + Numbers.rounded(flow.orElse(USUAL_FLOW), 3)
                        + " µmol s⁻¹");
    }

    /** The CO2 of the air that enters the chamber, where the log has it. */
    public static Optional<double[]> inletCo2(Columns log) {
        Settings settings = new Settings(log);
        return settings.of("CO2R").or(() -> settings.of("CO2_r"));
    }

    public Instrument with(double otherLag, double otherDelay) {
        return new Instrument(name, otherLag, otherDelay, flowPerArea, GIVEN);
    }

    public boolean isGiven() {
        return basis.equals(GIVEN);
    }

    /** Its A is then its Adyn; a log can have that column and still report the steady-state A. */
    private static boolean isDynamic(Settings settings) {
        return settings.of("Adyn")
                .map(dynamic -> Arrays.equals(dynamic, settings.of("A").orElse(null)))
                .orElseGet(
                        () -> settings.constant("Dyn").filter(on -> on[0] == 1).isPresent());
    }

    private static Optional<Double> median(Settings settings, String setting, int[] rows) {
        return settings.of(setting)
                .map(all -> Rows.quantile(Rows.only(Rows.pick(all, rows), x -> x > 0), 0.5))
                .filter(Double::isFinite);
    }
}
