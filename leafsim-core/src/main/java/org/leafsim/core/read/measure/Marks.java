package org.leafsim.core.read.measure;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.catalog.Additions;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.mito.Bench.Reagent;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.text.Numbers;

/** The additions that an oxygraph's event marks record. */
final class Marks {
    /** How people abbreviate each addition, with the codes of Oroboros's protocols, by the driver that it adds to. */
    private static final Map<String, String> NAMES = new TreeMap<>(Map.of(
            "adpAdded",
            "adp|d",
            Reagent.OLIGOMYCIN.driver(),
            "omy|omyc|oli|olig.*",
            Reagent.FCCP.driver(),
            "fccp|cccp|u|uncoupler",
            Reagent.ROTENONE.driver(),
            "rot|rote.*",
            Reagent.ANTIMYCIN.driver(),
            "aa|ama|anti?a?|antim.*"));

    private static final Pattern DOSE = Pattern.compile("(\\d+(?:[.,]\\d+)?) ?([mμun])M\\b");
    /** mM. */
    private static final double USUAL_ADP = 2;

    private record Mark(double seconds, String driver, OptionalDouble micromolar) {}

    private final List<Mark> marks = new ArrayList<>();

    /** What is not understood goes in the notes, and so does each dose that is assumed. */
    Marks(Finder finder, int[] rows, double[] seconds, Set<String> notes) {
        Function<String, IntFunction<String>> texts =
                names -> finder.first(found -> ColumnName.plain(found.name()).matches(names))
                        .<IntFunction<String>>map(found -> i -> found.column().text(rows[i]))
                        .orElse(i -> "");
        IntFunction<String> name = texts.apply("event(name)?|marks?|label|comment");
        IntFunction<String> detail = texts.apply("eventtext");
        IntFunction<String> chamber = texts.apply("chamber");
        String other = finder.find(Quantity.OXYGEN)
                        .filter(found -> found.name().matches(".*(\\(B\\)|\\b1?B:).*"))
                        .isPresent()
                ? "(?i)left|1?a"
                : "(?i)right|1?b";
        Set<String> unknown = new LinkedHashSet<>();
        for (int i = 0; i < rows.length; i++) {
            if (!name.apply(i).isEmpty() && !chamber.apply(i).matches(other)) {
                read(Cells.fold(name.apply(i)), Cells.fold(detail.apply(i)), seconds[i], unknown);
            }
        }
        if (!unknown.isEmpty()) {
            notes.add("These marks were not understood, and oxygraph(...) leaves them out: "
                    + unknown.stream().limit(30).collect(Collectors.joining(", ")) + ".");
        }
        marks.forEach(mark ->
                notes.add("The mark at " + Numbers.brief(mark.seconds) + " s adds " + Numbers.rounded(amount(mark), 3)
                        + (mark.driver.equals("adpAdded") ? " mM of ADP" : " µM of " + mark.driver.replace("Added", ""))
                        + (mark.micromolar.isEmpty() ? "; the file gives no dose, so that is assumed." : ".")));
    }

    Forcing addedTo(Forcing chamber) {
        if (marks.isEmpty()) {
            throw new IllegalArgumentException(
                    "no mark of ADP, oligomycin, FCCP, rotenone or antimycin was found. Give the additions with Oxygraph.builder().");
        }
        Forcing protocol = chamber;
        for (Mark mark : marks) {
            protocol = Additions.add(protocol, mark.driver, mark.seconds, amount(mark));
        }
        return protocol;
    }

    private void read(String name, String detail, double seconds, Set<String> unknown) {
        for (String part : name.split("[/+&;]|,(?!\\d)", -1)) {
            List<String> words = List.of(
                    DOSE.matcher(part).replaceAll(" ").toLowerCase(Locale.ROOT).split("[^a-z]+", -1));
            List<String> drivers = NAMES.entrySet().stream()
                    .filter(entry -> words.stream().anyMatch(word -> word.matches(entry.getValue())))
                    .map(Map.Entry::getKey)
                    .toList();
            Matcher dose = DOSE.matcher(part + (part.equals(name) ? " " + detail : ""));
            OptionalDouble micromolar = drivers.size() == 1 && dose.find()
                    ? OptionalDouble.of(Cells.number(
                                    dose.group(1), dose.group(1).contains(","))
                            * (dose.group(2).equals("m") ? 1e3 : dose.group(2).equals("n") ? 1e-3 : 1))
                    : OptionalDouble.empty();
            // A larger figure is the stock's in the syringe.
            drivers.forEach(driver -> marks.add(new Mark(
                    seconds,
                    driver,
                    micromolar.stream()
                            .filter(value -> value <= (driver.equals("adpAdded") ? 2e4 : 100))
                            .findFirst())));
            if (drivers.isEmpty() && !part.isBlank()) {
                unknown.add("\"" + part.strip() + "\"");
            }
        }
    }

    /** In the driver's unit. Several marks of FCCP without doses are a titration, which ends saturated. */
    private double amount(Mark mark) {
        if (mark.driver.equals("adpAdded")) {
            return mark.micromolar.orElse(1000 * USUAL_ADP) / 1000;
        }
        Reagent reagent = Stream.of(Reagent.values())
                .filter(one -> one.driver().equals(mark.driver))
                .findFirst()
                .orElseThrow();
        return mark.micromolar.orElse(reagent.dose
                / (reagent == Reagent.FCCP
                        ? marks.stream()
                                .filter(other -> other.driver.equals(mark.driver))
                                .count()
                        : 1));
    }
}
