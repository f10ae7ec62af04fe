package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value, the reason why there is none, or neither. One unclear column must not keep a user from the rest of a file. */
public record Outcome<T>(@Nullable T found, String problem) implements Serializable {
    public static <T> Outcome<T> of(Supplier<Optional<T>> attempt) {
        try {
            return new Outcome<>(attempt.get().orElse(null), "");
        } catch (IllegalArgumentException e) {
            return new Outcome<>(null, String.valueOf(e.getMessage()));
        }
    }

    /** For where a failure is as good as nothing. */
    public Optional<T> value() {
        return Optional.ofNullable(found);
    }

    /** Throws the problem, if there is one. */
    public Optional<T> required() {
        if (!problem.isEmpty()) {
            throw new IllegalArgumentException(problem);
        }
        return value();
    }

    public T get() {
        return required().orElseThrow();
    }

    boolean exists() {
        return found != null || !problem.isEmpty();
    }

    public <U> Outcome<U> map(Function<T, U> change) {
        return of(() -> required().map(change));
    }
}
