package org.leafsim.core.read.measure;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A value, or the reason why there is none. One unclear column must not keep a user from the rest of a file. */
record Outcome<T>(Optional<T> value, String problem) {
    static <T> Outcome<T> of(Supplier<Optional<T>> attempt) {
        try {
            return new Outcome<>(attempt.get(), "");
        } catch (IllegalArgumentException e) {
            return new Outcome<>(Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    boolean exists() {
        return value.isPresent() || !problem.isEmpty();
    }

    T get() {
        return value.orElseThrow(() -> new IllegalArgumentException(problem));
    }

    <U> Outcome<U> map(Function<T, U> change) {
        return of(() -> Optional.of(change.apply(get())));
    }
}
