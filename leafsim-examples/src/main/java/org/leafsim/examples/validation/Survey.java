package org.leafsim.examples.validation;

import java.util.Objects;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.Snapshot;
import org.leafsim.analysis.InductionTimes;
import org.leafsim.data.Measurements;

/** The medians of published inductions, and leaves that are made to meet them. */
record Survey(Measurements rows) {
    static Survey of(DataFolder data, String column, String value) {
        return new Survey(Objects.requireNonNull(
                data.read("dynamics/induction_times_by_species.csv")
                        .groupBy(column)
                        .get(value),
                value));
    }

    double median(String column) {
        return Statistics.median(rows.texts(column).stream()
                .filter(text -> text.matches("[\\d.]+"))
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    Snapshot steady(Leaf leaf, String light) {
        return Simulation.of(leaf)
                .in(Environment.builder()
                        .ppfd(median(light + " light intensity"))
                        .build())
                .steadyState();
    }

    /** One step towards the published gsw before and after, and the time that it takes. */
    Leaf withStomata(Leaf leaf) {
        double opening = 60 * median("tgs90") / Math.log(10);
        return leaf.with("tauClose", leaf.get("tauClose") * opening / leaf.get("tauOpen"))
                .with("tauOpen", opening)
                .with(
                        "gs0",
                        leaf.get("gs0")
                                * median("gsw_ini")
                                / 1000
                                / steady(leaf, "Low").get("gsw"))
                .with(
                        "g1",
                        leaf.get("g1")
                                * median("gsw_max")
                                / 1000
                                / steady(leaf, "High").get("gsw"));
    }

    static double minutesTo90(Leaf leaf) {
        return InductionTimes.of(leaf, 50, 1500).t90() / 60;
    }
}
