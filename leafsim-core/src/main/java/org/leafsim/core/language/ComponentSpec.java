package org.leafsim.core.language;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.language.Statement.Kind;

/**
 * A named part of a model: a list of statements, in a slot that another component can take over. Immutable, and equal
 * to any other with the same text.
 */
public final class ComponentSpec implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String HEADING = "component:";

    private final String name;
    private final String slot;
    private final transient List<Statement> statements;
    private final transient Map<String, Input> parameters;
    private final transient Map<String, Input> drivers;
    private final transient List<List<String>> alternatives;
    private final int hash;

    ComponentSpec(String name, String slot, List<Statement> statements) {
        this.name = label(name);
        this.slot = label(slot);
        this.statements = List.copyOf(statements);
        parameters = Inputs.declared(this, Kind.PARAMETER);
        drivers = Inputs.declared(this, Kind.DRIVER);
        Inputs.checkRemarks(this);
        alternatives =
                statements(Kind.ALTERNATIVES).stream().map(Statement::names).toList();
        hash = Objects.hash(this.name, this.slot, this.statements);
    }

    public static ComponentBuilder named(String name) {
        return new ComponentBuilder(label(name), label(name));
    }

    /** Reads what {@link #toString} writes. Blank lines and those that start with # are passed over. */
    public static ComponentSpec parse(String text) {
        Iterator<String> lines = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .iterator();
        String first = lines.hasNext() ? lines.next() : "";
        if (!isHeading(first)) {
            throw new IllegalArgumentException("A component's first line is \"" + HEADING + " its name\".");
        }
        String[] labels = Statement.split(first.substring(HEADING.length()));
        ComponentBuilder builder = new ComponentBuilder(label(labels[0]), label(labels[labels.length - 1]));
        lines.forEachRemaining(builder::line);
        return builder.build();
    }

    public static boolean isHeading(String line) {
        return line.startsWith(HEADING);
    }

    public String name() {
        return name;
    }

    public String slot() {
        return slot;
    }

    /** The process that analyses count it under: its slot, unless it says otherwise. */
    public String role() {
        List<Statement> roles = statements(Kind.ROLE);
        return roles.isEmpty() ? slot : roles.get(roles.size() - 1).key();
    }

    public List<Statement> statements() {
        return statements;
    }

    public List<Statement> statements(Kind... kinds) {
        List<Kind> wanted = List.of(kinds);
        return statements.stream()
                .filter(statement -> wanted.contains(statement.kind()))
                .toList();
    }

    public Map<String, Input> parameters() {
        return parameters;
    }

    /** The drivers that it declares. A model has those of them that some formula reads and no component computes. */
    public Map<String, Input> drivers() {
        return drivers;
    }

    /**
     * The parameters that a fit frees unless told otherwise. Those in one list share a value.
     *
     * @param informs whether the data vary a driver, or match an output, that a parameter waits for
     * @param plain whether to include those that wait for nothing
     */
    public List<List<String>> usuallyFitted(Predicate<String> informs, boolean plain) {
        return statements(Kind.FITTED).stream()
                .filter(one -> one.text(1).isEmpty() ? plain : informs.test(one.text(1)))
                .map(Statement::names)
                .distinct()
                .toList();
    }

    /** The sets of its drivers that say the same thing. */
    public List<List<String>> alternatives() {
        return alternatives;
    }

    /** Its stocks, apart from running totals. */
    public List<String> stocks() {
        return statements(Kind.STOCK, Kind.LEVEL).stream().map(Statement::key).toList();
    }

    /** The stocks that its flows and changes move, whoever has them. */
    public List<String> moved() {
        return statements(Kind.FLOW, Kind.CHANGE).stream()
                .flatMap(one ->
                        one.kind() == Kind.CHANGE ? Stream.of(one.key()) : Flow.parse(one.text(1)).keySet().stream())
                .distinct()
                .toList();
    }

    /** The names that its formulas read and that it leaves to others, its own drivers among them. */
    public List<String> needs() {
        Set<String> read = new LinkedHashSet<>();
        statements.forEach(statement -> read.addAll(statement.reads()));
        statements(
                        Kind.PARAMETER,
                        Kind.STOCK,
                        Kind.LEVEL,
                        Kind.INTAKE,
                        Kind.TALLY,
                        Kind.LET,
                        Kind.DEFINE,
                        Kind.FLOW,
                        Kind.OUTPUT)
                .forEach(statement -> read.remove(statement.key()));
        return List.copyOf(read);
    }

    public ComponentSpec inSlot(String other) {
        return other.equals(slot) ? this : new ComponentSpec(name, other, statements);
    }

    /** Starts a variant under another name, in the same slot. */
    public ComponentBuilder variant(String otherName) {
        ComponentBuilder builder = new ComponentBuilder(label(otherName), slot);
        builder.statements.addAll(statements);
        return builder;
    }

    /** With every rate that moves its own stocks alone multiplied by a factor, which leaves their steady state as it is. */
    public ComponentSpec hastened(String factor) {
        List<String> own = stocks();
        List<Statement> changed = new ArrayList<>(statements);
        changed.replaceAll(statement -> {
            boolean change = statement.kind() == Kind.CHANGE && own.contains(statement.key());
            boolean flow = statement.kind() == Kind.FLOW
                    && own.containsAll(Flow.parse(statement.text(1)).keySet());
            int rate = change ? 1 : 2;
            return change || flow ? statement.with(rate, factor + "*(" + statement.text(rate) + ")") : statement;
        });
        return new ComponentSpec(name, slot, changed);
    }

    /**
     * What it does to other components whatever its own stocks are, in a slot of its own: the factors that follow from its
     * parameters and these drivers alone. Empty if it has none.
     */
    public Optional<ComponentSpec> sideEffects(Set<String> weather) {
        Set<String> known = new HashSet<>(weather);
        known.addAll(parameters.keySet());
        known.addAll(drivers.keySet());
        List<Statement> kept = new ArrayList<>(statements(Kind.PARAMETER, Kind.DRIVER));
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Statement let : statements(Kind.LET)) {
                if (known.containsAll(let.reads()) && known.add(let.key())) {
                    grew = kept.add(let);
                }
            }
        }
        List<String> own = statements(Kind.PARAMETER, Kind.LET, Kind.DEFINE, Kind.FLOW, Kind.OUTPUT).stream()
                .map(Statement::key)
                .toList();
        List<Statement> factors = statements(Kind.SCALE).stream()
                .filter(scale -> known.containsAll(scale.reads()) && Collections.disjoint(scale.names(), own))
                .toList();
        kept.addAll(factors);
        return factors.isEmpty()
                ? Optional.empty()
                : Optional.of(new ComponentSpec("effects of " + slot, "effects of " + slot, kept));
    }

    /** An error in this component. */
    IllegalArgumentException error(Statement statement, IllegalArgumentException cause) {
        return error(name, statement.title() + ": " + cause.getMessage(), cause);
    }

    static IllegalArgumentException error(String name, String problem, @Nullable Throwable cause) {
        return new IllegalArgumentException("In the component \"" + name + "\", " + problem, cause);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ComponentSpec that
                        && hash == that.hash
                        && name.equals(that.name)
                        && slot.equals(that.slot)
                        && statements.equals(that.statements));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        StringJoiner lines = new StringJoiner("\n    ");
        lines.add(HEADING + " " + Statement.join(name.equals(slot) ? List.of(name) : List.of(name, slot)));
        statements.forEach(statement -> lines.add(statement.toString()));
        return lines.toString();
    }

    private static String label(String text) {
        if (text.length() > 2 * Limits.NAME || Statement.oneLine(text).isEmpty()) {
            throw new IllegalArgumentException(
                    "A component's name and slot need 1 to " + 2 * Limits.NAME + " characters.");
        }
        return Statement.oneLine(text);
    }

    private Object writeReplace() {
        return new AsText(toString());
    }

    /** How a component travels, so that it is checked again where it lands. */
    private record AsText(String text) implements Serializable {
        private Object readResolve() {
            return parse(text);
        }
    }
}
