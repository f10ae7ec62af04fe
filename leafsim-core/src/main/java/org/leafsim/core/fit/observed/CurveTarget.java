package org.leafsim.core.fit.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.language.Input;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.run.Rests;
import org.leafsim.core.run.Setup;
import org.leafsim.core.text.Rows;

/** Settled readings, each beside the steady state in its own conditions. Row n has the conditions of second n. */
record CurveTarget(List<Part> parts, Optional<Dataset> data, String manner, List<String> notes, List<String> warnings)
        implements Target {
    /** Some series, and the leaf that they are compared with. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
    record Part(Setup setup, int[] rows, List<Series> series) {
        /** A row that lacks one of the drivers is not compared. */
        static Part of(
                Structure leaf, Dataset data, Map<String, double[]> imposed, List<Matching.Measured> quantities) {
            double[] seconds = IntStream.range(0, data.size()).asDoubleStream().toArray();
            String along = Protocol.varies(data, "ppfd") && !Protocol.varies(data, "ca")
                    ? "ppfd"
                    : data.has("ci") ? "ci" : "ca";
            double[] x = data.has(along) ? data.values(along) : seconds.clone();
            Forcing forcing = Forcing.in(Medium.CELL);
            for (Input driver : leaf.equations().namedDrivers()) {
                String key = driver.key();
                double[] values = Optional.ofNullable(imposed.get(key))
                        .or(() -> data.condition(key))
                        .orElse(new double[0]);
                int[] present = Rows.present(values);
                if (present.length > 0) {
                    forcing = forcing.declaring(driver)
                            .with(
                                    key,
                                    new TabulatedCourse(
                                            Rows.pick(seconds, present),
                                            Rows.pick(values, present),
                                            false,
                                            Double.POSITIVE_INFINITY));
                    Arrays.setAll(x, row -> Double.isNaN(values[row]) ? Double.NaN : x[row]);
                }
            }
            Series.Axis axis = data.has(along) ? new Series.Axis(along, data.unit(along)) : new Series.Axis("row", "");
            List<Series> series = quantities.stream()
                    .flatMap(quantity -> Series.of(data, quantity, axis, x).stream())
                    .toList();
            int[] rows = series.stream()
                    .flatMapToInt(each -> Arrays.stream(each.rows))
                    .distinct()
                    .sorted()
                    .toArray();
            return new Part(Setup.of(Configuration.of(leaf), forcing), rows, series);
        }
    }

    @Override
    public List<Series> series() {
        return parts.stream().flatMap(part -> part.series.stream()).toList();
    }

    @Override
    public Prediction predict(Map<String, Double> values, Prediction near) {
        List<double[]> predicted = new ArrayList<>();
        List<double[]> stocks = new ArrayList<>();
        for (Part part : parts) {
            List<double[]> guesses = near.rests().isEmpty()
                    ? List.of()
                    : near.rests().subList(stocks.size(), stocks.size() + part.rows.length);
            Rests rests = new Rests(
                    part.setup.withValues(values),
                    Arrays.stream(part.rows).asDoubleStream().toArray(),
                    guesses);
            for (Series series : part.series) {
                predicted.add(Rows.pick(
                        rests.values(series.key),
                        Arrays.stream(series.rows)
                                .map(row -> Arrays.binarySearch(part.rows, row))
                                .toArray()));
            }
            stocks.addAll(rests.stocks());
        }
        return new Prediction(predicted, stocks);
    }

    @Override
    public List<Map<String, Double>> conditions() {
        return parts.stream()
                .filter(part -> part.setup.forcing().courses().containsKey("ci"))
                .flatMap(part -> Arrays.stream(part.rows).<Map<String, Double>>mapToObj(row -> {
                    Map<String, Double> drivers = new TreeMap<>();
                    part.setup.forcing().courses().forEach((key, course) -> drivers.put(key, course.at(row)));
                    return drivers;
                }))
                .toList();
    }

    @Override
    public double[] levels(String driver) {
        Forcing forcing = parts.get(0).setup.forcing();
        return forcing.levels(driver.equals("ca") && forcing.courses().containsKey("ci") ? "ci" : driver);
    }

    @Override
    public boolean inTime() {
        return false;
    }

    @Override
    public String describe() {
        return series().get(0).measured.length + " rows " + manner;
    }
}
