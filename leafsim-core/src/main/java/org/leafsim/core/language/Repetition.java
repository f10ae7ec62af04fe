package org.leafsim.core.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.leafsim.core.language.Expr.Operator;

/**
 * Several copies of one system, side by side in a frame. The copies share their parameters, drivers and tallies. Any other name
 * {@code x} becomes {@code copy_x}, and where the frame defines that name, the frame's counts, for a parameter or a driver too.
 *
 * <p>The whole reports each output of the system: what is for a square metre is added up over the frame's extent, and anything else
 * is a mean. It reports each copy's stocks as well.
 */
public final class Repetition {
    private static final String PER_AREA = "m⁻²";

    /** The shares of all copies add up to 1. */
    public record Copy(String name, Expr share) {
        String own(String key) {
            return name + "_" + key;
        }
    }

    /** Every stock of one copy moves toward that of another, at this rate a second. */
    public record Mixing(Copy of, Copy toward, Expr rate) {}

    private final Equations unit;
    private final Equations frame;
    private final Expr extent;
    private final List<Copy> copies;
    private final Map<String, Stock> unitStocks = new LinkedHashMap<>();
    private final Map<String, Expr> definitions;
    private final Map<Copy, IdentityHashMap<Expr, Expr>> renamed = new HashMap<>();
    private final List<Flow> flows = new ArrayList<>();

    public Repetition(Equations unit, Equations frame, Expr extent, List<Copy> copies) {
        this.unit = unit;
        this.frame = frame;
        this.extent = extent;
        this.copies = copies;
        unit.stocks().forEach(stock -> unitStocks.put(stock.key(), stock));
        definitions = new LinkedHashMap<>(frame.definitions());
    }

    /** To be called once. The keys are outputs or drivers that each copy is to report by itself. */
    public Equations build(List<Mixing> mixings, List<String> ofEachCopy) {
        List<Stock> stocks = new ArrayList<>();
        List<Pool> pools = new ArrayList<>();
        Map<String, String> notNegative = new LinkedHashMap<>();
        Map<String, Expr> errorScales = new LinkedHashMap<>();
        List<Expr> signals = new ArrayList<>();
        Set<String> rough = new HashSet<>();
        for (Copy copy : copies) {
            unit.definitions().forEach((key, formula) -> definitions.putIfAbsent(copy.own(key), in(copy, formula)));
            ownStocks().forEach(stock -> stocks.add(in(copy, stock)));
            unit.flows().forEach(flow -> addFlow(copy, flow));
            unit.pools().stream()
                    .filter(pool -> !isTally(pool.remainder().key()))
                    .forEach(pool -> pools.add(in(copy, pool)));
            unit.notNegative().forEach((key, advice) -> notNegative.put(name(copy, key), advice));
            unit.errorScales().forEach((key, scale) -> errorScales.put(name(copy, key), in(copy, scale)));
            unit.roughness().signals().forEach(signal -> signals.add(in(copy, signal)));
            unit.roughness().stocks().forEach(key -> rough.add(name(copy, key)));
        }
        mixings.forEach(this::addMixing);
        unitStocks.values().stream()
                .filter(stock -> isTally(stock.key()))
                .forEach(tally -> stocks.add(addTally(tally)));
        List<Output> outputs = outputs(ofEachCopy);
        List<Input> drivers = Stream.concat(frame.drivers().stream(), unit.drivers().stream())
                .distinct()
                .sorted(Comparator.comparing(Input::isFlag))
                .toList();
        drivers.stream().filter(driver -> !driver.isFlag()).forEach(driver -> outputs.add(driverOutput(driver.key())));
        List<Input> parameters = Stream.concat(unit.parameters().stream(), frame.parameters().stream())
                .toList();
        refuseTwins(Stream.concat(
                outputs.stream().map(Output::key), parameters.stream().map(Input::key)));
        return new Equations(
                drivers,
                parameters,
                unit.baselines(),
                List.copyOf(stocks),
                List.copyOf(flows),
                Collections.unmodifiableMap(definitions),
                List.copyOf(outputs),
                notNegative,
                errorScales,
                List.copyOf(pools),
                unit.restsAtStart(),
                unit.approaches(),
                unit.alternatives(),
                frame.needs(),
                new Roughness(
                        List.copyOf(signals),
                        Set.copyOf(rough),
                        unit.roughness().relaxes()));
    }

    private void addFlow(Copy copy, Flow flow) {
        Map<String, BigFraction> moved = new LinkedHashMap<>();
        flow.stoichiometry().entrySet().stream()
                .filter(entry -> !isTally(entry.getKey()))
                .forEach(entry -> moved.put(copy.own(entry.getKey()), entry.getValue()));
        if (!moved.isEmpty()) {
            flows.add(new Flow(copy.own(flow.key()), in(copy, flow.rate()), moved));
        }
    }

    private void addMixing(Mixing mixing) {
        ownStocks().forEach(stock -> {
            String key = mixing.of.own(stock.key());
            Expr gap = Expr.apply(
                    Operator.SUBTRACT, new Expr.Symbol(mixing.toward.own(stock.key())), new Expr.Symbol(key));
            addChange(
                    key,
                    key + "__from_" + mixing.toward.name,
                    Expr.times(Expr.times(mixing.rate, in(mixing.of, stock.capacity())), gap));
        });
    }

    private Stock addTally(Stock tally) {
        Expr rate = unit.flows().stream()
                .filter(flow -> flow.stoichiometry().containsKey(tally.key()))
                .map(flow -> Expr.times(
                        new Expr.Literal(flow.coefficient(tally.key()).doubleValue()), flow.rate()))
                .reduce(Repetition::plus)
                .orElse(new Expr.Literal(0));
        Expr each = Expr.apply(Operator.DIVIDE, rate, tally.capacity());
        addChange(
                tally.key(),
                tally.key() + "__gathered",
                gathered(each, output(unit, tally.key()).orElseThrow().unit().contains(PER_AREA)));
        return new Stock(
                tally.key(), tally.kind(), new Expr.Literal(1), tally.start(), tally.floor(), tally.ownStart(), null);
    }

    private void addChange(String stock, String name, Expr rate) {
        definitions.put(name, rate);
        flows.add(new Flow(name, new Expr.Symbol(name), Map.of(stock, BigFraction.ONE)));
    }

    private List<Output> outputs(List<String> ofEachCopy) {
        List<Output> outputs = new ArrayList<>();
        Dependencies dependencies = new Dependencies(unit.definitions(), unit.stocks());
        for (Output output : computed(unit)) {
            // What reads a tally has been added up already.
            boolean summed = output.unit().contains(PER_AREA)
                    && dependencies.of(output.value()).tally().isEmpty();
            outputs.add(
                    isTally(output.key())
                            ? output
                            : new Output(
                                    output.key(),
                                    output.unit(),
                                    output.description(),
                                    gathered(output.value(), summed)));
        }
        outputs.addAll(computed(frame));
        for (Copy copy : copies) {
            Stream.concat(ofEachCopy.stream(), ownStocks().map(Stock::key))
                    .distinct()
                    .flatMap(key -> output(unit, key).stream())
                    .forEach(output -> outputs.add(new Output(
                            copy.own(output.key()), output.unit(), output.description(), in(copy, output.value()))));
        }
        return outputs;
    }

    private Output driverOutput(String key) {
        return output(frame, key).orElseGet(() -> {
            Output output = output(unit, key).orElseThrow();
            return new Output(key, output.unit(), output.description(), in(copies.get(0), output.value()));
        });
    }

    private Expr gathered(Expr each, boolean summed) {
        Expr mean = copies.stream()
                .map(copy -> Expr.times(copy.share, in(copy, each)))
                .reduce(Repetition::plus)
                .orElseThrow();
        return summed ? Expr.times(extent, mean) : mean;
    }

    private Pool in(Copy copy, Pool pool) {
        Map<Stock, BigFraction> others = new LinkedHashMap<>();
        pool.others().forEach((stock, weight) -> others.put(in(copy, stock), weight));
        return new Pool(in(copy, pool.remainder()), others);
    }

    private Stock in(Copy copy, Stock stock) {
        return new Stock(
                copy.own(stock.key()),
                stock.kind(),
                in(copy, stock.capacity()),
                in(copy, stock.start()),
                stock.floor(),
                stock.ownStart(),
                stock.total());
    }

    private Expr in(Copy copy, Expr formula) {
        if (formula instanceof Expr.Symbol symbol) {
            boolean boundFlag = unit.drivers().stream()
                    .anyMatch(
                            driver -> Input.flagOf(driver.key()).equals(symbol.name()) && isBound(copy, driver.key()));
            return boundFlag ? new Expr.Literal(1) : new Expr.Symbol(name(copy, symbol.name()));
        }
        if (!(formula instanceof Expr.Apply apply)) {
            return formula;
        }
        // By identity: a function's argument stands in its body many times over.
        IdentityHashMap<Expr, Expr> known = renamed.computeIfAbsent(copy, key -> new IdentityHashMap<>());
        Expr result = known.get(apply);
        if (result == null) {
            result = new Expr.Apply(
                    apply.operator(),
                    apply.operands().stream().map(operand -> in(copy, operand)).toList());
            known.put(apply, result);
        }
        return result;
    }

    private String name(Copy copy, String key) {
        if (isBound(copy, key)
                || unit.definitions().containsKey(key)
                || (unitStocks.containsKey(key) && !isTally(key))) {
            return copy.own(key);
        }
        return key;
    }

    private boolean isBound(Copy copy, String key) {
        return frame.definitions().containsKey(copy.own(key));
    }

    private boolean isTally(String key) {
        Stock stock = unitStocks.get(key);
        return stock != null && stock.kind() == Stock.Kind.TALLY;
    }

    private Stream<Stock> ownStocks() {
        return unitStocks.values().stream().filter(stock -> !isTally(stock.key()));
    }

    private static List<Output> computed(Equations system) {
        return system.outputs()
                .subList(0, system.outputs().size() - system.namedDrivers().size());
    }

    private static Optional<Output> output(Equations system, String key) {
        return system.outputs().stream()
                .filter(output -> output.key().equals(key))
                .findFirst();
    }

    private static Expr plus(Expr a, Expr b) {
        return Expr.apply(Operator.ADD, a, b);
    }

    private static void refuseTwins(Stream<String> keys) {
        Set<String> seen = new HashSet<>();
        keys.filter(key -> !seen.add(key)).findFirst().ifPresent(key -> {
            throw new IllegalArgumentException(key + " is a name of both the whole and its parts. Give yours another.");
        });
    }
}
