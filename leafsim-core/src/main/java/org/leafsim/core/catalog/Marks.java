package org.leafsim.core.catalog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.mito.Bench.Reagent;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.text.Numbers;

/** The additions that an oxygraph's event marks record. */
public final class Marks {
    /**
     * Something that can be added.
     *
     * @param names how people abbreviate it, with the codes of Oroboros's protocols
     * @param usual the dose where none is given, µM
     * @param most a larger figure is the stock's in the syringe, µM
     */
    private record Addition(String driver, String names, double usual, double most) {
        Addition(Reagent reagent, String names) {
            this(reagent.driver(), names, reagent.dose, 100);
        }
    }

    private record Mark(double seconds, Addition addition, OptionalDouble micromolar) {}

    private static final Addition ADP = new Addition("adpAdded", "adp|d", 2000, 2e4);
    private static final Addition FCCP = new Addition(Reagent.FCCP, "fccp|cccp|u|uncoupler");
    private static final List<Addition> ADDITIONS = List.of(
            ADP,
            new Addition(Reagent.ANTIMYCIN, "aa|ama|anti?a?|antim.*"),
            FCCP,
            new Addition(Reagent.OLIGOMYCIN, "omy|omyc|oli|olig.*"),
            new Addition(Reagent.ROTENONE, "rot|rote.*"));

    private static final Pattern DOSE = Pattern.compile("(\\d+(?:[.,]\\d+)?) ?([mμun])M\\b");

    private final List<Mark> marks = new ArrayList<>();
    private final Set<String> unknown = new LinkedHashSet<>();

    /** What was not understood, and each dose. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!unknown.isEmpty()) {
            notes.add("These marks were not understood, and oxygraph(...) leaves them out: "
                    + unknown.stream().limit(30).collect(Collectors.joining(", ")) + ".");
        }
        marks.forEach(mark -> notes.add("The mark at " + Numbers.brief(mark.seconds) + " s adds "
                + Numbers.rounded(amount(mark), 3)
                + (mark.addition.equals(ADP) ? " mM of ADP" : " µM of " + mark.addition.driver.replace("Added", ""))
                + (mark.micromolar.isEmpty() ? "; the file gives no dose, so that is assumed." : ".")));
        return notes;
    }

    /** A chamber on the bench with these additions, which is closed at a time with the oxygen that it has then. */
    public Forcing chamber(double protein, double oxygen, double closedAt) {
        if (marks.isEmpty()) {
            throw new IllegalArgumentException(
                    "no mark of ADP, oligomycin, FCCP, rotenone or antimycin was found. Give the additions with Oxygraph.builder().");
        }
        Course stoppered =
                new TabulatedCourse(new double[] {-1, closedAt}, new double[] {0, 1}, false, Double.POSITIVE_INFINITY);
        Forcing protocol = Forcing.in(Medium.CLOSED_BENCH)
                .with("protein", protein)
                .with("oxygenStart", oxygen)
                .with("stoppered", stoppered);
        for (Mark mark : marks) {
            protocol = Additions.add(protocol, mark.addition.driver, mark.seconds, amount(mark));
        }
        return protocol;
    }

    /** A mark as someone typed it, with µ as the Greek letter. Its name may have several additions, and either text a dose. */
    public void add(String name, String detail, double seconds) {
        for (String part : name.split("[/+&;]|,(?!\\d)", -1)) {
            List<String> words = List.of(
                    DOSE.matcher(part).replaceAll(" ").toLowerCase(Locale.ROOT).split("[^a-z]+", -1));
            List<Addition> named = ADDITIONS.stream()
                    .filter(addition -> words.stream().anyMatch(word -> word.matches(addition.names)))
                    .toList();
            double dose = named.size() == 1 ? micromolar(part + (part.equals(name) ? " " + detail : "")) : Double.NaN;
            for (Addition addition : named) {
                marks.add(new Mark(
                        seconds, addition, dose <= addition.most ? OptionalDouble.of(dose) : OptionalDouble.empty()));
            }
            if (named.isEmpty() && !part.isBlank()) {
                unknown.add("\"" + part.strip() + "\"");
            }
        }
    }

    /** In the driver's unit. Several marks of FCCP without doses are a titration, which ends saturated. */
    private double amount(Mark mark) {
        long steps = mark.addition.equals(FCCP)
                ? marks.stream().filter(other -> other.addition.equals(FCCP)).count()
                : 1;
        return mark.micromolar.orElse(mark.addition.usual / steps) / (mark.addition.equals(ADP) ? 1000 : 1);
    }

    /** NaN if the text has no dose. */
    private static double micromolar(String text) {
        Matcher dose = DOSE.matcher(text);
        if (!dose.find()) {
            return Double.NaN;
        }
        double factor = dose.group(2).equals("m") ? 1e3 : dose.group(2).equals("n") ? 1e-3 : 1;
        return Double.parseDouble(dose.group(1).replace(',', '.')) * factor;
    }
}
