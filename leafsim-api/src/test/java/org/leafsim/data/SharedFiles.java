package org.leafsim.data;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real instrument files, which are not part of the project. */
public final class SharedFiles {
    private SharedFiles() {}

    /** Skips the test where they are absent. */
    public static Path get(String name) {
        Path data = Path.of(System.getProperty("leafsim.shared"), "data");
        assumeTrue(Files.isDirectory(data), "No real files at " + data);
        return data.resolve(name);
    }
}
