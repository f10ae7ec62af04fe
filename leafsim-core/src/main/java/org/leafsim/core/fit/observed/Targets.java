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
import org.leafsim.core.data.Dataset;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.run.Setup;
import org.leafsim.core.text.Rows;

/** The ways to set a model beside a file of measurements. */
public final class Targets {
    /** µmol mol⁻¹. No C3 leaf gains carbon under this ci in ordinary air, however cold. */
    private static final double COMPENSATION = 12;

    /** One of the ways to read a leaf's data. */
    @FunctionalInterface
    public interface Manner {
        Target of(Configuration leaf, Dataset data, Matching matching);
    }

    private Targets() {}

    /** As a series or a curve, whichever the log's protocol shows it to be. */
    public static Target ofLeaf(Configuration leaf, Dataset data, Matching matching) {
        Protocol protocol = Protocol.of(data);
        return protocol.inTime()
                ? new LogTarget(leaf, data, matching, List.of(protocol.note()))
                : curve(leaf, data, matching, List.of(protocol.note()));
    }

    public static Target series(Configuration leaf, Dataset data, Matching matching) {
        return new LogTarget(leaf, data, matching, List.of());
    }

    public static Target curve(Configuration leaf, Dataset data, Matching matching) {
        return curve(leaf, data, matching, List.of());
    }

    /** A curve's A, and any other outputs that are named: at each row's measured ci, or else with the stomata held at its measured conductance. */
    public static Target assimilation(Configuration leaf, Dataset data, Matching asked) {
        Structure structure = InChamber.asMeasured(leaf.structure(), data);
        Matching matching =
                asked.kind() == Matching.Kind.NAMED ? asked : new Matching(Matching.Kind.USUAL, List.of("A"));
        List<Matching.Measured> measured = matching.in(structure, data);
        Optional<CurveTarget.Part> atCi = data.has("ci") ? atMeasuredCi(structure, data, measured) : Optional.empty();
        if (atCi.isPresent()) {
            return curve(data, List.of(atCi.get()), "at their measured ci", data.setAside(), matching);
        }

        double[] gs = Arrays.stream(data.values("gsw"))
                .map(gsw -> gsw > 0 ? gsw / LeafModel.WATER_PER_CO2 : Double.NaN)
                .toArray();
        requireConditions(data);
        CurveTarget.Part part = CurveTarget.Part.of(
                InChamber.atConductance(structure),
                data,
                Map.of("gs", gs),
                measured.stream()
                        .filter(quantity -> !quantity.key().equals("gsw"))
                        .toList());
        if (part.series().isEmpty() || Rows.present(gs).length == 0) {
            throw new IllegalArgumentException("No row has both an A and a gsw above 0.");
        }
        return curve(
                data,
                List.of(part),
                "at their measured gsw",
                concat(InChamber.notes(leaf.structure(), structure), data.setAside()),
                matching);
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
                Optional.empty(),
                "",
                List.of(),
                List.of());
    }

    public static TraceTarget trace(Configuration mitochondrion, Dataset data, Forcing chamber) {
        if (!chamber.medium().isClosed()) {
            throw new IllegalArgumentException(
                    "An oxygen trace needs a closed chamber: call closed(...) on its builder.");
        }
        List<Series> oxygen = data.has("oxygen")
                ? Series.of(
                                data,
                                new Matching.Measured("oxygen", data.unit("oxygen"), data.values("oxygen")),
                                Series.Axis.TIME,
                                data.seconds())
                        .stream()
                        .toList()
                : List.of();
        if (oxygen.isEmpty()) {
            throw new Matching(Matching.Kind.NAMED, List.of("oxygen")).nothingIn(data);
        }
        return TraceTarget.of(Setup.of(mitochondrion, chamber), oxygen.get(0));
    }

    /** In a log that follows a leaf in time, ci was worked out from the very A that is to be predicted, so it is not imposed. */
    private static Target curve(Configuration leaf, Dataset data, Matching matching, List<String> said) {
        Structure structure = InChamber.asMeasured(leaf.structure(), data);
        List<Matching.Measured> measured = matching.in(structure, data);
        List<String> notes = concat(concat(said, InChamber.notes(leaf.structure(), structure)), data.setAside());
        boolean againstCi = data.has("ci")
                && (!data.has("ca")
                        || (Protocol.varies(data, "ca") && !Protocol.of(data).inTime()));
        Optional<CurveTarget.Part> atCi = againstCi ? atMeasuredCi(structure, data, measured) : Optional.empty();
        if (atCi.isEmpty()) {
            requireConditions(data);
            return curve(
                    data,
                    List.of(CurveTarget.Part.of(structure, data, Map.of(), measured)),
                    "at steady state",
                    notes,
                    matching);
        }

        // What a leaf without stomata lacks needs the CO2 of the air.
        List<String> imposed =
                atCi.get().series().stream().map(series -> series.key).toList();
        List<Matching.Measured> others = measured.stream()
                .filter(quantity -> !imposed.contains(quantity.key())
                        && (!quantity.key().equals("ci") || matching.keys().contains("ci")))
                .toList();
        List<CurveTarget.Part> parts = data.has("ca")
                ? List.of(atCi.get(), CurveTarget.Part.of(structure, data, Map.of(), others))
                : List.of(atCi.get());
        String compared = String.join(" and ", imposed) + (imposed.size() == 1 ? " is" : " are")
                + " compared at each row's measured ci.";
        return curve(
                data, parts, "at steady state", imposed.isEmpty() ? notes : concat(notes, List.of(compared)), matching);
    }

    private static Target curve(
            Dataset data, List<CurveTarget.Part> parts, String manner, List<String> notes, Matching matching) {
        List<CurveTarget.Part> compared =
                parts.stream().filter(part -> !part.series().isEmpty()).toList();
        if (compared.isEmpty()) {
            throw matching.nothingIn(data);
        }
        List<Setup> setups = compared.stream().map(CurveTarget.Part::setup).toList();
        return new CurveTarget(
                compared,
                Optional.of(data),
                manner,
                concat(notes, StandIns.notes(setups)),
                concat(doubts(data), StandIns.warnings(setups, data)));
    }

    /** With those of the quantities that a leaf still computes once its ci is imposed. */
    private static Optional<CurveTarget.Part> atMeasuredCi(
            Structure leaf, Dataset data, List<Matching.Measured> measured) {
        double[] ci = Arrays.stream(data.values("ci"))
                .map(value -> value > 0 && value < 5e4 ? value : Double.NaN)
                .toArray();
        return InChamber.atCi(leaf)
                .filter(imposed -> Rows.present(ci).length > 0)
                .map(imposed -> CurveTarget.Part.of(
                        imposed,
                        data,
                        Map.of("ci", ci),
                        measured.stream()
                                .filter(quantity -> Matching.outputs(imposed).containsKey(quantity.key()))
                                .toList()));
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
