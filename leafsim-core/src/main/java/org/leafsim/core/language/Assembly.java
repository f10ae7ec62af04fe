package org.leafsim.core.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.leafsim.core.language.Expr.Operator;
import org.leafsim.core.language.Statement.Kind;

/** Joins components into one system of {@link Equations}, or says which of them does not fit, and where. */
public final class Assembly {
    /** A formula that has been read, kept for the checks that need all the others. */
    private record Formula(Part part, Statement statement, Expr value) {}

    private final List<Part> parts = new ArrayList<>();
    private final List<Equations.Baseline> baselines = new ArrayList<>();
    private final Set<String> given = new HashSet<>();
    private final List<Flow> flows = new ArrayList<>();
    private final Map<String, String> flowTitles = new HashMap<>();
    private final Map<String, Expr> definitions = new LinkedHashMap<>();
    private final List<Formula> formulas = new ArrayList<>();

    private final List<Flow> roughFlows = new ArrayList<>();
    private final Predicate<Statement> tuned;

    /** The solver has been tuned to the statements that pass this test. See {@link Roughness}. */
    public Assembly(Predicate<Statement> tuned) {
        this.tuned = tuned;
    }

    public Assembly add(List<ComponentSpec> components, Dialect dialect) {
        components.forEach(component -> parts.add(new Part(parts.size(), component, dialect)));
        return this;
    }

    /** Lets formulas read {@code key} as the steady-state output of another system with the same parameters. */
    public Assembly baseline(String key, Equations system, String output) {
        baselines.add(new Equations.Baseline(key, system, output));
        given.add(key);
        return this;
    }

    /** Lets formulas read names that the caller will supply. */
    public Assembly knowing(Collection<String> outside) {
        given.addAll(outside);
        return this;
    }

    /** To be called once. */
    public Equations build(boolean restsAtStart) {
        int statements = parts.stream()
                .mapToInt(part -> 1 + part.component().statements().size())
                .sum();
        if (statements > Limits.STATEMENTS) {
            throw new IllegalArgumentException(
                    "The model has more than the limit of " + Limits.STATEMENTS + " statements.");
        }
        Set<String> stockKeys = Stocks.keys(parts);
        Names names = new Names(parts, given, stocks -> netFlow(stocks, stockKeys));
        addFlows(stockKeys);
        Stocks stocks = new Stocks(parts, names, (part, statement) -> read(names, part, statement, 1));
        parts.forEach(part -> define(part, names, stocks));
        names.selfScaled().forEach(name -> definitions.put(Names.scaling(name), new Expr.Literal(1)));
        parts.forEach(part -> part.each(scale -> scale(part, scale, names), Kind.SCALE));
        List<Output> outputs = outputs(names);
        Map<String, String> notNegative = notNegative(names, stocks);
        Map<String, Expr> estimates = estimates(names);
        Map<String, Expr> errorScales = errorScales(names);
        List<Equations.Need> needs = needs(names);
        checkFormulas(stocks);
        List<Input> drivers = names.drivers();
        drivers.stream()
                .filter(driver -> !driver.isFlag())
                .forEach(driver -> outputs.add(new Output(
                        driver.key(),
                        driver.unit(),
                        driver.description(),
                        estimates.getOrDefault(driver.key(), new Expr.Symbol(driver.key())))));
        return new Equations(
                drivers,
                parts.stream()
                        .flatMap(part ->
                                part.component().parameters().values().stream().map(part.dialect()::actual))
                        .toList(),
                List.copyOf(baselines),
                stocks.all(),
                List.copyOf(flows),
                Collections.unmodifiableMap(definitions),
                List.copyOf(outputs),
                notNegative,
                errorScales,
                stocks.pools(new Conservation(flows, this::describe)),
                restsAtStart,
                approaches(drivers),
                parts.stream()
                        .flatMap(part -> part.component().alternatives().stream())
                        .toList(),
                needs,
                roughness(names));
    }

    private Roughness roughness(Names names) {
        return Roughness.of(
                formulas.stream()
                        .filter(formula ->
                                formula.statement.kind() != Kind.ERROR_SCALE && !tuned.test(formula.statement))
                        .map(Formula::value)
                        .toList(),
                roughFlows,
                definitions,
                body -> names.call(body)
                        .filter(call -> tuned.test(call.function()))
                        .map(Names.Call::arguments));
    }

    private void addFlows(Set<String> stocks) {
        Set<String> held = new HashSet<>();
        parts.forEach(part -> part.each(keys -> held.addAll(keys.names()), Kind.HELD));
        held.removeAll(stocks);
        for (Part part : parts) {
            part.each(
                    flow -> {
                        boolean change = flow.kind() == Kind.CHANGE;
                        Map<String, BigFraction> stoichiometry = Flow.parse(change ? "-> " + flow.key() : flow.text(1));
                        stoichiometry.keySet().removeAll(held);
                        stoichiometry.keySet().forEach(key -> Stocks.require("stock", key, stocks));
                        String key = rateName(part, flow);
                        String title =
                                (change ? "the change of " + flow.key() : "the flow " + key + " (" + flow.text(1) + ")")
                                        + " in the component \""
                                        + part.component().name() + "\"";
                        if (flowTitles.put(key, title) != null) {
                            throw new IllegalArgumentException(
                                    "a component changes a stock once: add the two formulas.");
                        }
                        Expr rate = new Expr.Symbol(key);
                        double seconds = part.dialect().seconds();
                        Expr perSecond =
                                seconds == 1 ? rate : Expr.apply(Operator.DIVIDE, rate, new Expr.Literal(seconds));
                        flows.add(new Flow(key, perSecond, Collections.unmodifiableMap(stoichiometry)));
                        if (!tuned.test(flow)) {
                            roughFlows.add(flows.get(flows.size() - 1));
                        }
                    },
                    Kind.FLOW,
                    Kind.CHANGE);
        }
    }

    private static String rateName(Part part, Statement flow) {
        return flow.kind() == Kind.CHANGE ? part.own(flow.key()) + "_change" : part.shared(flow.key());
    }

    /** Flows among the stocks cancel exactly, so the sum neither rounds them nor depends on them. */
    private Expr netFlow(List<String> stocks, Set<String> known) {
        stocks.forEach(key -> Stocks.require("stock", Part.written(key), known));
        return flows.stream()
                .flatMap(flow -> {
                    BigFraction net = stocks.stream().map(flow::coefficient).reduce(BigFraction.ZERO, BigFraction::add);
                    return net.signum() == 0
                            ? Stream.empty()
                            : Stream.of(Expr.times(new Expr.Literal(net.doubleValue()), flow.rate()));
                })
                .reduce((a, b) -> Expr.apply(Operator.ADD, a, b))
                .orElse(new Expr.Literal(0));
    }

    private void define(Part part, Names names, Stocks stocks) {
        part.each(
                one -> {
                    String key = one.key();
                    switch (one.kind()) {
                        case LET -> definitions.put(part.own(key), read(names, part, one, 1));
                        case FLOW -> definitions.put(rateName(part, one), read(names, part, one, 2));
                        case CHANGE ->
                            definitions.put(
                                    rateName(part, one), Expr.times(read(names, part, one, 1), capacity(stocks, key)));
                        case FUNCTION ->
                            names.parse(part, key.replaceAll("(?<=[(,]) ?\\w+", "1")); // A call shows its errors.
                        default -> {
                            if (defines(names, part, one)) {
                                definitions.put(part.shared(key), read(names, part, one, 1));
                            }
                        }
                    }
                },
                Kind.LET,
                Kind.FLOW,
                Kind.CHANGE,
                Kind.FUNCTION,
                Kind.DEFINE,
                Kind.OUTPUT);
    }

    /** One for what is held, which no change moves. */
    private static Expr capacity(Stocks stocks, String key) {
        return stocks.all().stream()
                .filter(stock -> stock.key().equals(key))
                .map(Stock::capacity)
                .findFirst()
                .orElse(new Expr.Literal(1));
    }

    private static boolean defines(Names names, Part part, Statement statement) {
        return names.declaration(part.shared(statement.key())).orElseThrow().kind() == statement.kind();
    }

    private void scale(Part part, Statement scale, Names names) {
        Expr factor = read(names, part, scale, 1);
        for (String key : scale.names()) {
            String name = names.resolve(part, key, Set.of());
            String target = names.isScaledInput(name)
                    ? Names.scaled(name)
                    : names.selfScaled().contains(name) ? Names.scaling(name) : name;
            definitions.put(target, Expr.times(definitions.getOrDefault(target, new Expr.Symbol(name)), factor));
        }
    }

    private List<Output> outputs(Names names) {
        Map<String, Output> outputs = new LinkedHashMap<>();
        for (Part part : parts) {
            part.each(
                    one -> {
                        String key = part.shared(one.key());
                        Expr value = new Expr.Symbol(key);
                        Dialect dialect = part.dialect();
                        Output output =
                                switch (one.kind()) {
                                    case FLOW ->
                                        new Output(
                                                key,
                                                dialect.flowUnit(),
                                                one.text(3),
                                                Expr.times(new Expr.Literal(dialect.reported()), value));
                                    case OUTPUT ->
                                        new Output(
                                                key,
                                                one.text(2),
                                                one.text(3),
                                                defines(names, part, one) ? value : read(names, part, one, 1));
                                    case STOCK, LEVEL -> new Output(key, one.text(2), one.text(3), value);
                                    default -> new Output(key, one.text(1), one.text(2), value);
                                };
                        if (outputs.put(key, output) != null) {
                            throw new IllegalArgumentException("it is reported twice.");
                        }
                    },
                    Kind.STOCK,
                    Kind.LEVEL,
                    Kind.INTAKE,
                    Kind.TALLY,
                    Kind.FLOW,
                    Kind.OUTPUT);
        }
        return new ArrayList<>(outputs.values());
    }

    private Map<String, String> notNegative(Names names, Stocks stocks) {
        Map<String, String> advice = new LinkedHashMap<>();
        stocks.all().stream()
                .filter(stock -> stock.kind() == Stock.Kind.AMOUNT)
                .forEach(stock -> advice.put(stock.key(), ""));
        parts.forEach(part ->
                part.each(one -> advice.put(names.resolve(part, one.key(), Set.of()), one.text(1)), Kind.REQUIRE));
        return Collections.unmodifiableMap(advice);
    }

    private Map<String, Expr> errorScales(Names names) {
        Map<String, Expr> scales = new LinkedHashMap<>();
        parts.forEach(part -> part.each(
                one -> scales.put(names.resolve(part, one.key(), Set.of()), read(names, part, one, 1)),
                Kind.ERROR_SCALE));
        return Collections.unmodifiableMap(scales);
    }

    private Map<String, Expr> estimates(Names names) {
        Map<String, Expr> reported = new HashMap<>();
        for (Part part : parts) {
            part.each(
                    one -> {
                        String key = names.resolve(part, one.key(), Set.of());
                        reported.put(
                                key,
                                Expr.apply(
                                        Operator.IF_LESS,
                                        new Expr.Literal(0),
                                        names.isGiven(key),
                                        new Expr.Symbol(key),
                                        read(names, part, one, 1)));
                    },
                    Kind.ESTIMATE);
        }
        return reported;
    }

    private List<Equations.Need> needs(Names names) {
        List<Equations.Need> needs = new ArrayList<>();
        parts.forEach(part -> part.each(
                one -> {
                    names.isGiven(names.resolve(part, one.key(), Set.of())); // That gives it a flag.
                    needs.add(new Equations.Need(one.key(), names.resolve(part, one.text(1), Set.of()), one.text(2)));
                },
                Kind.NEEDED));
        return List.copyOf(needs);
    }

    private List<Equations.Approach> approaches(List<Input> drivers) {
        return parts.stream()
                .flatMap(part -> part.component().statements(Kind.APPROACH).stream())
                .filter(one -> drivers.stream().anyMatch(driver -> driver.key().equals(one.key())))
                .map(one -> new Equations.Approach(one.key(), one.number(1), one.number(2)))
                .toList();
    }

    private Expr read(Names names, Part part, Statement statement, int argument) {
        Expr value = names.parse(part, statement.text(argument));
        formulas.add(new Formula(part, statement, value));
        return value;
    }

    /** From the last component back, since what was added last is the likeliest cause of a circle. */
    private void checkFormulas(Stocks stocks) {
        Dependencies dependencies = new Dependencies(definitions, stocks.all());
        formulas.sort(Comparator.comparingInt(formula -> -formula.part.place()));
        for (Formula formula : formulas) {
            try {
                Kind kind = formula.statement.kind();
                boolean isRate = kind == Kind.FLOW || kind == Kind.CHANGE;
                Dependencies.Reach reach = dependencies.of(
                        isRate ? new Expr.Symbol(rateName(formula.part, formula.statement)) : formula.value);
                if (isRate && !reach.tally().isEmpty()) {
                    throw new IllegalArgumentException("it depends on " + reach.tally()
                            + ", a tally, which no rate may read. Use a stock that can settle.");
                }
                if ((kind == Kind.STOCK || kind == Kind.LEVEL || kind == Kind.CAPACITY)
                        && !reach.stock().isEmpty()) {
                    throw new IllegalArgumentException("it depends on the stock " + reach.stock()
                            + ". A start or a capacity follows from parameters and drivers alone.");
                }
            } catch (IllegalArgumentException e) {
                throw formula.part.component().error(formula.statement, e);
            }
        }
    }

    private String describe(Collection<String> keys) {
        String all = keys.stream().map(flowTitles::get).collect(Collectors.joining(" and "));
        return "T" + all.substring(1);
    }
}
