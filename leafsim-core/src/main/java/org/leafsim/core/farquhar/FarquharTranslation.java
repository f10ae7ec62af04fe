package org.leafsim.core.farquhar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.fit.observed.Prediction;
import org.leafsim.core.fit.observed.Series;
import org.leafsim.core.fit.observed.Target;
import org.leafsim.core.fit.observed.Targets;
import org.leafsim.core.fit.problem.Coordinate;
import org.leafsim.core.fit.problem.FreeParameter;
import org.leafsim.core.fit.problem.LeastSquares;
import org.leafsim.core.fit.problem.Prior;
import org.leafsim.core.fit.search.LevenbergMarquardt;
import org.leafsim.core.host.Workers;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.leaf.FarquharModel;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Rows;

/** From Farquhar's terms to a leaf and back, each by fitting one model's steady curves to the other's. Deterministic. */
public final class FarquharTranslation {
    /** The curves are matched at every pair of these, and where each light's limit changes. */
    private static final double[] MATCHED_CI = {100, 180, 280, 420, 650, 1000};

    private static final double[] MATCHED_LIGHT = {50, 150, 350, 650, 1100, 2000};

    /** A leaf's terms are read off an A/Ci curve in saturating light, as they are from an instrument's. */
    private static final double[] CURVE_CI = {
        50, 75, 100, 130, 160, 200, 240, 280, 330, 400, 500, 600, 700, 850, 1000, 1200, 1400
    };

    private static final double CURVE_LIGHT = 2000;

    /** µmol m⁻² s⁻¹: the misfit that weighs as much as a standard deviation of a prior. */
    private static final double TOLERATED = 0.1;

    /** µmol m⁻² s⁻¹. */
    private static final double PROMISED = 1;

    private FarquharTranslation() {}

    /** A typical leaf with these steady curves at 25 °C. */
    public static Configuration toLeaf(FarquharModel given) {
        // That limit is met exactly by a component of its own.
        FarquharModel farquhar = given.with("tpu", FarquharModel.term("tpu").standard());
        Configuration start = firstGuess(farquhar);
        List<Map<String, Double>> rows = matchedRows(farquhar);
        double[] wanted = rows.stream().mapToDouble(farquhar::assimilation).toArray();
        List<FreeParameter> free = Stream.concat(
                        Stream.of("vcMax", "lightCapacity", "s", "vRpp", "vPr", "specificity")
                                .map(key -> around(
                                        start.parameter(key), start.value(key), key.equals("specificity") ? 1.3 : 4)),
                        Stream.of(new FreeParameter(List.of("thetaJ"), 0, 0.999)))
                .toList();
        Target target = Targets.atCi(start.structure(), rows, wanted);
        Match match = match(target, free, start::value, start.values())
                .orElseThrow(() ->
                        new IllegalArgumentException("No leaf has a steady state with " + farquhar.given() + "."));
        if (match.worst > PROMISED) {
            throw new IllegalArgumentException("No typical leaf comes within " + Numbers.brief(PROMISED)
                    + " µmol m⁻² s⁻¹ of Farquhar's model with " + farquhar.given() + "; the nearest is "
                    + Numbers.rounded(match.worst, 2) + " off. Check the terms and their units.");
        }
        Configuration leaf = new Configuration(start.structure(), match.values);
        return given.given().containsKey("tpu")
                ? leaf.with(leaf.structure().adding(LeafModel.trioseLimit())).with("tpu", given.get("tpu"))
                : leaf;
    }

    /** The terms that best give a leaf's A in these conditions; with none, along an A/Ci curve at 25 °C. */
    public static FarquharModel ofLeaf(
            Configuration leaf, FarquharModel conventions, List<Map<String, Double>> conditions) {
        List<Map<String, Double>> rows = conditions.isEmpty()
                ? Arrays.stream(CURVE_CI).mapToObj(ci -> row(ci, CURVE_LIGHT)).toList()
                : conditions;
        double[] assimilation = Targets.atCi(leaf.structure(), rows, new double[rows.size()])
                .predict(leaf.values(), Prediction.NONE)
                .values()
                .get(0);
        FarquharModel constants = conventions.conventions();
        Target target = new Curves(rows, assimilation);
        // Each capacity starts just above the least that allows every row, as if it limited one.
        Map<String, Double> start = new HashMap<>(Map.of("rd", 1.0));
        List<String> capacities = List.of("vcmax", "jmax", "tpu");
        capacities.forEach(key -> start.put(
                key, leastAllowing(constants.with("rd", 1), key, capacities.indexOf(key), rows, assimilation)));
        BiFunction<Integer, Double, Optional<Match>> fit = (count, share) -> match(
                target,
                Stream.concat(
                                capacities.stream()
                                        .limit(count)
                                        .map(key -> around(
                                                FarquharModel.term(key), Objects.requireNonNull(start.get(key)), 30)),
                                Stream.of(new FreeParameter(List.of("rd"), 0, 30)))
                        .toList(),
                key -> Objects.requireNonNull(start.get(key)) * (key.equals("vcmax") ? share : 1),
                constants.given());
        Function<Integer, Match> best = count -> Stream.of(0.8, 1.0)
                .flatMap(share -> fit.apply(count, share).stream())
                .min(Comparator.comparingDouble(Match::squares))
                .orElseThrow();
        Match without = best.apply(2);
        Match with = best.apply(3);
        return new FarquharModel(with.squares < 0.8 * without.squares - TOLERATED ? with.values : without.values);
    }

    private static double leastAllowing(
            FarquharModel constants, String key, int limit, List<Map<String, Double>> rows, double[] assimilation) {
        Range range = FarquharModel.term(key).range();
        double low = range.min();
        double high = range.max();
        while (high > 1.01 * low) {
            double middle = Math.sqrt(low * high);
            FarquharModel trial = constants.with(key, middle);
            double peak = Rows.quantile(assimilation, 1);
            boolean allows = IntStream.range(0, rows.size())
                    .allMatch(i ->
                            assimilation[i] < 0.3 * peak || trial.limits(rows.get(i))[limit] > 0.97 * assimilation[i]);
            high = allows ? middle : high;
            low = allows ? low : middle;
        }
        return high;
    }

    /** The constants carry over. The factors are where the match ends for ordinary leaves, which saves most of the search. */
    private static Configuration firstGuess(FarquharModel farquhar) {
        Configuration typical = Configuration.of(Presets.typicalLeaf());
        double capacity = farquhar.get("jmax") / 200 * 1.1;
        Configuration guess = typical.with("gm", typical.parameter("gm").range().max())
                .with("alphaC", 1e4) // Farquhar's Rubisco stays active at low CO2,
                .with(
                        "alphaV",
                        typical.value("alphaV")
                                * Math.max(1, 80 / farquhar.get("vcmax"))) // and wherever light would let it limit.
                .with("kmRubp", 0.003) // With these two, one limit gives way to the other as sharply as his do.
                .with("kmAtpPi", 0.1)
                .with("kc", farquhar.get("kc") / typical.value("khCo2"))
                .with("ko", 1000 * farquhar.get("ko") / typical.value("khO2"))
                .with("specificity", 0.51 * 210_000 / farquhar.get("gammaStar"))
                .with("respiration", farquhar.get("rd"))
                .with("vcMax", 1.02 * farquhar.get("vcmax"))
                .with("lightCapacity", capacity)
                .with("s", Math.min(1, 1.5 * farquhar.get("alpha")))
                .with("thetaJ", farquhar.get("theta"))
                .with("vRpp", 0.1)
                .with("vPr", 1.1)
                .with("vCs", 0.5);

        return farquhar.given().containsKey("g1") ? guess.with("g1", farquhar.get("g1")) : guess;
    }

    private static List<Map<String, Double>> matchedRows(FarquharModel farquhar) {
        List<Map<String, Double>> rows = new ArrayList<>();
        for (double light : MATCHED_LIGHT) {
            IntFunction<Integer> limiting = ci -> {
                double[] limits = farquhar.limits(row(ci, light));
                return limits[2] < Math.min(limits[0], limits[1]) ? 2 : limits[1] < limits[0] ? 1 : 0;
            };
            DoubleStream corners = IntStream.iterate(100, ci -> ci < 1000, ci -> ci + 20)
                    .filter(ci -> !limiting.apply(ci).equals(limiting.apply(ci + 20)))
                    .mapToDouble(ci -> ci + 10);
            DoubleStream.concat(Arrays.stream(MATCHED_CI), corners)
                    .sorted()
                    .distinct()
                    .forEach(ci -> rows.add(row(ci, light)));
        }
        return rows;
    }

    private static Map<String, Double> row(double ci, double light) {
        return Map.of("ci", ci, "ppfd", light);
    }

    private static FreeParameter around(Input parameter, double value, double factor) {
        return new FreeParameter(
                List.of(parameter.key()),
                Math.max(parameter.range().min(), value / factor),
                Math.min(parameter.range().max(), value * factor));
    }

    private record Match(Map<String, Double> values, double squares, double worst) {}

    private static Optional<Match> match(
            Target target, List<FreeParameter> free, ToDoubleFunction<String> start, Map<String, Double> fixed) {
        List<Coordinate> coordinates = free.stream()
                .map(one -> new Coordinate(one, one.position(start.applyAsDouble(one.name())), List.of(0)))
                .toList();
        Prior prior = Prior.weak(coordinates, List.of());
        LeastSquares problem = new LeastSquares(
                List.of(target),
                coordinates,
                fixed,
                Map.of("A", 1 / TOLERATED),
                prior,
                Workers.uninterruptible(Runnable::run, 0),
                new RunCounter());
        return problem.at(prior.centre(), null)
                .map(first -> LevenbergMarquardt.from(problem, first, -1, cost -> 0.01 + 0.02 * cost, false)
                        .point())
                .map(point -> {
                    double[] misfit = Rows.difference(
                            point.predictions().get(0).values().get(0),
                            target.series().get(0).measured,
                            1);
                    return new Match(
                            problem.values(0, point.position()),
                            Rows.sumOfSquares(misfit),
                            Arrays.stream(misfit).map(Math::abs).max().orElseThrow());
                });
    }

    /** Farquhar's model as the one that is fitted. */
    private record Curves(List<Map<String, Double>> rows, List<Series> series) implements Target {
        Curves(List<Map<String, Double>> rows, double[] assimilation) {
            this(rows, List.of(new Series("A", "", new Series.Axis("row", ""), new double[rows.size()], assimilation)));
        }

        @Override
        public Prediction predict(Map<String, Double> values, Prediction near) {
            return new Prediction(
                    List.of(rows.stream()
                            .mapToDouble(new FarquharModel(values)::assimilation)
                            .toArray()),
                    List.of());
        }

        @Override
        public boolean inTime() {
            return false;
        }

        @Override
        public String describe() {
            return "Farquhar's model";
        }
    }
}
