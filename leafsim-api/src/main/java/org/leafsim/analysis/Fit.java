package org.leafsim.analysis;

import java.util.List;
import org.leafsim.Model;
import org.leafsim.Plot;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Suggestions;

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

    Fit(M model, List<Estimate> estimates, double cost, Comparison comparison, Runs runs, List<String> warnings) {
        super(runs, warnings);
        this.model = model;
        this.estimates = List.copyOf(estimates);
        this.cost = cost;
        this.comparison = comparison;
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
    Grid table() {
        Grid grid = new Grid().columns("parameter", "value", "standard error", "95 % from", "95 % to", "unit", "note");
        for (Estimate one : estimates) {
            String note = ((one.atBound() ? "at a bound" : "")
                    + (one.atBound() && !one.identified() ? ", " : "")
                    + (one.identified() ? "" : "not identified"));
            grid.row(
                    String.join(" = ", one.keys()),
                    one.value(),
                    one.standardError(),
                    one.lower(),
                    one.upper(),
                    one.unit(),
                    note);
        }
        return grid;
    }
}
