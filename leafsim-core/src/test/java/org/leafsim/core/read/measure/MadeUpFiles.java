package org.leafsim.core.read.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.core.course.Course;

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
