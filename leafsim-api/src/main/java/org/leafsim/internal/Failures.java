package org.leafsim.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.leafsim.core.solve.RunFailure;

/** The one place where core's {@link RunFailure} becomes the API's {@link SimulationException}. */
public final class Failures {
    /** A call that captures nothing, so that a stepper can make it without allocating. */
    @FunctionalInterface
    public interface Call<T> {
        double on(T target, int index, String key, double value);
    }

    private Failures() {}

    public static <T> double translating(T target, int index, String key, double value, Call<T> call) {
        try {
            return call.on(target, index, key, value);
        } catch (RunFailure failure) {
            throw Facade.FAILURE.wrap(failure);
        }
    }

    public static <T> T translating(Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        translatingRun(() -> result.add(work.get()));
        return result.get(0);
    }

    public static void translatingRun(Runnable work) {
        translating(work, 0, "", 0, (target, index, key, value) -> {
            target.run();
            return 0;
        });
    }
}
