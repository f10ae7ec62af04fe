package org.leafsim.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leafsim.core.study.Replicates.Interval;
import org.leafsim.core.text.Suggestions;
import org.leafsim.core.write.ReportTable;
import org.leafsim.core.write.plot.Figure;
import org.leafsim.core.write.plot.Figure.Style;
import org.leafsim.core.write.plot.Points;
import org.leafsim.core.write.plot.Sketch;
import org.leafsim.core.write.plot.Sketch.Entry;

/** Plants in groups, compared figure by figure with the first group. Immutable. */
public final class Population {
    private final Map<String, Map<String, Plant>> groups = new LinkedHashMap<>();
    private final Map<String, String> units = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>(
            List.of(
                    "The plant is the replicate. Intervals are 95 %, each by itself: among"
                            + " many figures, some will differ by chance. A figure with values on both sides of zero has a difference and no ratio."));

    /** @param groupOf by the plants' labels, in the groups' order */
    public Population(Map<String, Plant> plants, Map<String, String> groupOf) {
        groupOf.forEach((label, group) -> {
            if (plants.containsKey(label)) {
                groups.computeIfAbsent(group, key -> new LinkedHashMap<>()).put(label, plants.get(label));
            }
        });
        if (groups.isEmpty()) {
            throw new IllegalArgumentException("No plant has a group: the plants are " + plants.keySet()
                    + ", and groups are given for " + groupOf.keySet() + ".");
        }
        warn(plants.keySet().stream().filter(label -> !groupOf.containsKey(label)), "left out, for want of a group.");
        warn(
                groupOf.keySet().stream().filter(label -> !plants.containsKey(label)),
                "in a group, but not among the plants.");
        all().forEach(plant -> plant.getValue().figures().forEach((figure, value) -> {
            if (Double.isFinite(value.value())) {
                units.putIfAbsent(figure, value.unit());
            }
        }));
        leaveOutWhatAllShare();
        warnOfDoubts();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> figures() {
        return List.copyOf(units.keySet());
    }

    public String heading() {
        return String.join(
                ", ",
                groups.keySet().stream()
                        .map(group -> group + " (" + plantsOf(group).size() + ")")
                        .toList());
    }

    public Replicates replicates(String figure, String group) {
        unit(figure);
        return new Replicates(plantsOf(group).values().stream()
                .mapToDouble(plant -> value(plant, figure))
                .toArray());
    }

    /** A row for each figure and group. */
    public ReportTable table(boolean differences) {
        ReportTable table = new ReportTable()
                .columns(
                        "figure",
                        "unit",
                        "group",
                        "plants",
                        "mean",
                        "meanFrom",
                        "meanTo",
                        "against",
                        "ratio",
                        "ratioFrom",
                        "ratioTo");
        if (differences) {
            table.columns("difference", "differenceFrom", "differenceTo");
        }
        String first = groups.keySet().iterator().next();
        units.forEach((figure, unit) -> groups.keySet().forEach(group -> {
            Replicates own = replicates(figure, group);
            Replicates reference = replicates(figure, first);
            boolean compared = !group.equals(first);
            List<Object> cells = new ArrayList<>(List.of(figure, unit, group, own.count()));
            cells.addAll(cells(own.mean()));
            cells.add(compared ? first : "");
            cells.addAll(cells(compared ? own.over(reference) : Interval.NONE));
            cells.addAll(differences ? cells(compared ? own.minus(reference) : Interval.NONE) : List.of());
            table.row(cells.toArray());
        }));
        return table;
    }

    /** A row for each plant. */
    public ReportTable plants() {
        ReportTable table = new ReportTable().columns("plant", "group");
        units.forEach(table::column);
        groups.forEach((group, plants) -> plants.forEach((label, plant) -> table.row(Stream.<Object>concat(
                        Stream.of(label, group), units.keySet().stream().map(figure -> value(plant, figure)))
                .toArray())));
        return table;
    }

    /** A panel for each figure: the plants as points, beside their mean and its interval. */
    public Sketch sketch(List<String> figures) {
        List<String> names = List.copyOf(groups.keySet());
        Sketch sketch = Sketch.against("", "", names)
                .in(new Figure.Frame(Math.min(2000, 380 + 110 * names.size()), 60 + 170 * figures.size(), List.of()));
        for (String figure : figures) {
            boolean named = figure.equals(figures.get(0));
            for (int x = 0; x < names.size(); x++) {
                Replicates own = replicates(figure, names.get(x));
                double[] places = new double[own.count()];
                double left = x - 0.25;
                Arrays.setAll(places, i -> left + 0.3 * (i + 0.5) / places.length);
                Interval mean = own.mean();
                double bar = x + 0.2;
                sketch = sketch.with(new Entry(
                                figure,
                                "",
                                named ? "plant" : "",
                                unit(figure),
                                figure,
                                Style.POINTS,
                                new Points(places, own.values())))
                        .with(new Entry(
                                figure,
                                "mean",
                                named ? "mean, 95 % interval" : "",
                                unit(figure),
                                figure,
                                Style.LINE,
                                new Points(new double[] {bar - 0.07, bar + 0.07, bar, bar, bar}, new double[] {
                                    mean.value(), mean.value(), mean.value(), mean.from(), mean.to()
                                })));
            }
        }
        return sketch;
    }

    /** As a parameter that was fitted to all plants at once. */
    private void leaveOutWhatAllShare() {
        List<String> shared = units.keySet().stream()
                .filter(figure -> all().count() > 1
                        && all().mapToDouble(plant -> value(plant.getValue(), figure))
                                        .distinct()
                                        .count()
                                == 1)
                .toList();
        shared.forEach(units::remove);
        if (!shared.isEmpty()) {
            notes.add("The same in every plant, and left out: " + String.join(", ", shared) + ".");
        }
    }

    private void warnOfDoubts() {
        groups.forEach((group, plants) -> {
            if (plants.size() == 1) {
                warnings.add(group + " has one plant, and so no intervals.");
            }
        });
        Plant first = all().findFirst().orElseThrow().getValue();
        all().filter(plant -> !plant.getValue().wasTreatedLike(first))
                .forEach(plant -> warnings.add(plant.getKey() + ": its step is of "
                        + plant.getValue().treatment() + ", and the first plant's of " + first.treatment()
                        + ". That alone can make them differ."));
        all().flatMap(plant -> plant.getValue().doubts().stream())
                .distinct()
                .forEach(doubt -> warn(
                        all().filter(plant -> plant.getValue().doubts().contains(doubt))
                                .map(Map.Entry::getKey),
                        doubt));
        units.keySet()
                .forEach(figure -> warn(
                        all().filter(plant -> !Double.isFinite(value(plant.getValue(), figure)))
                                .map(Map.Entry::getKey),
                        "no " + figure + ", so its means are of the other plants."));
    }

    private void warn(Stream<String> labels, String text) {
        List<String> named = labels.toList();
        if (!named.isEmpty()) {
            boolean every = named.size() > 1
                    && named.equals(all().map(Map.Entry::getKey).toList());
            warnings.add((every ? "All" : String.join(", ", named)) + ": " + text);
        }
    }

    private Stream<Map.Entry<String, Plant>> all() {
        return groups.values().stream().flatMap(plants -> plants.entrySet().stream());
    }

    private Map<String, Plant> plantsOf(String group) {
        Map<String, Plant> plants = groups.get(group);
        if (plants == null) {
            throw Suggestions.unknown("group", group, groups.keySet());
        }
        return plants;
    }

    private String unit(String figure) {
        String unit = units.get(figure);
        if (unit == null) {
            throw Suggestions.unknown("figure", figure, units.keySet());
        }
        return unit;
    }

    private static double value(Plant plant, String figure) {
        Plant.Value found = plant.figures().get(figure);
        return found == null ? Double.NaN : found.value();
    }

    private static List<Double> cells(Interval interval) {
        return List.of(interval.value(), interval.from(), interval.to());
    }
}
