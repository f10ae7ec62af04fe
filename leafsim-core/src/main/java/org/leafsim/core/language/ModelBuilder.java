package org.leafsim.core.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.language.Expr.Operator;
import org.leafsim.core.language.FormulaParser.Macro;

/** The stock-and-flow language. A formula may name anything in the model, whether declared before it or after. */
public final class ModelBuilder {
    private static final Expr ZERO = new Expr.Literal(0);
    private static final Expr ONE = new Expr.Literal(1);

    private final List<Input> drivers = new ArrayList<>();
    private final List<Input> parameters = new ArrayList<>();
    private final List<Equations.Baseline> baselines = new ArrayList<>();
    private final List<Equations.Approach> approaches = new ArrayList<>();
    private final List<StockBuilder> stocks = new ArrayList<>();
    private final List<Flow> flows = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final Map<String, Expr> definitions = new LinkedHashMap<>();
    private final Map<String, List<String>> listing = new LinkedHashMap<>();
    private final Map<String, String> notNegative = new LinkedHashMap<>();
    private final Map<String, Macro> functions = FormulaParser.builtIns();
    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, String> scaled = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private String section = "";
    private String source = "";
    private double secondsPerTimeUnit = 1;
    private boolean restsAtStart;

    /** Heads the formulas that follow in the manual. */
    public void section(String heading) {
        section = heading;
    }

    /** Credits the parameters that follow. */
    public void source(String credit) {
        source = credit;
    }

    /** The flows that follow are per this many seconds. */
    public void timeUnit(double seconds) {
        secondsPerTimeUnit = seconds;
    }

    /** From here on, {@code name} stands for {@code actual}, so that two models can share a system. */
    public void alias(String name, String actual) {
        aliases.put(name, actual);
    }

    public void startAtRest() {
        restsAtStart = true;
    }

    public void approach(String driver, double at, double from) {
        approaches.add(new Equations.Approach(driver, at, from));
    }

    public void driver(String key, double value, String unit, Range range, String meaning, Input.Slip... slips) {
        drivers.add(new Input(declare(key), value, unit, range, meaning, source, List.of(slips)));
    }

    public void parameter(String key, double value, String unit, Range range, String meaning, Input.Slip... slips) {
        parameters.add(new Input(declare(key), value, unit, range, meaning, source, List.of(slips)));
    }

    public void baseline(String key, Equations system, String output) {
        baselines.add(new Equations.Baseline(declare(key), system, output));
    }

    /** Declares a stock, which is also an output. */
    public StockBuilder stock(String key, Stock.Kind kind, String unit, String meaning) {
        StockBuilder stock = new StockBuilder(declare(key), kind);
        stocks.add(stock);
        if (kind == Stock.Kind.AMOUNT) {
            require(key, "");
        }
        report(key, unit, meaning);
        return stock;
    }

    /** No state is valid in which this quantity is negative. */
    public void require(String key, String advice) {
        notNegative.put(key, advice);
    }

    /** Defines a function, as in {@code function("have(x)", "x/(abs(x) + kScarce)")}. */
    public void function(String signature, String formula) {
        List<String> words = List.of(signature.split("[(), ]+"));
        functions.put(declare(words.get(0)), new Macro(words.subList(1, words.size()), parse(formula)));
        list(signature + " = " + formula);
    }

    public void let(String name, String formula) {
        definitions.put(declare(name), parse(formula));
        list(name + " = " + formula);
    }

    /** From here on, formulas that name these parameters get them multiplied by the factor. */
    public void scale(String factor, String... keys) {
        for (String key : keys) {
            definitions.put(declare(key + "_scaled"), parse(key + "*(" + factor + ")"));
            scaled.put(key, key + "_scaled");
        }
        list(String.join(", ", keys) + " *= " + factor);
    }

    /** Defines {@code key} as a rate that runs the reaction. */
    public void flow(String key, String reaction, String formula) {
        let(key, formula);
        list("    " + key + ": " + reaction);
        addFlow(key, new Expr.Symbol(key), reaction);
    }

    /** Gives a stock a rate of change that no other stock shares. */
    public void change(String stock, String formula) {
        list("d " + stock + "/dt = " + formula);
        addFlow(declare(stock + "_change"), parse(formula), "-> " + stock);
    }

    public void report(String key, String unit, String meaning) {
        report(key, 1, unit, meaning);
    }

    /** Reports a quantity that the formulas hold in a unit {@code factor} times as large. */
    public void report(String key, double factor, String unit, String meaning) {
        Expr value = new Expr.Symbol(key);
        Expr reported = factor == 1 ? value : Expr.apply(Operator.MULTIPLY, new Expr.Literal(factor), value);
        outputs.add(new Output(key, unit, meaning, reported));
    }

    public Equations build() {
        return new Equations(
                List.copyOf(drivers),
                List.copyOf(parameters),
                List.copyOf(baselines),
                stocks.stream().map(StockBuilder::build).toList(),
                List.copyOf(flows),
                Collections.unmodifiableMap(definitions),
                List.copyOf(outputs),
                Collections.unmodifiableMap(notNegative),
                Collections.unmodifiableMap(listing),
                restsAtStart,
                List.copyOf(approaches));
    }

    private void addFlow(String key, Expr rate, String reaction) {
        Expr perSecond = secondsPerTimeUnit == 1
                ? rate
                : Expr.apply(Operator.DIVIDE, rate, new Expr.Literal(secondsPerTimeUnit));
        flows.add(new Flow(key, perSecond, Flow.parse(reaction)));
    }

    private String declare(String name) {
        String actual = resolve(name);
        if (!names.add(actual)) {
            throw new IllegalArgumentException(actual + " is declared twice");
        }
        return actual;
    }

    private String resolve(String name) {
        return aliases.getOrDefault(name, name);
    }

    private Expr parse(String formula) {
        return FormulaParser.parse(formula, functions, name -> scaled.getOrDefault(name, resolve(name)));
    }

    private void list(String line) {
        listing.computeIfAbsent(section, heading -> new ArrayList<>()).add(line);
    }

    /** The optional properties of a {@link Stock}. */
    public final class StockBuilder {
        private final String key;
        private final Stock.Kind kind;
        private Expr capacity = ONE;
        private Expr start = ZERO;
        private double floor = 1;
        private boolean remainder;
        private @Nullable String total;

        private StockBuilder(String key, Stock.Kind kind) {
            this.key = key;
            this.kind = kind;
        }

        public StockBuilder capacity(String formula) {
            capacity = parse(formula);
            list("capacity of " + key + " = " + formula);
            return this;
        }

        /** The capacity that the section's text has already given. */
        public StockBuilder in(String compartment) {
            capacity = parse(compartment);
            return this;
        }

        public StockBuilder start(String formula, double errorFloor) {
            start = parse(formula);
            floor = errorFloor;
            list(key + "(0) = " + formula);
            return this;
        }

        /** The stock is what its pool leaves over; the start fixes the pool's size. */
        public StockBuilder remainder() {
            remainder = true;
            return this;
        }

        /** The stock is what its pool leaves over; a parameter fixes the pool's size. */
        public StockBuilder remainderOf(String parameter) {
            total = parameter;
            return remainder();
        }

        public StockBuilder whenEmpty(String text) {
            require(key, text);
            return this;
        }

        private Stock build() {
            return new Stock(key, kind, capacity, start, floor, remainder, total);
        }
    }
}
