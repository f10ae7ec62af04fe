package org.leafsim.examples.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Runs the C baselines and fresh JVMs. */
final class Programs {
    private static final Path SOURCES = Path.of("leafsim-examples", "bench");

    private Programs() {}

    /** Builds a C program as its header says, runs it, and returns the number on its last line. */
    static double c(String name, String... arguments) {
        String binary = folder("c").resolve(name).toString();
        run(
                "gcc",
                "-O3",
                "-march=native",
                SOURCES.resolve(name + ".c").toString(),
                "-o",
                binary,
                "-lsundials_cvode",
                "-lsundials_nvecserial",
                "-lm");
        return lastNumber(
                run(Stream.concat(Stream.of(binary), Stream.of(arguments)).toArray(String[]::new)));
    }

    /** The median milliseconds of five JVMs, from launch to exit. */
    static double lifetime(Class<?> main) {
        return median(() -> InTurn.best(1, () -> java(main)));
    }

    /** The median of the numbers that five JVMs print last. */
    static double printedBy(Class<?> main) {
        return median(() -> lastNumber(java(main)));
    }

    private static List<String> java(Class<?> main) {
        return run(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName());
    }

    private static double median(DoubleSupplier measure) {
        return DoubleStream.generate(measure).limit(5).sorted().toArray()[2];
    }

    private static double lastNumber(List<String> lines) {
        return Double.parseDouble(lines.get(lines.size() - 1));
    }

    private static Path folder(String name) {
        try {
            return Files.createDirectories(Path.of("target", "bench", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> run(String... command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(
                        command[0] + " failed; docs/performance.md says what the baselines need.\n" + output);
            }
            return output.lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
