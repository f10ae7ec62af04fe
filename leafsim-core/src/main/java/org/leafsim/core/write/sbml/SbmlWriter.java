package org.leafsim.core.write.sbml;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.course.MadeCourse;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.host.Log;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Expr;
import org.leafsim.core.language.Expr.Operator;
import org.leafsim.core.language.Flow;
import org.leafsim.core.language.Output;
import org.leafsim.core.language.Pool;
import org.leafsim.core.language.Stock;
import org.leafsim.core.solve.State;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.write.AtomicFile;
import org.leafsim.core.write.CsvOutput;
import org.leafsim.core.write.Xml;

/**
 * Writes a model and its state as SBML Level 3 Version 2. Every stock is a species, in a compartment whose size is its
 * capacity, and every flow a reaction; so the importing tool finds the pools for itself.
 */
public final class SbmlWriter {
    private static final String RATE = "s⁻¹";

    private final Map<String, String> unitsById = new LinkedHashMap<>();
    private final SbmlUnits units;
    private final Xml xml = new Xml();
    private final Layout layout;
    private final Equations equations;
    private final State state;
    private final double[] outputs;
    private final MathMl math;
    private final List<Capacity> capacities;

    /** Assignment rules by id. */
    private final Map<String, Expr> rules = new LinkedHashMap<>();

    /** Amounts are numbers, so that one extent serves all reactions; the compartment gives its species their unit. */
    private record Capacity(Expr size, String unit) {}

    private SbmlWriter(Layout layout, State state, double[] outputs) {
        this.layout = layout;
        this.state = state;
        this.outputs = outputs;
        equations = layout.equations();
        math = new MathMl(xml, this::id, this::unitId);
        layout.outputs()
                .forEach(output -> unitsById.put(isScaled(output) ? output.key() : id(output.key()), output.unit()));
        layout.inputs().forEach(key -> unitsById.put(id(key), unit(key)));

        capacities =
                equations.stocks().stream().map(this::capacityOf).distinct().toList();
        capacities.forEach(capacity -> unitsById.put(compartment(capacity), capacity.unit));
        units = new SbmlUnits(Stream.concat(Stream.of(RATE), unitsById.values().stream()));
        equations.definitions().forEach((name, formula) -> rules.put(id(name), formula));
        equations.outputs().stream()
                .filter(SbmlWriter::isScaled)
                .forEach(output -> rules.put(output.key(), output.value()));
        equations.flows().forEach(flow -> rules.put(spare(flow.key() + "_rate"), flow.rate()));
    }

    public static void write(Path path, Layout layout, State state, double[] outputs) {
        AtomicFile.write(path, new SbmlWriter(layout, state, outputs).document());
    }

    private String document() {
        xml.open(
                "sbml",
                "xmlns",
                "http://www.sbml.org/sbml/level3/version2/core",
                "xmlns:sbml",
                "http://www.sbml.org/sbml/level3/version2/core",
                "level",
                3,
                "version",
                2);
        xml.open("model", "id", spare("leafsim"), "timeUnits", "second", "extentUnits", SbmlUnits.NONE);
        xml.element("listOfUnitDefinitions", () -> units.define(xml));
        xml.element("listOfCompartments", this::compartments);
        xml.element("listOfSpecies", () -> equations.stocks().forEach(this::species));
        xml.element("listOfParameters", this::parameters);
        xml.element("listOfInitialAssignments", this::initialAssignments);
        xml.element("listOfRules", this::rules);
        xml.element("listOfReactions", () -> equations.flows().forEach(this::reaction));
        xml.close();
        xml.close();
        return xml.toString();
    }

    /** An output keeps its key and its public unit. Tools that show formulas as text would take pi for the number. */
    private String id(String name) {
        int output = layout.outputIndex(name);
        boolean scaled = output >= 0 && isScaled(layout.outputs().get(output));
        return name.equals("pi") ? spare("phosphate") : scaled ? spare(name + "_internal") : name;
    }

    /** An id of our own making, which must not be one of a user's names. None of those ends in an underscore. */
    private String spare(String id) {
        boolean taken = layout.inputIndex(id) >= 0
                || layout.outputIndex(id) >= 0
                || equations.definitions().containsKey(id);
        return taken ? id + "_" : id;
    }

    private static boolean isScaled(Output output) {
        return !output.value().equals(new Expr.Symbol(output.key()));
    }

    private Capacity capacityOf(Stock stock) {
        return new Capacity(stock.capacity(), SbmlUnits.inverse(unit(stock.key())));
    }

    private String compartment(Capacity capacity) {
        return spare("capacity" + (capacities.indexOf(capacity) + 1));
    }

    private void compartments() {
        capacities.forEach(capacity -> xml.empty(
                "compartment", "id", compartment(capacity), "units", unitId(compartment(capacity)), "constant", true));
    }

    private void species(Stock stock) {
        xml.empty(
                "species",
                "id",
                id(stock.key()),
                "name",
                title(stock.key()),
                "compartment",
                compartment(capacityOf(stock)),
                "initialConcentration",
                outputs[layout.outputIndex(stock.key())],
                "substanceUnits",
                SbmlUnits.NONE,
                "hasOnlySubstanceUnits",
                false,
                "boundaryCondition",
                false,
                "constant",
                false);
    }

    private void parameters() {
        for (int i = 0; i < layout.inputs().size() - layout.openPools().size(); i++) {
            String key = layout.inputs().get(i);
            boolean driver = i < layout.driverCount();
            double value = driver && !state.held[i] ? state.courses[i].at(state.time) : state.inputs[i];
            xml.empty(
                    "parameter",
                    "id",
                    id(key),
                    "name",
                    title(key),
                    "value",
                    value,
                    "units",
                    unitId(id(key)),
                    "constant",
                    !driver || state.held[i]);
        }
        rules.keySet()
                .forEach(key ->
                        xml.empty("parameter", "id", key, "name", title(key), "units", unitId(key), "constant", false));
    }

    /** A remainder starts as what its total leaves, so that changing the total has its effect. */
    private void initialAssignments() {
        capacities.forEach(capacity ->
                assign("initialAssignment", "symbol", compartment(capacity), () -> math.formula(capacity.size)));
        for (Pool pool : layout.pools()) {
            if (pool.remainder().total() != null) {
                assign("initialAssignment", "symbol", id(pool.remainder().key()), () -> math.formula(remainder(pool)));
            }
        }
    }

    private static Expr remainder(Pool pool) {
        Expr rest = new Expr.Symbol(pool.totalKey());
        for (Map.Entry<Stock, BigFraction> member : pool.others().entrySet()) {
            Expr amount = Expr.apply(
                    Operator.MULTIPLY,
                    new Expr.Literal(member.getValue().doubleValue()),
                    new Expr.Symbol(member.getKey().key()));
            Expr capacities = Expr.apply(
                    Operator.DIVIDE,
                    member.getKey().capacity(),
                    pool.remainder().capacity());
            rest = Expr.apply(Operator.SUBTRACT, rest, Expr.apply(Operator.MULTIPLY, amount, capacities));
        }
        return rest;
    }

    private void rules() {
        for (int i = 0; i < layout.driverCount(); i++) {
            String key = layout.input(i).key();
            if (!state.held[i]) {
                TabulatedCourse table = state.courses[i]
                        .tableFrom(state.time)
                        .orElseThrow(() -> new IllegalStateException(key + " is a function of time, which SBML cannot"
                                + " hold. Give it as Driver.linear(...), or set it to a value on the stepper first."));
                if (state.courses[i] instanceof MadeCourse made) {
                    Log.warnOnce(
                            SbmlWriter.class,
                            "The SBML file has " + key + " for its length of " + Numbers.brief(made.length())
                                    + " s, and holds it level after that.");
                }
                assign("assignmentRule", "variable", id(key), () -> math.course(table, state.time));
            }
        }
        rules.forEach((key, formula) -> assign("assignmentRule", "variable", key, () -> math.formula(formula)));
    }

    private void assign(String element, String attribute, String target, Runnable content) {
        xml.element(element, () -> math.math(content, unitId(target)), attribute, target);
    }

    private void reaction(Flow flow) {
        xml.open("reaction", "id", spare(flow.key() + "_flow"), "reversible", true);
        participants("listOfReactants", flow, -1);
        participants("listOfProducts", flow, 1);
        xml.element("kineticLaw", () -> math.math(() -> xml.text("ci", spare(flow.key() + "_rate")), units.id(RATE)));
        xml.close();
    }

    private void participants(String list, Flow flow, int sign) {
        var side = flow.stoichiometry().entrySet().stream()
                .filter(entry -> entry.getValue().signum() == sign)
                .toList();
        if (!side.isEmpty()) {
            xml.element(
                    list,
                    () -> side.forEach(entry -> xml.empty(
                            "speciesReference",
                            "species",
                            id(entry.getKey()),
                            "stoichiometry",
                            sign * entry.getValue().doubleValue(),
                            "constant",
                            true)));
        }
    }

    /** The key with its unit, which is how tools label a curve. */
    private String title(String key) {
        return CsvOutput.heading(key, unit(key));
    }

    private String unitId(String id) {
        return units.id(unitsById.getOrDefault(id, ""));
    }

    private String unit(String key) {
        int input = layout.inputIndex(key);
        int output = layout.outputIndex(key);
        return input >= 0 && input < layout.settableCount()
                ? layout.input(input).unit()
                : output >= 0 ? layout.outputs().get(output).unit() : "";
    }
}
