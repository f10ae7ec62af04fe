package org.leafsim.examples.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Runs the validations again, and fails if a figure in docs/validation.md has moved. Arguments: the data folder; {@code --write}
 * to put the new figures on the page; {@code --quick}, or {@code --only=NAME,NAME}, for some of the sections.
 */
public final class Validate {
    /** One table of the page. A quick one takes a few seconds, and the tests run it. */
    record Section(String name, boolean quick, Function<DataFolder, Table> figures) {}

    /** To add one, list it here, put its {@link Page#mark} on the page, and run with {@code --write}. */
    static final List<Section> SECTIONS = List.of(
            new Section("arabidopsis", false, Arabidopsis::predictions),
            new Section("other-species", false, OtherSpecies::predictions),
            new Section("rubisco", true, OtherSpecies::activation),
            new Section("drought", true, Drought::predictions),
            new Section("cowpea", false, Fluorescence::cowpea),
            new Section("pam", false, Fluorescence::pam),
            new Section("curves", false, FarquharCheck::figures),
            new Section("temperature", false, WheatTemperatures::predictions),
            new Section("reduced", false, ReducedCheck::errors),
            new Section("restless", false, data -> RestlessWeather.errors()),
            new Section("real-air", true, RealAir::errors),
            new Section("days", false, DailyCheck::errors),
            new Section("clouds", true, CloudCheck::errors),
            new Section("under-canopy", false, FleckCheck::againstOat),
            new Section("towers", false, Towers::predictions),
            new Section("exchange", false, data -> FleckExchange.losses(FleckExchange.ORDINARY)),
            new Section("deep-exchange", false, data -> FleckExchange.losses(List.of(FleckExchange.DEEP_SHADE))),
            new Section("layers", false, data -> CanopyCheck.layers()),
            new Section("loss-by-memory", false, data -> CanopyCheck.lossByMemory()),
            new Section("loss-by-cause", false, data -> CanopyCheck.lossByCause()),
            new Section("induction", false, data -> InductionCheck.bias()),
            new Section("group-coverage", false, data -> InductionCheck.coverage()),
            new Section("crop-groups", true, InductionCheck::crops),
            new Section("cowpea-groups", false, InductionCheck::cowpea),
            new Section("intervals", false, data -> IntervalCoverage.figures()),
            new Section("mitochondrion-study", false, data -> MitochondrionStudy.figures()),
            new Section("oxygraph", true, OxygraphFit::ratios),
            new Section("bench", false, BenchProtocol::rates));

    private Validate() {}

    public static void main(String[] args) throws IOException {
        List<String> options =
                Stream.of(args).filter(word -> word.startsWith("--")).toList();
        DataFolder data = new DataFolder(
                Stream.of(args).filter(word -> !options.contains(word)).toArray(String[]::new));
        Path file = Path.of(System.getProperty("leafsim.root", "."), "docs", "validation.md");
        List<String> moved = new ArrayList<>();
        for (Section section : chosen(options)) {
            Table table = section.figures().apply(data);
            System.out.println("\n" + section.name() + "\n" + String.join("\n", table.lines()));
            Page page = new Page(Files.readAllLines(file));
            if (options.contains("--write")) {
                Files.writeString(
                        file, String.join("\n", page.with(section.name(), table).lines()) + "\n");
            } else {
                moved.addAll(page.differences(section.name(), table));
            }
        }
        if (!moved.isEmpty()) {
            throw new IllegalStateException(
                    "Figures have moved. If that is meant, run again with --write, and read the text around them.\n"
                            + String.join("\n", moved));
        }
    }

    private static List<Section> chosen(List<String> options) {
        List<String> all = SECTIONS.stream().map(Section::name).toList();
        List<Section> chosen = new ArrayList<>(SECTIONS);
        for (String option : options) {
            List<String> names = List.of(option.replaceFirst("^--only=", "").split(","));
            if (all.containsAll(names)) {
                chosen.removeIf(section -> !names.contains(section.name()));
            } else if (option.equals("--quick")) {
                chosen.removeIf(section -> !section.quick());
            } else if (!option.equals("--write")) {
                throw new IllegalArgumentException(
                        option + " is not --write, --quick, or --only= with some of " + String.join(",", all));
            }
        }
        return chosen;
    }
}
