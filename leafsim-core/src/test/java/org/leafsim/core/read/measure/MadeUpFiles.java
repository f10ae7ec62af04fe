package org.leafsim.core.read.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.core.course.Course;
import org.leafsim.core.data.Dataset;

/** Reads text as a file. A stroke between spaces ends a line. */
final class MadeUpFiles {
    private MadeUpFiles() {}

    static Dataset read(String text) {
        return read(text, options -> {});
    }

    static Dataset read(String text, Consumer<ReadOptions> told) {
        ReadOptions options = new ReadOptions();
        told.accept(options);
        try {
            Path file = Files.createTempFile("leafsim", ".txt");
            try {
                return Dataset.read(Files.writeString(file, text.replace(" / ", "\n") + "\n"), options);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Dataset read(Path file) {
        return Dataset.read(file, new ReadOptions());
    }

    /** One of those among the tests' resources. */
    static Path sample(String name) {
        return Path.of(System.getProperty("leafsim.root"), "leafsim-core/src/test/resources/reading", name);
    }

    static double mean(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).average().orElseThrow();
    }

    /** W m⁻² at an hour of a clear day. */
    static double sunshine(double hour) {
        return Math.max(0, 800 * Math.sin(Math.PI * (hour % 24 - 6) / 12));
    }

    /** With DSSAT's heading, and a station at 18.52° N. */
    static String dssat(String moreNames, int days, IntFunction<String> row) {
        return "*WEATHER : test\n\n@ INSI      LAT     LONG  ELEV   TAV   AMP REFHT WNDHT\n  TEST   18.520   73.850   560  22.0   3.4   2.0   2.0\n@DATE  SRAD  TMAX  TMIN  RAIN"
                + moreNames + rows(days, row);
    }

    static Course driver(Dataset file, String key) {
        return file.forcing().course(key);
    }

    static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "\n", ""));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
