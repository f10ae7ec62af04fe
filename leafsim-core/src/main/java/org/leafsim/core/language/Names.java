package org.leafsim.core.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leafsim.core.language.Expr.Operator;
import org.leafsim.core.language.Statement.Kind;
import org.leafsim.core.text.Suggestions;

/** Every name that a model's components declare, and what each stands for in a formula. */
final class Names {
    /** Who declared a name, and how. */
    record Declaration(Part part, Statement statement) {
        Kind kind() {
            return statement.kind();
        }
    }

    /** A function that was written out, and with what. */
    record Call(Statement function, List<Expr> arguments) {}

    private static final Map<String, Operator> BUILT_IN = new TreeMap<>(Map.of(
            "abs",
            Operator.ABS,
            "sqrt",
            Operator.SQRT,
            "exp",
            Operator.EXP,
            "ln",
            Operator.LN,
            "tanh",
            Operator.TANH,
            "min",
            Operator.MIN,
            "max",
            Operator.MAX));
    private static final String NET = "net";
    private static final String SCALING = "scaling";
    private static final String GIVEN = "given";

    private final Map<String, Declaration> values = new LinkedHashMap<>();
    private final Map<String, Declaration> functions = new LinkedHashMap<>();
    private final Map<String, Input> offered = new LinkedHashMap<>();
    private final Set<String> external;
    private final Set<String> read = new HashSet<>();
    private final Set<String> flagged = new LinkedHashSet<>();
    private final IdentityHashMap<Expr, Call> calls = new IdentityHashMap<>();
    private final Set<String> selfScaled = new LinkedHashSet<>();
    private final Set<String> scaled = new HashSet<>();
    private final Function<List<String>, Expr> netFlow;
    private final Deque<String> expanding = new ArrayDeque<>();
    private int expansions;

    /** The external names have their values from outside; {@code netFlow} sums the flows into some stocks, per second. */
    Names(List<Part> parts, Set<String> external, Function<List<String>, Expr> netFlow) {
        this.external = external;
        this.netFlow = netFlow;
        for (Part part : parts) {
            part.each(
                    one -> declare(values, part.shared(one.key()), part, one),
                    Kind.PARAMETER,
                    Kind.STOCK,
                    Kind.LEVEL,
                    Kind.INTAKE,
                    Kind.TALLY,
                    Kind.DEFINE,
                    Kind.FLOW);
            part.each(one -> declareOutput(part, one), Kind.OUTPUT);
            part.each(one -> declarePrivate(part, one), Kind.LET);
            part.each(one -> declareFunction(part, one), Kind.FUNCTION);
            part.each(
                    one -> offer(
                            Objects.requireNonNull(part.component().drivers().get(one.key()))),
                    Kind.DRIVER);
        }
        offered.keySet().removeAll(values.keySet());
        for (Part part : parts) {
            part.each(one -> one.names().forEach(key -> markScaled(part, key)), Kind.SCALE);
        }
    }

    /** The call that a part of a formula stands for, if any. */
    Optional<Call> call(Expr body) {
        return Optional.ofNullable(calls.get(body));
    }

    /** What formulas read in place of a parameter or a driver that is scaled. */
    static String scaled(String key) {
        return key + "__scaled";
    }

    /** The product of the factors on a name whose own component applies them. */
    static String scaling(String key) {
        return key + "__scaling";
    }

    /** Those names, in the formulas parsed so far. */
    Set<String> selfScaled() {
        return selfScaled;
    }

    boolean isScaledInput(String key) {
        return scaled.contains(key);
    }

    Optional<Declaration> declaration(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** The drivers that the formulas parsed so far read. */
    List<Input> drivers() {
        return Stream.concat(
                        offered.values().stream().filter(driver -> read.contains(driver.key())),
                        flagged.stream().map(key -> Input.of(Input.flagOf(key), "", Range.FRACTION)))
                .toList();
    }

    /** Whether a driver has been given. What a component computes always has been. */
    Expr isGiven(String key) {
        if (!offered.containsKey(key)) {
            return new Expr.Literal(1);
        }
        flagged.add(key);
        return new Expr.Symbol(Input.flagOf(key));
    }

    Expr parse(Part part, String formula) {
        expansions = 0;
        expanding.clear();
        return FormulaParser.parse(formula, new Scope(part, Map.of()));
    }

    private static void declare(Map<String, Declaration> names, String name, Part part, Statement statement) {
        Declaration earlier = names.putIfAbsent(name, new Declaration(part, statement));
        if (earlier != null) {
            throw new IllegalArgumentException(Part.written(name) + " is declared already, by the component \""
                    + earlier.part.component().name() + "\". Choose another name, or replace that component.");
        }
    }

    private void declareOutput(Part part, Statement output) {
        Declaration earlier = values.get(part.shared(output.key()));
        if (earlier == null || earlier.part.place() != part.place() || earlier.kind() != Kind.DEFINE) {
            declare(values, part.shared(output.key()), part, output);
        }
    }

    /** It may hide another component's name, but not one of its own. */
    private void declarePrivate(Part part, Statement let) {
        Declaration shared = values.get(part.shared(let.key()));
        boolean clashes = shared != null && shared.part.place() == part.place();
        declare(values, clashes ? part.shared(let.key()) : part.own(let.key()), part, let);
    }

    private void declareFunction(Part part, Statement function) {
        String name = function.names().get(0);
        if (BUILT_IN.containsKey(name) || name.equals(NET) || name.equals(GIVEN)) {
            throw new IllegalArgumentException(name + " is a function of the language itself.");
        }
        declare(functions, part.shared(name), part, function);
    }

    private void offer(Input driver) {
        Input earlier = offered.putIfAbsent(driver.key(), driver);
        if (earlier != null && !earlier.unit().equals(driver.unit())) {
            throw new IllegalArgumentException(
                    "that driver exists already, in " + earlier.unit() + ". Just use its key.");
        }
    }

    private void markScaled(Part part, String key) {
        String name = resolve(part, key, Set.of());
        Kind kind = declaration(name).map(Declaration::kind).orElse(Kind.DRIVER);
        if (kind == Kind.PARAMETER || kind == Kind.DRIVER) {
            scaled.add(name);
        } else if (kind != Kind.FLOW && kind != Kind.DEFINE && kind != Kind.OUTPUT && kind != Kind.LET) {
            throw new IllegalArgumentException(key + " is a stock, which only flows can change.");
        }
    }

    /** The name in the whole model of what a component means by this one. */
    String resolve(Part part, String name, Set<String> arguments) {
        if (values.containsKey(part.own(name))) {
            return part.own(name);
        }
        String shared = part.shared(name);
        if (!name.contains("__")
                && (values.containsKey(shared) || offered.containsKey(shared) || external.contains(shared))) {
            read.add(shared);
            return shared;
        }
        List<String> visible = new ArrayList<>(arguments);
        visible.addAll(offered.keySet());
        for (Declaration other : values.values()) {
            if (other.kind() != Kind.LET || other.part.place() == part.place()) {
                visible.add(other.statement.key());
            } else if (other.statement.key().equals(name)) {
                throw new IllegalArgumentException(name + " is private to the component \""
                        + other.part.component().name() + "\".");
            }
        }
        throw Suggestions.unknown("name", name, visible);
    }

    /** A component's view, inside a function with these arguments. */
    private final class Scope implements FormulaParser.Scope {
        private final Part part;
        private final Map<String, Expr> bound;

        Scope(Part part, Map<String, Expr> bound) {
            this.part = part;
            this.bound = bound;
        }

        @Override
        public Expr name(String name) {
            Expr argument = bound.get(name);
            if (argument != null) {
                return argument;
            }
            String actual = resolve(part, name, bound.keySet());
            return new Expr.Symbol(scaled.contains(actual) ? scaled(actual) : actual);
        }

        @Override
        public Expr call(String function, List<Expr> arguments) {
            Operator operator = BUILT_IN.get(function);
            if (operator != null) {
                checkCount(function, operator == Operator.MIN || operator == Operator.MAX ? 2 : 1, arguments);
                return new Expr.Apply(operator, List.copyOf(arguments));
            }
            if (function.equals(GIVEN)) {
                checkCount(function, 1, arguments);
                if (!(arguments.get(0) instanceof Expr.Symbol driver)) {
                    throw new IllegalArgumentException("given takes the key of a driver.");
                }
                return isGiven(Part.written(driver.name()));
            }
            if (function.equals(NET)) {
                List<String> stocks = arguments.stream()
                        .map(each -> each instanceof Expr.Symbol stock ? stock.name() : "a formula")
                        .toList();
                return Expr.times(new Expr.Literal(part.dialect().seconds()), netFlow.apply(stocks));
            }
            Declaration declared = functions.get(part.shared(function));
            if (declared == null && function.equals(SCALING)) {
                checkCount(function, 1, arguments);
                if (!(arguments.get(0) instanceof Expr.Symbol target)
                        || !values.containsKey(target.name())
                        || values.get(target.name()).part.place() != part.place()) {
                    throw new IllegalArgumentException("scaling takes a name that this component computes.");
                }
                selfScaled.add(target.name());
                return new Expr.Symbol(scaling(target.name()));
            }
            if (declared == null) {
                throw Suggestions.unknown(
                        "function",
                        function,
                        Stream.of(BUILT_IN.keySet(), List.of(NET, GIVEN), functions.keySet())
                                .flatMap(Collection::stream)
                                .toList());
            }
            return expand(part.shared(function), declared, arguments);
        }

        @SuppressWarnings("ReferenceEquality") // Formulas can be far larger written out than in memory.
        private Expr expand(String function, Declaration declared, List<Expr> arguments) {
            List<String> signature = declared.statement.names();
            checkCount(function, signature.size() - 1, arguments);
            if (expanding.contains(function)) {
                throw new IllegalArgumentException(function + " calls itself.");
            }
            Limits.check(expanding.size() + 1L, Limits.CALLS, "functions that call one another");
            Limits.check(++expansions, Limits.OPERATIONS, "operations, once its functions are written out");
            Map<String, Expr> inner = new HashMap<>();
            for (int i = 0; i < arguments.size(); i++) {
                inner.put(signature.get(i + 1), arguments.get(i));
            }
            expanding.push(function);
            Expr body = FormulaParser.parse(declared.statement.text(1), new Scope(declared.part, inner));
            expanding.pop();
            if (body instanceof Expr.Apply && arguments.stream().noneMatch(argument -> argument == body)) {
                calls.put(body, new Call(declared.statement, arguments));
            }
            return body;
        }

        private static void checkCount(String function, int count, List<Expr> arguments) {
            if (arguments.size() != count) {
                throw new IllegalArgumentException(function + " takes " + count
                        + (count == 1 ? " argument" : " arguments") + ", not " + arguments.size() + ".");
            }
        }
    }
}
