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
    requires org.objectweb.asm;
    requires xchart;
    requires org.slf4j;

    uses org.slf4j.spi.SLF4JServiceProvider;

    exports org.leafsim.core.canopy to
            org.leafsim;
    exports org.leafsim.core.catalog to
            org.leafsim;
    exports org.leafsim.core.compile to
            org.leafsim;
    exports org.leafsim.core.coupled to
            org.leafsim;
    exports org.leafsim.core.course to
            org.leafsim;
    exports org.leafsim.core.data to
            org.leafsim;
    exports org.leafsim.core.farquhar to
            org.leafsim;
    exports org.leafsim.core.fit to
            org.leafsim;
    exports org.leafsim.core.fit.observed to
            org.leafsim;
    exports org.leafsim.core.fit.problem to
            org.leafsim;
    exports org.leafsim.core.fit.search to
            org.leafsim;
    exports org.leafsim.core.fit.uncertainty to
            org.leafsim;
    exports org.leafsim.core.fit.sensitivity to
            org.leafsim;
    exports org.leafsim.core.host to
            org.leafsim;
    exports org.leafsim.core.language to
            org.leafsim;
    exports org.leafsim.core.leaf to
            org.leafsim;
    exports org.leafsim.core.mito to
            org.leafsim;
    exports org.leafsim.core.ode to
            org.leafsim;
    exports org.leafsim.core.read.measure to
            org.leafsim;
    exports org.leafsim.core.run to
            org.leafsim;
    exports org.leafsim.core.save to
            org.leafsim;
    exports org.leafsim.core.solve to
            org.leafsim;
    exports org.leafsim.core.study to
            org.leafsim;
    exports org.leafsim.core.text to
            org.leafsim;
    exports org.leafsim.core.weather to
            org.leafsim;
    exports org.leafsim.core.write to
            org.leafsim;
    exports org.leafsim.core.write.plot to
            org.leafsim;
}
