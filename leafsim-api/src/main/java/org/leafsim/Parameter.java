package org.leafsim;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.language.Input;
import org.leafsim.core.text.Numbers;

/** What is known of one of a model's {@link Model#parameters() parameters} or {@link Model#drivers() drivers}. Immutable. */
public final class Parameter implements Key, Serializable {
    private static final long serialVersionUID = 1;

    final Input input;
    final Keys.Origin origin;

    Parameter(Keys.Origin origin) {
        this.origin = origin;
        input = origin.input();
    }

    @Override
    public String key() {
        return input.key();
    }

    @Override
    public String unit() {
        return input.unit();
    }

    @Override
    public String description() {
        return input.description();
    }

    /** The value that a model has unless another is set. */
    public double defaultValue() {
        return input.standard();
    }

    /** The lower end of the allowed range. Where that is 0, it may itself be excluded: see {@link #allows}. */
    public double min() {
        return input.range().min();
    }

    /** The upper end of the allowed range, which may be infinite. */
    public double max() {
        return input.range().max();
    }

    /** Whether a value is in the allowed range. */
    public boolean allows(double value) {
        return input.range().contains(value);
    }

    /** Where the default comes from. */
    public String source() {
        return input.source();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameter that && origin.equals(that.origin);
    }

    @Override
    public int hashCode() {
        return origin.hashCode();
    }

    @Override
    public String toString() {
        return key() + ": " + description() + "; default " + Numbers.withUnit(defaultValue(), unit()) + "; allowed "
                + input.range();
    }
}
