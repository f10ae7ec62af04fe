package org.leafsim.examples.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs the C baselines and fresh JVMs. */
final class Programs {
    private static final Path SOURCES = Path.of("leafsim-examples", "bench");

    private Programs() {}

    /** Builds a C program as its header says, runs it, and returns the number on its last line. */
    static double c(String name, String... arguments) throws IOException, InterruptedException {
        String binary = Files.createDirectories(Path.of("target", "bench"))
                .resolve(name)
                .toString();
        run(List.of(
                "gcc",
                "-O3",
                "-march=native",
                SOURCES.resolve(name + ".c").toString(),
                "-o",
                binary,
                "-lsundials_cvode",
                "-lsundials_nvecserial",
                "-lm"));
        List<String> lines =
                run(Stream.concat(Stream.of(binary), Stream.of(arguments)).toList());
        return Double.parseDouble(lines.get(lines.size() - 1));
    }

    /** The median milliseconds of five JVMs, from launch to exit. */
    static double java(Class<?> main) throws IOException, InterruptedException {
        double[] times = new double[5];
        for (int i = 0; i < times.length; i++) {
            long started = System.nanoTime();
            run(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    main.getName()));
            times[i] = (System.nanoTime() - started) / 1e6;
        }
        Arrays.sort(times);
        return times[2];
    }

    private static List<String> run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " failed; the baselines need gcc and libsundials-dev.\n" + output);
        }
        return output.lines().toList();
    }
}
