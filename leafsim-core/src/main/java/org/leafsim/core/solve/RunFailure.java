package org.leafsim.core.solve;

import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.text.Numbers;

/** The solver cannot go on. The API passes it on with the result so far. */
public class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final double time;
    private final @Nullable String stock;

    public RunFailure(double time, @Nullable String stock, String reason, @Nullable Throwable cause) {
        super("At " + Numbers.rounded(time, 9) + " s, " + reason, cause);
        this.time = time;
        this.stock = stock;
    }

    protected RunFailure(RunFailure same) {
        super(same.getMessage(), same.getCause());
        time = same.time;
        stock = same.stock;
    }

    static RunFailure exhausted(double time, String key, Layout layout, String generalAdvice) {
        String advice = layout.equations().notNegative().getOrDefault(key, "");
        return new RunFailure(
                time, key, key + " falls below zero. " + (advice.isEmpty() ? generalAdvice : advice), null);
    }

    public double time() {
        return time;
    }

    public @Nullable String stock() {
        return stock;
    }
}
