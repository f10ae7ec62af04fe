package org.leafsim.core.save;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.FitResult;
import org.leafsim.core.fit.ParameterEstimate;
import org.leafsim.core.fit.observed.Compared;
import org.leafsim.core.fit.observed.Series;
import org.leafsim.core.fit.problem.FreeParameter;
import org.leafsim.core.fit.uncertainty.Posterior;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.run.RunCounter;

/** A saved fit: its model, its estimates and their covariance, and each measured series beside the simulated one. */
public final class FitFile {
    private static final String KIND = "fit";

    private FitFile() {}

    public static void save(Path path, FitResult fit) {
        SavedText text = new SavedText();
        text.put("medium", fit.model().structure().medium().name());
        ModelFile.put(text, fit.model());
        text.remark("Estimates: value, standard error, and the 95 % interval; bounds, and the position between them");
        Posterior posterior = fit.posterior();
        putAll(text, "estimate", fit.estimates().size(), (key, k) -> {
            ParameterEstimate one = fit.estimates().get(k);
            FreeParameter free = posterior.free().get(k);
            text.put(key, String.join(" ", one.keys()));
            text.put(key + ".found", new double[] {one.value(), one.standardError(), one.lower(), one.upper()});
            text.put(
                    key + ".bounds",
                    new double[] {free.lower(), free.upper(), posterior.position()[k]});
            text.put(key + ".logarithmic", String.valueOf(free.logarithmic()));
            text.put(key + ".atBound", String.valueOf(one.atBound()));
            text.put(key + ".identified", String.valueOf(one.identified()));
        });
        putAll(
                text,
                "covariance",
                posterior.covariance().length,
                (key, k) -> text.put(key, posterior.covariance()[k]));
        text.put("quantile", posterior.quantile(), "");
        posterior.scatter().forEach((key, scatter) -> text.put("scatter." + key, scatter, ""));
        new TreeMap<>(fit.start()).forEach((key, value) -> text.put("start." + key, value, ""));
        text.put("cost", fit.cost(), "");
        text.put("runs", new double[] {fit.runs().total(), fit.runs().failed()});
        putTexts(text, "failure", fit.runs().reason().stream().toList());
        putTexts(text, "warning", fit.warnings());
        putTexts(text, "note", fit.notes());
        text.remark("Data");
        putComparison(text, fit.comparison());
        putAll(text, "row", fit.conditions().size(), (key, k) -> {
            text.put(key, String.join(" ", fit.conditions().get(k).keySet()));
            text.put(
                    key + ".values",
                    fit.conditions().get(k).values().stream()
                            .mapToDouble(x -> x)
                            .toArray());
        });
        text.save(path, KIND, true);
    }

    public static FitResult load(Path path) {
        return SavedText.load(path, KIND, true, text -> {
            Configuration model = ModelFile.takeValues(
                    text, SavedStructure.take(text, Optional.empty(), Medium.valueOf(text.take("medium"))));
            List<FreeParameter> free = new ArrayList<>();
            DoubleStream.Builder positions = DoubleStream.builder();
            List<ParameterEstimate> estimates = takeAll(text, "estimate", key -> {
                List<String> keys = List.of(text.take(key).split(" "));
                double[] found = text.takeNumbers(key + ".found");
                double[] bounds = text.takeNumbers(key + ".bounds");
                boolean logarithmic = text.has(key + ".logarithmic")
                        ? Boolean.parseBoolean(text.take(key + ".logarithmic"))
                        : bounds[0] > 0;
                free.add(new FreeParameter(keys, bounds[0], bounds[1], logarithmic));
                positions.add(bounds[2]);
                return new ParameterEstimate(
                        keys,
                        FreeParameter.input(model, keys.get(0)).unit(),
                        found[0],
                        found[1],
                        found[2],
                        found[3],
                        Boolean.parseBoolean(text.take(key + ".atBound")),
                        Boolean.parseBoolean(text.take(key + ".identified")));
            });
            Posterior posterior = new Posterior(
                    free,
                    positions.build().toArray(),
                    takeAll(text, "covariance", text::takeNumbers).toArray(double[][]::new),
                    text.takeNumber("quantile"),
                    takeNumbers(text, "scatter."));
            double[] runs = text.takeNumbers("runs");
            return new FitResult(
                    model,
                    takeNumbers(text, "start."),
                    estimates,
                    posterior,
                    text.takeNumber("cost"),
                    takeComparison(text),
                    takeAll(text, "row", key -> takeRow(text, key)),
                    RunCounter.of(
                            (int) runs[0],
                            (int) runs[1],
                            takeTexts(text, "failure").stream().findFirst().orElse(null)),
                    takeTexts(text, "warning"),
                    takeTexts(text, "note"));
        });
    }

    private static Map<String, Double> takeNumbers(SavedText text, String prefix) {
        Map<String, Double> numbers = new TreeMap<>();
        text.keysUnder(prefix).forEach(key -> numbers.put(key, text.takeNumber(prefix + key)));
        return numbers;
    }

    private static void putComparison(SavedText text, Compared compared) {
        putTexts(text, "data", List.of(compared.description()));
        putTexts(text, "data.note", compared.notes());
        putTexts(text, "data.warning", compared.warnings());
        putAll(text, "series", compared.series().size(), (key, k) -> {
            Series series = compared.series().get(k);
            putTexts(text, key, List.of(series.key, series.unit, series.axis.name(), series.axis.unit()));
            text.put(key + ".x", series.x);
            text.put(key + ".measured", series.measured);
            text.put(
                    key + ".light",
                    Arrays.stream(series.light)
                            .map(ppfd -> Double.isNaN(ppfd) ? 0 : ppfd)
                            .toArray());
            text.put(key + ".simulated", compared.simulated().get(k));
        });
    }

    private static Compared takeComparison(SavedText text) {
        List<double[]> simulated = new ArrayList<>();
        List<Series> series = takeAll(text, "series", key -> {
            List<String> names = takeTexts(text, key);
            simulated.add(text.takeNumbers(key + ".simulated"));
            return new Series(
                    names.get(0),
                    names.get(1),
                    new Series.Axis(names.get(2), names.get(3)),
                    text.takeNumbers(key + ".x"),
                    text.takeNumbers(key + ".measured"),
                    text.takeNumbers(key + ".light"));
        });
        return new Compared(
                series,
                simulated,
                takeTexts(text, "data").get(0),
                takeTexts(text, "data.note"),
                takeTexts(text, "data.warning"));
    }

    private static Map<String, Double> takeRow(SavedText text, String key) {
        double[] values = text.takeNumbers(key + ".values");
        Map<String, Double> row = new TreeMap<>();
        List.of(text.take(key).split(" ")).forEach(driver -> row.put(driver, values[row.size()]));
        return row;
    }

    /** In quotes and on one line, since a file's name may be among them. */
    private static void putTexts(SavedText text, String name, List<String> texts) {
        putAll(
                text,
                name,
                texts.size(),
                (key, k) -> text.put(key, '"' + texts.get(k).replaceAll("[\\p{Cc}\\p{Z}]", " ") + '"'));
    }

    private static List<String> takeTexts(SavedText text, String name) {
        return takeAll(text, name, key -> text.take(key, quoted -> quoted.substring(1, quoted.length() - 1)));
    }

    private static void putAll(SavedText text, String name, int count, ObjIntConsumer<String> put) {
        text.put(name + ".count", count, "");
        IntStream.range(0, count).forEach(k -> put.accept(name + "." + (k + 1), k));
    }

    private static <T> List<T> takeAll(SavedText text, String name, Function<String, T> take) {
        return IntStream.rangeClosed(1, (int) text.takeNumber(name + ".count"))
                .mapToObj(k -> take.apply(name + "." + k))
                .toList();
    }
}
