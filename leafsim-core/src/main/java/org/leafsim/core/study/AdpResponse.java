package org.leafsim.core.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.run.Samples;
import org.leafsim.core.text.Numbers;

/** The rates around one addition of ADP, as slopes of {@code oxygenUsed} in nmol O mg⁻¹ min⁻¹. */
public final class AdpResponse {
    /** A resting rate is the slope over this many seconds. */
    private static final double RESTING_WINDOW = 30;

    public final double seconds;
    public final double state2;
    public final double state3;
    public final OptionalDouble state4;
    public final OptionalDouble adpPerOxygen;

    /** The addition is at sample {@code first}; nothing else happens up to {@code last}. */
    private AdpResponse(Samples result, int first, int last) {
        double[] time = result.seconds();
        double[] used = result.values("oxygenUsed");
        double[] adp = result.values("adpC");
        double[] added = result.values("adpAdded");
        double amount = added[first] - (first == 0 ? 0 : added[first - 1]);
        seconds = time[first];
        state2 = slope(time, used, windowStart(time, first), first);

        int peak = first;
        for (int i = first; i <= last; i++) {
            peak = adp[i] > adp[peak] ? i : peak;
        }
        int half = peak;
        while (half < last && adp[half + 1] >= adp[peak] / 2) {
            half++;
        }
        state3 = slope(time, used, peak, half);

        // The matrix needs another window's time to use up its own ADP.
        int resting = windowStart(time, last);
        int quiet = windowStart(time, resting);
        if (quiet > half && adp[quiet] < 1e-3 * amount) {
            double rest = slope(time, used, resting, last);
            // Chance and Williams: the oxygen used from the addition to where the state 3 and 4 lines meet.
            double minutesToMeet = (used[last] - used[peak] - rest * (time[last] - time[peak]) / 60) / (state3 - rest);
            double oxygen = used[peak] - used[first] + state3 * minutesToMeet;
            state4 = OptionalDouble.of(rest);
            adpPerOxygen = OptionalDouble.of(amount / result.last("volumeRatio") / oxygen);
        } else {
            state4 = OptionalDouble.empty();
            adpPerOxygen = OptionalDouble.empty();
        }
    }

    /** One for each addition of ADP in a run in a chamber. */
    public static List<AdpResponse> of(Samples result) {
        if (!result.columns().keys().contains("adpAdded")) {
            throw new IllegalArgumentException(
                    "Respiratory states need a full result of a mitochondrion in an Oxygraph.");
        }
        double[] adp = result.values("adpAdded");
        double[] calcium = result.values("calciumAdded");
        double[] oxygen = result.columns().keys().contains("oxygen") ? result.values("oxygen") : null;
        List<AdpResponse> states = new ArrayList<>();
        for (int first = 0; first < adp.length; first++) {
            if (adp[first] > (first == 0 ? 0 : adp[first - 1])) {
                int last = first;
                while (last + 1 < adp.length
                        && adp[last + 1] == adp[first]
                        && calcium[last + 1] == calcium[first]
                        && (oxygen == null || oxygen[last + 1] > Medium.HYPOXIA)) {
                    last++;
                }
                states.add(new AdpResponse(result, first, last));
            }
        }
        return List.copyOf(states);
    }

    private static int windowStart(double[] time, int end) {
        int start = end;
        while (start > 0 && time[end] - time[start] < RESTING_WINDOW) {
            start--;
        }
        return start;
    }

    private double slope(double[] time, double[] used, int from, int to) {
        if (time[to] <= time[from] || time[from + 1] - time[from] > RESTING_WINDOW) {
            throw new IllegalArgumentException("Too few samples around the ADP at " + Numbers.brief(seconds)
                    + " s to take a slope. Sample every second, and leave time and oxygen before and after it.");
        }
        return 60 * (used[to] - used[from]) / (time[to] - time[from]);
    }

    /** State 3 over state 4, or over state 2 where there is no state 4. */
    public double controlRatio() {
        return state3 / state4.orElse(state2);
    }
}
