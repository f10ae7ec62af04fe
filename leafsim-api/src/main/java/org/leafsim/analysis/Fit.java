package org.leafsim.analysis;

import java.util.List;
import org.leafsim.Model;
import org.leafsim.Plot;
import org.leafsim.core.fit.Fitted;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Suggestions;
import org.leafsim.core.write.ReportTable;
import org.leafsim.internal.Facade;

/**
 * The result of a {@link Calibration}. Its table has the estimates; its {@link #comparison()} has the residuals.
 *
 * @param <M> the kind of model
 */
public final class Fit<M extends Model> extends Report {
    private final M model;
    private final List<Estimate> estimates;
    private final double cost;
    private final Comparison comparison;

    Fit(Class<M> type, Fitted fitted) {
        super(fitted.runs(), fitted.warnings());
        model = type.cast(Facade.MODEL.wrap(fitted.model()));
        estimates = fitted.estimates().stream().map(Estimate::new).toList();
        cost = fitted.cost();
        comparison = new Comparison(fitted.comparison());
    }

    /** The model with the fitted values. */
    public M model() {
        return model;
    }

    /** One for each free parameter, in the order they were freed. */
    public List<Estimate> estimates() {
        return estimates;
    }

    /** The estimate of one free parameter. */
    public Estimate estimate(String key) {
        return estimates.stream()
                .filter(estimate -> estimate.keys().contains(key))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                        "free parameter",
                        key,
                        estimates.stream()
                                .flatMap(estimate -> estimate.keys().stream())
                                .toList()));
    }

    /** What was minimised: the sum of squared weighted residuals, or D. */
    public double cost() {
        return cost;
    }

    /** The fitted model beside the measurements. */
    public Comparison comparison() {
        return comparison;
    }

    /** See {@link Comparison#rSquared}. */
    public double rSquared(String key) {
        return comparison.rSquared(key);
    }

    /** See {@link Comparison#rmse}. */
    public double rmse(String key) {
        return comparison.rmse(key);
    }

    /** See {@link Comparison#residuals}. */
    public double[] residuals(String key) {
        return comparison.residuals(key);
    }

    /** The {@link #comparison()}'s plot. */
    @Override
    public Plot plot() {
        return comparison.plot();
    }

    @Override
    String heading() {
        return "Fit in " + runs() + " runs, to a cost of " + Numbers.rounded(cost, 4) + ". " + comparison + "\n";
    }

    @Override
    ReportTable table() {
        ReportTable table = new ReportTable()
                .columns("parameter", "value", "standard error", "95 % from", "95 % to", "unit", "note");
        for (Estimate one : estimates) {
            String note = ((one.atBound() ? "at a bound" : "")
                    + (one.atBound() && !one.identified() ? ", " : "")
                    + (one.identified() ? "" : "not identified"));
            table.row(
                    String.join(" = ", one.keys()),
                    one.value(),
                    one.standardError(),
                    one.lower(),
                    one.upper(),
                    one.unit(),
                    note);
        }
        return table;
    }
}
