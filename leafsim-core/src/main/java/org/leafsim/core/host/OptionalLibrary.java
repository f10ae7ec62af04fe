package org.leafsim.core.host;

import java.io.IOException;

/** The libraries that load only when used, so that an embedder can exclude them. */
public enum OptionalLibrary {
    CSV("de.siegmar:fastcsv"),

    CHARTS("org.knowm.xchart:xchart");

    /** Work that needs the library. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws IOException;
    }

    private final String artifact;

    OptionalLibrary(String artifact) {
        this.artifact = artifact;
    }

    public <T> T call(Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (NoClassDefFoundError e) {
            throw new IllegalStateException("This call needs " + artifact + ", which is not on the class path.", e);
        }
    }
}
