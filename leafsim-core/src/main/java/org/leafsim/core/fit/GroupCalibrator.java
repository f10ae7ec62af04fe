package org.leafsim.core.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.observed.Compared;
import org.leafsim.core.fit.observed.Target;
import org.leafsim.core.fit.problem.FreeParameter;
import org.leafsim.core.host.Workers;
import org.leafsim.core.run.RunCounter;

/** Many searches at once. */
public final class GroupCalibrator {
    /** The fits by label, and what went wrong with any that is missing. */
    public record Each(Map<String, FitResult> fits, List<String> failures, RunCounter runs) {}

    /** One group beside a model that was fitted to the others, and beside the same for a leaf that acclimates instantly. */
    public record Fold(String label, Compared dynamic, Compared instant, List<String> warnings) {}

    private final Configuration model;
    private final List<FreeParameter> free;
    private final SearchOptions search;
    private final Workers workers;

    public GroupCalibrator(Configuration model, List<FreeParameter> free, SearchOptions search, Workers workers) {
        this.model = model;
        this.free = free;
        this.search = search;
        this.workers = workers;
    }

    /** One model for all the data. */
    public FitResult pooled(List<DataGroup> groups) {
        return pooled(groups, workers);
    }

    /** A model for each group. One that cannot be simulated spares the rest, unless they share parameters. */
    public Each each(List<DataGroup> groups, Set<String> shared) {
        Map<String, FitResult> fits = new LinkedHashMap<>();
        List<String> failures = new ArrayList<>();
        if (!shared.isEmpty()) {
            List<FitResult> together = new Calibrator(model, groups, free, shared, search, workers).run();
            together.forEach(fit -> fits.put(groups.get(fits.size()).label(), fit));
            return new Each(fits, failures, together.get(0).runs());
        }
        Map<Integer, String> reasons = new ConcurrentHashMap<>();
        List<Optional<FitResult>> found = workers.map("fits", groups.size(), i -> {
            try {
                return Optional.of(pooled(List.of(groups.get(i)), workers.quiet()));
            } catch (CancellationException interrupted) {
                throw interrupted;
            } catch (IllegalStateException failed) {
                reasons.put(i, groups.get(i).label() + " could not be fitted. " + failed.getMessage());
                return Optional.empty();
            }
        });
        IntStream.range(0, groups.size())
                .forEach(i -> found.get(i)
                        .ifPresentOrElse(
                                fit -> fits.put(groups.get(i).label(), fit), () -> failures.add(reasons.get(i))));
        if (fits.isEmpty()) {
            throw new IllegalStateException(failures.get(0));
        }
        RunCounter runs = new RunCounter();
        fits.values().forEach(fit -> runs.add(fit.runs()));
        return new Each(fits, failures, runs);
    }

    /** Leaves each group out in turn. The rival is fitted by itself, to the same data. */
    public List<Fold> folds(List<DataGroup> groups, RunCounter runs) {
        return workers.map("folds", groups.size(), left -> {
            List<DataGroup> rest = new ArrayList<>(groups);
            DataGroup out = rest.remove(left);
            FitResult dynamic = pooled(rest, workers.quiet());
            boolean differs = DataGroup.targetsOf(rest).stream().anyMatch(Target::dynamic);
            FitResult instant =
                    differs ? pooled(rest.stream().map(DataGroup::instant).toList(), workers.quiet()) : dynamic;
            runs.add(dynamic.runs());
            runs.add(differs ? instant.runs() : new RunCounter());
            Compared predicted = predict(dynamic, out, runs);
            // The rest are pooled on purpose, so of their fit only a search that fell short is worth a warning.
            Stream<String> unfinished = dynamic.warnings().stream()
                    .filter(warning -> warning.startsWith(ResultBuilder.SEARCH))
                    .map(warning -> "Without " + out.label() + ": " + warning);
            return new Fold(
                    out.label(),
                    predicted,
                    predict(instant, out.instant(), runs),
                    Stream.concat(predicted.warnings().stream(), unfinished).toList());
        });
    }

    private FitResult pooled(List<DataGroup> groups, Workers on) {
        return new Calibrator(
                        model, List.of(new DataGroup("", DataGroup.targetsOf(groups))), free, Set.of(), search, on)
                .run()
                .get(0);
    }

    /** Through the chamber as it was fitted, if it was. */
    private static Compared predict(FitResult fit, DataGroup group, RunCounter runs) {
        Map<String, Double> values = new HashMap<>(fit.model().values());
        fit.estimates().forEach(estimate -> estimate.keys().forEach(key -> values.put(key, estimate.value())));
        return Compared.of(values, group.targets(), runs);
    }
}
