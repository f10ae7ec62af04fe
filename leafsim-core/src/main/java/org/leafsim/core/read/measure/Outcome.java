package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value, or the reason why there is none. One unclear column must not keep a user from the rest of a file. */
record Outcome<T>(@Nullable T found, String problem) implements Serializable {
    Optional<T> value() {
        return Optional.ofNullable(found);
    }

    static <T> Outcome<T> of(Supplier<Optional<T>> attempt) {
        try {
            return new Outcome<>(attempt.get().orElse(null), "");
        } catch (IllegalArgumentException e) {
            return new Outcome<>(null, String.valueOf(e.getMessage()));
        }
    }

    /** Where a failure is as good as nothing. */
    static <T> Optional<T> attempt(Supplier<Optional<T>> attempt) {
        return of(attempt).value();
    }

    /** Throws the problem, if there is one. */
    Optional<T> required() {
        return exists() ? Optional.of(get()) : Optional.empty();
    }

    boolean exists() {
        return value().isPresent() || !problem.isEmpty();
    }

    T get() {
        if (found == null) {
            throw new IllegalArgumentException(problem);
        }
        return found;
    }

    <U> Outcome<U> map(Function<T, U> change) {
        return of(() -> Optional.of(change.apply(get())));
    }
}
