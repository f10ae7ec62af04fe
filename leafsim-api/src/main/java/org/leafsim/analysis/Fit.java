package org.leafsim.analysis;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leafsim.Farquhar;
import org.leafsim.Leaf;
import org.leafsim.Model;
import org.leafsim.Plot;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.farquhar.FarquharTranslation;
import org.leafsim.core.fit.FitResult;
import org.leafsim.core.fit.FittedVariant;
import org.leafsim.core.fit.observed.Picture;
import org.leafsim.core.fit.uncertainty.Posterior;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.save.FitFile;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Suggestions;
import org.leafsim.core.write.ReportTable;

/**
 * The result of a {@link Calibration}. Its table has the estimates; its {@link #comparison()} has the residuals.
 *
 * @param <M> the kind of model
 */
public final class Fit<M extends Model> extends Report {
    private final Class<M> type;
    private final M model;
    private final List<Estimate> estimates;
    private final FitResult fitted;
    private final Comparison comparison;

    Fit(Class<M> type, FitResult fitted) {
        super(
                fitted.runs(),
                Stream.concat(fitted.comparison().warnings().stream(), fitted.warnings().stream())
                        .toList(),
                Stream.concat(fitted.comparison().notes().stream(), fitted.notes().stream())
                        .toList());
        model = type.cast(Cores.MODEL.wrap(fitted.model()));
        estimates = fitted.estimates().stream().map(Estimate::new).toList();
        this.fitted = fitted;
        comparison = new Comparison(fitted.comparison(), new RunCounter());
        this.type = type;
    }

    /**
     * Opens a file that {@link #save} wrote, as in {@code Fit.load(path, Leaf.class)}.
     *
     * @param <M> the kind of model
     * @throws IllegalArgumentException if the file is damaged, of another kind, or from a newer release
     * @since 0.2
     */
    public static <M extends Model> Fit<M> load(Path path, Class<M> type) {
        FitResult fitted = FitFile.load(path);
        Model model = Cores.MODEL.wrap(fitted.model());
        if (!type.isInstance(model)) {
            throw new IllegalArgumentException("Cannot load " + path + ": it holds the fit of a "
                    + model.getClass().getSimpleName() + ".");
        }
        return new Fit<>(type, fitted);
    }

    /**
     * Saves the model, the estimates with their intervals and covariance, and the residuals, as text that every later release will open. Atomic.
     *
     * @throws java.io.UncheckedIOException if the file cannot be written
     * @since 0.2
     */
    public void save(Path path) {
        FitFile.save(path, fitted);
    }

    /** The model with the fitted values. */
    public M model() {
        return model;
    }

    /** One for each free parameter, in the order they were freed. */
    public List<Estimate> estimates() {
        return new ArrayList<>(estimates);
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

    /** The misfit: the sum of the squared residuals, each over its quantity's spread; or D. */
    public double cost() {
        return fitted.cost();
    }

    /**
     * As {@link #farquhar(Farquhar)}, under the constants of plantecophys.
     *
     * @since 0.2
     */
    public Farquhar farquhar() {
        return farquhar(Farquhar.plantecophys());
    }

    /**
     * The fitted leaf's Vcmax, Jmax and TPU. After a fit to A/Ci curves they are found at the curves' own light and temperature,
     * and taken to 25 °C by these constants, as a tool for A/Ci curves would. Otherwise they are {@link Leaf#farquhar(Farquhar)}.
     *
     * @since 0.2
     */
    public Farquhar farquhar(Farquhar constants) {
        if (!(model instanceof Leaf)) {
            throw new IllegalStateException("Farquhar's terms are a leaf's, and this is the fit of a mitochondrion.");
        }
        return Cores.FARQUHAR.wrap(Cores.translating(
                () -> FarquharTranslation.ofLeaf(fitted.model(), Cores.FARQUHAR.core(constants), fitted.conditions())));
    }

    /**
     * The covariance of the {@link #estimates()}, in their order and units. It includes what only the priors say.
     *
     * @since 0.2
     */
    public double[][] covariance() {
        return fitted.posterior().covarianceOfValues();
    }

    /**
     * Models drawn from the estimates' uncertainty, within their bounds, for a Monte Carlo study of your own. Where the data
     * fix only a curved combination of parameters, these spread wider than they should; {@link #band} does not.
     *
     * @since 0.2
     */
    public List<M> samples(int count, long seed) {
        Checks.within("count", count, 1, 1e6);
        return fitted.posterior().samples(fitted.model(), count, seed).stream()
                .map(Cores.MODEL::wrap)
                .map(type::cast)
                .toList();
    }

    /**
     * One output of a simulation with the fitted values, and its 95 % band. The simulation's model may be the {@link #model()}, the one that the
     * fit started from, or a variant of either, such as one with an energy balance. What you changed in it stays.
     *
     * @throws IllegalArgumentException if that model lacks a fitted parameter
     * @since 0.2
     */
    public Band band(Simulation simulation, Duration duration, String key) {
        FittedVariant variant = new FittedVariant(fitted, Cores.MODEL.core(simulation.model()));
        RunCounter runs = new RunCounter();
        Function<Configuration, Result> run = draw -> runs.attempt(() -> simulation
                        .withModel(Cores.MODEL.wrap(variant.at(draw)))
                        .recording(key)
                        .run(duration))
                .orElseThrow();
        Result centre = run.apply(fitted.model());
        Posterior posterior = fitted.posterior();
        double[] errors = posterior.standardErrors(
                fitted.model(),
                run.andThen(result -> result.values(key)),
                Execution.allCores().workers());
        double scatter = posterior.scatter().getOrDefault(key.equals("uptake") ? "A" : key, 0.0);
        return new Band(key, centre, errors, scatter, posterior.quantile(), runs, variant);
    }

    /** The fitted model beside the measurements. */
    public Comparison comparison() {
        return comparison;
    }

    /**
     * See {@link Comparison#rSquared}.
     *
     * @deprecated Use {@code comparison().rSquared(key)}.
     */
    @Deprecated(since = "0.3")
    @SuppressWarnings("InlineMeSuggester")
    public double rSquared(String key) {
        return comparison.rSquared(key);
    }

    /** See {@link Comparison#rmse}. */
    public double rmse(String key) {
        return comparison.rmse(key);
    }

    /**
     * See {@link Comparison#residuals}.
     *
     * @deprecated Use {@code comparison().residuals(key)}.
     */
    @Deprecated(since = "0.3")
    @SuppressWarnings("InlineMeSuggester")
    public double[] residuals(String key) {
        return comparison.residuals(key);
    }

    /** The {@link #comparison()}'s plot, with the band in which 95 % of measurements should lie. */
    @Override
    public Plot plot() {
        Map<String, Double> halfWidths = new HashMap<>(fitted.posterior().scatter());
        halfWidths.replaceAll((key, scatter) -> fitted.posterior().quantile() * scatter);
        return Cores.PLOT.wrap(Picture.of(fitted.comparison(), halfWidths));
    }

    @Override
    String heading() {
        return "Fit in " + runs() + " runs, to a cost of " + Numbers.rounded(cost(), 4) + ". " + comparison.heading()
                + "\n" + comparison.summary().toString(comparison.keys().size()) + "\n";
    }

    /** Takes a number of a fit's row in a table of many. */
    @FunctionalInterface
    interface Cell {
        void put(String name, String unit, double value);
    }

    void scores(Cell cell) {
        comparison.keys().forEach(key -> cell.put("RMSE of " + key, comparison.unit(key), rmse(key)));
        if (!fitted.conditions().isEmpty()) {
            Farquhar terms = farquhar();
            cell.put("Vcmax", terms.unit("vcmax"), terms.vcmax());
            cell.put("Jmax", terms.unit("jmax"), terms.jmax());
            cell.put("TPU", terms.unit("tpu"), terms.tpu().orElse(Double.NaN));
        }
    }

    void cells(boolean intervals, Cell cell) {
        scores(cell);
        for (Estimate one : estimates) {
            String name = String.join(" = ", one.keys());
            cell.put(name, one.unit(), one.value());
            if (intervals) {
                cell.put(name + " from", one.unit(), one.lower());
                cell.put(name + " to", one.unit(), one.upper());
            }
        }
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
