import org.jspecify.annotations.NullMarked;

/**
 * Simulates a C3 leaf second by second, and a mitochondrion, and fits them to measurements.
 *
 * <p>A {@link org.leafsim.Simulation} is a model ({@link org.leafsim.Leaf} or {@link org.leafsim.Mitochondrion}) in its
 * surroundings ({@link org.leafsim.Environment} or {@link org.leafsim.Oxygraph}). Running it gives a {@link
 * org.leafsim.Result}. {@link org.leafsim.data.Measurements} reads files, and {@link org.leafsim.analysis.Calibration}
 * fits a model to them. A host model steps leaves with a {@link org.leafsim.Stepper} or a {@link org.leafsim.Batch}.
 *
 * <pre>{@code
 * Measurements log = Measurements.read("induction.txt");
 * Fit<Leaf> fit = Calibration.of(Leaf.typical()).against(log).run();
 * Comparison.ofSeries(fit.model(), Measurements.read("flecks.txt")).plot().save("prediction.png");
 * }</pre>
 *
 * <p>Every quantity has one key and one unit. Throughout, a value out of its range or an unknown key is an {@link
 * java.lang.IllegalArgumentException}, a file that cannot be opened or written an {@link java.io.UncheckedIOException},
 * and a run that fails a {@link org.leafsim.SimulationException}. What has no "since" was in release 0.1.
 */
@NullMarked
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.leafsim {
    requires transitive hipparchus.ode;
    requires transitive org.jspecify;
    requires org.leafsim.core;
    requires static com.google.errorprone.annotations;

    exports org.leafsim;
    exports org.leafsim.analysis;
    exports org.leafsim.data;
}
