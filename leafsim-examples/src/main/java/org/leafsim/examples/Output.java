package org.leafsim.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Where the examples write. */
public final class Output {
    private Output() {}

    /** A path under target/output, which is announced. */
    public static Path file(String name) {
        try {
            Path path = Files.createDirectories(Path.of("target", "output")).resolve(name);
            System.out.println("Writing " + path);
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
