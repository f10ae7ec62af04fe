package org.leafsim.core.fit.observed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.text.Rows;

/** Finds logs of different plants among those that are fitted as one leaf: one leaf gives one answer to one protocol. */
final class Replicates {
    /** Two logs have one protocol if this share of their rows have like conditions. */
    private static final double MOST = 0.85;

    /** Their answers differ if by this share of the quantity's size, and by this many times its noise. */
    private static final double DIFFERENT = 0.05;

    private static final double NOISES = 3;

    /** One pair is enough to warn of, and a study may pool hundreds. */
    private static final int MOST_COMPARED = 12;

    /** What conditions may differ by: absolutely, and relatively. */
    private static final Map<String, List<Double>> ALIKE = Map.of(
            "ppfd",
            List.of(5.0, 0.1),
            "ca",
            List.of(15.0, 0.1),
            "tLeaf",
            List.of(2.5, 0.0),
            "o2",
            List.of(10.0, 0.0),
            "psiSoil",
            List.of(0.1, 0.1));

    private Replicates() {}

    static List<String> warnings(List<Target> targets) {
        List<Target> logs = targets.stream()
                .filter(target -> target.data().isPresent())
                .limit(MOST_COMPARED)
                .toList();
        for (int i = 0; i < logs.size(); i++) {
            for (Target other : logs.subList(i + 1, logs.size())) {
                Optional<String> difference = difference(logs.get(i), other);
                if (difference.isPresent()) {
                    return List.of("These logs are fitted as one leaf, but " + difference.get()
                            + ", as different plants do. Such a fit is not the plants' mean, and its intervals do not know how plants vary. "
                            + "Give each plant its own name in against(name, log), and call runEach().");
                }
            }
        }
        return List.of();
    }

    private static Optional<String> difference(Target one, Target other) {
        Dataset first = one.data().orElseThrow();
        Dataset second = other.data().orElseThrow();
        if (one.inTime() != other.inTime()
                || Math.min(length(one), length(other)) < MOST * Math.max(length(one), length(other))) {
            return Optional.empty();
        }
        int[] beside = one.inTime()
                ? nearest(first.seconds(), second.seconds())
                : IntStream.range(0, Math.min(first.size(), second.size())).toArray();
        boolean[] alike = new boolean[beside.length];
        Arrays.fill(alike, true);
        ALIKE.forEach((key, slack) -> {
            // Without the CO2 of the air, a curve's steps show in its ci, though less exactly.
            boolean byCi = key.equals("ca") && !(first.has(key) && second.has(key)) && !one.inTime();
            String column = byCi ? "ci" : key;
            if (first.has(column) && second.has(column)) {
                double[] ours = first.values(column);
                double[] theirs = Rows.pick(second.values(column), beside);
                IntStream.range(0, alike.length)
                        .filter(row -> Math.abs(ours[row] - theirs[row])
                                > slack.get(0) + (byCi ? 2 : 1) * slack.get(1) * Math.abs(ours[row]))
                        .forEach(row -> alike[row] = false);
            }
        });
        int[] rows = IntStream.range(0, alike.length).filter(row -> alike[row]).toArray();
        if (rows.length < MOST * alike.length) {
            return Optional.empty();
        }

        return one.series().stream()
                .map(series -> series.key)
                .filter(key -> first.has(key) && second.has(key))
                .flatMap(key -> {
                    double[] ours = Rows.pick(first.values(key), rows);
                    double[] gaps = Rows.difference(ours, Rows.pick(Rows.pick(second.values(key), beside), rows), 1);
                    int[] both = Rows.present(gaps);
                    double gap = Math.sqrt(Rows.sumOfSquares(Rows.pick(gaps, both)) / both.length);
                    double size = Math.sqrt(Rows.sumOfSquares(Rows.pick(ours, both)) / both.length);
                    return gap > DIFFERENT * size && gap > NOISES * Series.noise(Stream.of(Rows.pick(gaps, both)))
                            ? Stream.of(first.name() + " and " + second.name() + " differ by "
                                    + Math.round(100 * gap / size) + " % in " + key + " under one protocol")
                            : Stream.<String>empty();
                })
                .findFirst();
    }

    private static double length(Target log) {
        Dataset data = log.data().orElseThrow();
        return log.inTime() ? data.duration() : data.size();
    }

    /** For each of the first times that the second log reaches, its row that is next. */
    private static int[] nearest(double[] times, double[] others) {
        double last = others[others.length - 1];
        double[] shared = Arrays.stream(times).filter(time -> time <= last).toArray();
        return Arrays.stream(shared)
                .mapToInt(time -> {
                    int found = Arrays.binarySearch(others, time);
                    return found >= 0 ? found : -found - 1;
                })
                .toArray();
    }
}
