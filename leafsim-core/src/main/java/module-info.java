import org.jspecify.annotations.NullMarked;

/** The equations, their compiler and the solvers. Nothing here is public API. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.leafsim.core {
    requires transitive hipparchus.core;
    requires transitive hipparchus.ode;
    requires transitive org.jspecify;
    requires de.siegmar.fastcsv;
    requires hipparchus.optim;
    requires java.desktop;
    requires java.xml;
    requires org.dhatim.fastexcel.reader;
    requires org.objectweb.asm;
    requires xchart;
    requires org.slf4j;

    exports org.leafsim.core.analysis to
            org.leafsim;
    exports org.leafsim.core.catalog to
            org.leafsim;
    exports org.leafsim.core.compile to
            org.leafsim;
    exports org.leafsim.core.coupled to
            org.leafsim;
    exports org.leafsim.core.io to
            org.leafsim;
    exports org.leafsim.core.measure to
            org.leafsim;
    exports org.leafsim.core.plot to
            org.leafsim;
    exports org.leafsim.core.mito to
            org.leafsim;
    exports org.leafsim.core.model to
            org.leafsim;
    exports org.leafsim.core.save to
            org.leafsim;
    exports org.leafsim.core.sbml to
            org.leafsim;
    exports org.leafsim.core.solve to
            org.leafsim;
    exports org.leafsim.core.text to
            org.leafsim;
}
