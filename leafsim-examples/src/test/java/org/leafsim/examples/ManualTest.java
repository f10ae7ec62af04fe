package org.leafsim.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Java in the manual, a page at a time, and the notebooks. JShell itself would go on after an error. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("leafsim.root"));
    private static final Path NOTEBOOKS = ROOT.resolve("leafsim-examples/notebooks");
    private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^```java\\R(.*?)^```");

    /** The code names the sample as it is from the project's root. */
    @BeforeAll
    static void copySample() throws IOException {
        try (Stream<Path> samples = Files.walk(ROOT.resolve("leafsim-examples/samples"))) {
            for (Path sample : samples.filter(Files::isRegularFile).toList()) {
                Files.createDirectories(ROOT.relativize(sample).getParent());
                Files.copy(sample, ROOT.relativize(sample), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Files.createDirectories(Path.of("target"));
    }

    static List<Path> pagesWithCode() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(".md")
                        && JAVA_BLOCK.matcher(Files.readString(page)).find()) {
                    pages.add(page);
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pagesWithCode")
    void theManualsCodeRuns(Path page) throws IOException {
        assertThat(problems(JAVA_BLOCK
                        .matcher(Files.readString(page))
                        .results()
                        .map(block -> block.group(1))
                        .collect(Collectors.joining())))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"induction.jsh", "measured-file.jsh", "oxygraph.jsh"})
    void aNotebookRuns(String name) throws IOException {
        assertThat(problems(Files.readString(NOTEBOOKS.resolve(name)))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Leaf.builder().vcmax(1);",
                "Leaf.builder().vcMax(-1);",
                "void f() { missing(); }",
                "Leaf.builder("
            })
    void anyErrorIsCaught(String code) throws IOException {
        assertThat(problems(code)).isNotEmpty();
    }

    private static List<String> problems(String code) throws IOException {
        List<String> problems = new ArrayList<>();
        try (JShell shell = JShell.builder().executionEngine("local").build()) {
            shell.addToClasspath(System.getProperty("java.class.path"));
            String rest = Files.readString(NOTEBOOKS.resolve("imports.jsh")) + code;
            while (problems.isEmpty()) {
                SourceCodeAnalysis.CompletionInfo next =
                        shell.sourceCodeAnalysis().analyzeCompletion(rest);
                if (next.completeness() == SourceCodeAnalysis.Completeness.EMPTY) {
                    break;
                }
                for (SnippetEvent event : shell.eval(next.completeness().isComplete() ? next.source() : rest)) {
                    if (event.exception() != null
                            || (event.causeSnippet() == null && event.status() != Snippet.Status.VALID)) {
                        problems.add(event.snippet().source() + " " + event.exception() + " "
                                + shell.diagnostics(event.snippet())
                                        .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
                                        .toList());
                    }
                }
                rest = next.remaining();
            }
        }
        return problems;
    }
}
