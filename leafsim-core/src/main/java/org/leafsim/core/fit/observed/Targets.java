package org.leafsim.core.fit.observed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.read.measure.Dataset;
import org.leafsim.core.run.Setup;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.text.Rows;

/** The ways to set a model beside a file of measurements. */
public final class Targets {
    /** µmol mol⁻¹. No C3 leaf gains carbon under this ci in ordinary air, however cold. */
    private static final double COMPENSATION = 12;

    private Targets() {}

    /** As a series or a curve, whichever the log's protocol shows it to be. */
    public static Target ofLeaf(Configuration leaf, Dataset data) {
        Protocol protocol = Protocol.of(data);
        return protocol.inTime()
                ? new LogTarget(leaf, data, List.of(protocol.note()))
                : curve(leaf, data, List.of(protocol.note()));
    }

    public static Target series(Configuration leaf, Dataset data) {
        return new LogTarget(leaf, data, List.of());
    }

    public static Target curve(Configuration leaf, Dataset data) {
        return curve(leaf, data, List.of());
    }

    /** A curve's A alone: at each row's measured ci, or else with the stomata held at its measured conductance. */
    public static Target assimilation(Configuration leaf, Dataset data) {
        Structure structure = InChamber.asMeasured(leaf.structure(), data);
        Optional<CurveTarget.Part> atCi = data.has("ci") ? atMeasuredCi(structure, data) : Optional.empty();
        if (atCi.isPresent()) {
            return curve(data, List.of(atCi.get()), "at their measured ci", data.setAside(), "A");
        }
        double[] gs = Arrays.stream(data.values("gsw"))
                .map(gsw -> gsw > 0 ? gsw / LeafModel.WATER_PER_CO2 : Double.NaN)
                .toArray();
        requireConditions(data);
        CurveTarget.Part part =
                CurveTarget.Part.of(InChamber.atConductance(structure), data, Map.of("gs", gs), List.of("A"));
        if (part.series().isEmpty() || Rows.present(gs).length == 0) {
            throw new IllegalArgumentException("No row has both an A and a gsw above 0.");
        }
        return curve(
                data,
                List.of(part),
                "at their measured gsw",
                concat(InChamber.notes(leaf.structure(), structure), data.setAside()),
                "A");
    }

    /** A leaf's steady A in each of these conditions, which all have the same drivers and {@code ci} among them. */
    public static Target atCi(Structure leaf, List<Map<String, Double>> conditions, double[] assimilation) {
        String energy = LeafModel.energyBalance().slot();
        Structure imposed = InChamber.atCi(leaf.has(energy) ? leaf.without(energy) : leaf)
                .orElseThrow(() -> new IllegalArgumentException(
                        "This leaf cannot be held at a given ci, since one of its components needs the stomata."));
        double[] seconds =
                IntStream.range(0, conditions.size()).asDoubleStream().toArray();
        Forcing forcing = Forcing.in(Medium.CELL);
        for (Input driver : imposed.equations().namedDrivers()) {
            double[] values = conditions.stream()
                    .mapToDouble(row -> row.getOrDefault(driver.key(), driver.standard()))
                    .toArray();
            forcing = forcing.declaring(driver)
                    .with(driver.key(), new TabulatedCourse(seconds, values, false, Double.POSITIVE_INFINITY));
        }
        Series series = new Series("A", "", new Series.Axis("row", ""), seconds, assimilation);
        return new CurveTarget(
                List.of(new CurveTarget.Part(
                        Setup.of(Configuration.of(imposed), forcing), series.rows, List.of(series))),
                "",
                List.of(),
                List.of());
    }

    public static Target trace(Configuration mitochondrion, Dataset data, Forcing chamber) {
        if (!chamber.medium().isClosed()) {
            throw new IllegalArgumentException(
                    "An oxygen trace needs a closed chamber: call closed(...) on its builder.");
        }
        List<Series> oxygen = Series.of(data, "oxygen", Series.Axis.TIME, data.seconds()).stream()
                .toList();
        // Tighter than the default, so that differences between nearby parameters are smooth.
        SolverChoice solver = new SolverChoice(SolverChoice.Kind.ROSENBROCK, 2e-6, null);
        return new TraceTarget(Setup.of(mitochondrion, chamber).with(solver), Series.required(oxygen, data, "oxygen"));
    }

    /** In a log that follows a leaf in time, ci was worked out from the very A that is to be predicted, so it is not imposed. */
    private static Target curve(Configuration leaf, Dataset data, List<String> said) {
        Structure structure = InChamber.asMeasured(leaf.structure(), data);
        List<String> notes = concat(concat(said, InChamber.notes(leaf.structure(), structure)), data.setAside());
        boolean againstCi = data.has("ci")
                && (!data.has("ca")
                        || (Protocol.varies(data, "ca") && !Protocol.of(data).inTime()));
        Optional<CurveTarget.Part> atCi = againstCi ? atMeasuredCi(structure, data) : Optional.empty();
        if (atCi.isEmpty()) {
            requireConditions(data);
            return curve(
                    data,
                    List.of(CurveTarget.Part.of(structure, data, Map.of(), List.of("A", "gsw"))),
                    "at steady state",
                    notes,
                    "A or gsw");
        }
        List<CurveTarget.Part> parts = data.has("ca")
                ? List.of(atCi.get(), CurveTarget.Part.of(structure, data, Map.of(), List.of("gsw")))
                : List.of(atCi.get());
        return curve(
                data,
                parts,
                "at steady state",
                concat(notes, List.of("A is compared at each row's measured ci.")),
                "A or gsw");
    }

    private static Target curve(
            Dataset data, List<CurveTarget.Part> parts, String manner, List<String> notes, String wanted) {
        CurveTarget target = new CurveTarget(
                parts.stream().filter(part -> !part.series().isEmpty()).toList(), manner, notes, doubts(data));
        Series.required(target.series(), data, wanted);
        return target;
    }

    private static Optional<CurveTarget.Part> atMeasuredCi(Structure leaf, Dataset data) {
        double[] ci = Arrays.stream(data.values("ci"))
                .map(value -> value > 0 && value < 5e4 ? value : Double.NaN)
                .toArray();
        return InChamber.atCi(leaf)
                .filter(imposed -> Rows.present(ci).length > 0)
                .map(imposed -> CurveTarget.Part.of(imposed, data, Map.of("ci", ci), List.of("A")));
    }

    private static void requireConditions(Dataset data) {
        if (!data.has("ca") && (data.has("ci") || !data.has("ppfd"))) {
            throw new IllegalArgumentException(
                    "A curve needs ppfd, ca or a ci above 0. The measurements have " + data.keys() + ".");
        }
    }

    private static List<String> doubts(Dataset data) {
        if (!data.has("ci") || !data.has("A")) {
            return List.of();
        }
        double[] ci = data.values("ci");
        double[] assimilation = data.values("A");
        double[] oxygen = data.condition("o2").orElse(null);
        long impossible = IntStream.range(0, ci.length)
                .filter(row ->
                        assimilation[row] > 0.3 && ci[row] < COMPENSATION * (oxygen == null ? 1 : oxygen[row] / 210))
                .count();
        return impossible == 0
                ? List.of()
                : List.of(data.name() + " gains carbon in " + impossible
                        + " rows whose ci is far under the compensation point of any C3 leaf."
                        + " Either it is a C4 leaf, or its gsw is too small for its A, as with a leak or unmatched analysers. Its other ci are then too low as well, so no fit can be trusted."
                        + " Rows with a ci of 0 or less are left out.");
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
