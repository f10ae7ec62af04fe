import org.jspecify.annotations.NullMarked;

/** Simulates a C3 leaf and a mitochondrion, and fits them to measurements. Start at {@code Simulation}. */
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
