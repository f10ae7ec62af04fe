package org.leafsim.core.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.leafsim.core.language.Statement.Kind;
import org.leafsim.core.text.Numbers;

/** Writes a {@link ComponentSpec}, a statement a call. A formula may name what is declared after it, or by another component. */
public final class ComponentBuilder {
    final List<Statement> statements = new ArrayList<>();
    private final String name;
    private String slot;

    ComponentBuilder(String name, String slot) {
        this.name = name;
        this.slot = slot;
    }

    public ComponentBuilder slot(String other) {
        slot = other;
        return this;
    }

    public ComponentBuilder role(String role) {
        return add(Kind.ROLE, role);
    }

    /** Credits the parameters that follow. */
    public ComponentBuilder source(String credit) {
        return add(Kind.SOURCE, credit);
    }

    public ComponentBuilder parameter(
            String key, double value, String unit, Range range, String meaning, Input.Slip... slips) {
        return input(Kind.PARAMETER, key, value, unit, range, meaning, slips);
    }

    public ComponentBuilder driver(
            String key, double value, String unit, Range range, String meaning, Input.Slip... slips) {
        return input(Kind.DRIVER, key, value, unit, range, meaning, slips);
    }

    /** Gives a parameter of a {@link ComponentSpec#variant} another default, under the source that was named last. */
    public ComponentBuilder standard(String key, double value) {
        Statement old = statements.stream()
                .filter(statement ->
                        statement.kind() == Kind.PARAMETER && statement.key().equals(key))
                .findFirst()
                .orElseThrow();
        statements.remove(old);
        statements.add(old.with(1, Numbers.exact(value)));
        return this;
    }

    /** Takes over what another component says of these parameters and names, its own scaling of them included. */
    public ComponentBuilder borrow(ComponentSpec lender, String... keys) {
        List<String> wanted = List.of(keys);
        for (Statement statement : lender.statements()) {
            List<String> named =
                    statement.names().stream().filter(wanted::contains).toList();
            if (!named.isEmpty() && statement.kind() != Kind.SOURCE) {
                if (statement.kind() == Kind.PARAMETER) {
                    source(Objects.requireNonNull(lender.parameters().get(statement.key()))
                            .source());
                }
                statements.add(statement.with(0, String.join(", ", named)));
            }
        }
        return this;
    }

    public ComponentBuilder bounds(String key, double lower, double upper) {
        return add(Kind.BOUNDS, key, Numbers.exact(lower), Numbers.exact(upper));
    }

    /** Frees these, as one value, in a fit that names no parameters. */
    public ComponentBuilder usuallyFitted(String... keys) {
        return add(Kind.FITTED, String.join(", ", keys));
    }

    /** As {@link #usuallyFitted}, but only with data in which a driver varies or an output is matched. It replaces what a variant said before. */
    public ComponentBuilder fittedWith(String key, String driverOrOutput) {
        statements.removeIf(
                statement -> statement.kind() == Kind.FITTED && statement.key().equals(key));
        return add(Kind.FITTED, key, driverOrOutput);
    }

    /** Says of a parameter that is usually fitted that data in which this driver varies are made to tell it, so no fit to them holds it. */
    public ComponentBuilder toldBy(String key, String driver) {
        return add(Kind.FITTED, key, driver);
    }

    /** Tells a fit that two parameters go together: their ratio is, with 95 % belief, within this factor of where it starts. */
    public ComponentBuilder linked(String key, String other, double factor) {
        return add(Kind.LINKED, key, other, Numbers.exact(factor));
    }

    /** Both {@link #bounds} and {@link #usuallyFitted}. */
    public ComponentBuilder fitted(String key, double lower, double upper) {
        return bounds(key, lower, upper).usuallyFitted(key);
    }

    /** Where {@code driver = at} has many steady states, the one meant is reached from that at {@code from}. */
    public ComponentBuilder approach(String driver, double at, double from) {
        return add(Kind.APPROACH, driver, Numbers.exact(at), Numbers.exact(from));
    }

    /** What results report for a driver until it is given. Formulas ask {@code given(driver)}, and choose for themselves. */
    public ComponentBuilder estimate(String driver, String formula) {
        return add(Kind.ESTIMATE, driver, formula);
    }

    /** Drivers that say the same thing, so that giving one withdraws the others. */
    public ComponentBuilder alternatives(String... drivers) {
        return add(Kind.ALTERNATIVES, String.join(", ", drivers));
    }

    /** See {@link Equations.Need}. */
    public ComponentBuilder needed(String driver, String whileVaries, String advice) {
        return add(Kind.NEEDED, driver, whileVaries, advice);
    }

    public ComponentBuilder stock(String key, String start, String unit, String meaning) {
        return add(Kind.STOCK, key, start, unit, meaning);
    }

    public ComponentBuilder level(String key, String start, String unit, String meaning) {
        return add(Kind.LEVEL, key, start, unit, meaning);
    }

    public ComponentBuilder intake(String key, String unit, String meaning) {
        return add(Kind.INTAKE, key, unit, meaning);
    }

    public ComponentBuilder tally(String key, String unit, String meaning) {
        return add(Kind.TALLY, key, unit, meaning);
    }

    public ComponentBuilder capacity(String stock, String formula) {
        return add(Kind.CAPACITY, stock, formula);
    }

    /** See {@link Stock#floor}. */
    public ComponentBuilder floor(String stock, double size) {
        return add(Kind.FLOOR, stock, Numbers.exact(size));
    }

    /** See {@link Equations#errorScales}. */
    public ComponentBuilder errorScale(String key, String formula) {
        return add(Kind.ERROR_SCALE, key, formula);
    }

    /** See {@link Stock#ownStart}. */
    public ComponentBuilder ownStart(String stock) {
        return add(Kind.OWN_START, stock);
    }

    /** No state is valid in which this quantity is negative. */
    public ComponentBuilder notNegative(String key, String advice) {
        return add(Kind.REQUIRE, key, advice);
    }

    /** No flow may change this sum, whose first member is what the others leave. Its size is a parameter, or else the start's. */
    public ComponentBuilder conserve(String pool, String members, String total) {
        return add(Kind.CONSERVE, pool, members, total);
    }

    /** Reactions may name these, which are no stocks here, and leave them as they are. */
    public ComponentBuilder held(String... keys) {
        return add(Kind.HELD, String.join(", ", keys));
    }

    /** A name for this component alone. */
    public ComponentBuilder let(String key, String formula) {
        return add(Kind.LET, key, formula);
    }

    /** A name for all components. */
    public ComponentBuilder define(String key, String formula) {
        return add(Kind.DEFINE, key, formula);
    }

    /** A function for all components, as in {@code function("have(x)", "x/(abs(x) + kScarce)")}. */
    public ComponentBuilder function(String signature, String formula) {
        return add(Kind.FUNCTION, signature, formula);
    }

    /** Defines and reports {@code key} as a rate that runs the reaction. */
    public ComponentBuilder flow(String key, String reaction, String formula, String meaning) {
        return add(Kind.FLOW, key, reaction, formula, meaning);
    }

    /** Adds to a stock's rate of change, and to no other's. */
    public ComponentBuilder change(String stock, String formula) {
        return add(Kind.CHANGE, stock, formula);
    }

    /** Every formula that names one of these keys gets it multiplied by the factor. */
    public ComponentBuilder scale(String keys, String factor) {
        return add(Kind.SCALE, keys, factor);
    }

    /** Reports a formula, and defines the key as that unless this component has defined it otherwise. */
    public ComponentBuilder output(String key, String formula, String unit, String meaning) {
        return add(Kind.OUTPUT, key, formula, unit, meaning);
    }

    public ComponentSpec build() {
        return new ComponentSpec(name, slot, statements);
    }

    void line(String text) {
        add(() -> Statement.parse(text));
    }

    private ComponentBuilder input(
            Kind kind, String key, double value, String unit, Range range, String meaning, Input.Slip[] slips) {
        add(kind, key, Numbers.exact(value), unit, range.exact(), meaning);
        for (Input.Slip slip : slips) {
            add(Kind.SLIP, key, Numbers.exact(slip.above()), Numbers.exact(slip.below()), slip.advice());
        }
        return this;
    }

    private ComponentBuilder add(Kind kind, String... arguments) {
        return add(() -> new Statement(kind, arguments));
    }

    private ComponentBuilder add(Supplier<Statement> statement) {
        try {
            Limits.check(statements.size() + 1L, Limits.STATEMENTS, "statements");
            statements.add(statement.get());
            return this;
        } catch (IllegalArgumentException e) {
            throw ComponentSpec.error(name, String.valueOf(e.getMessage()), e);
        }
    }
}
