package org.leafsim;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.text.Numbers;

/**
 * What a bioenergeticist reads off an oxygraph trace for one addition of ADP. Rates are slopes of {@code oxygenUsed}
 * in nmol O mg⁻¹ min⁻¹, never peaks of {@code jO}. Immutable.
 */
public final class RespiratoryStates {
    /** A resting rate is the slope over this many seconds. */
    private static final double RESTING_WINDOW = 30;

    private final double seconds;
    private final double state2;
    private final double state3;
    private final OptionalDouble state4;
    private final OptionalDouble adpPerOxygen;

    /** The addition is at sample {@code first}; nothing else happens up to {@code last}. */
    private RespiratoryStates(Result result, int first, int last) {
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

    /** One for each addition of ADP in a run in an {@link Oxygraph}. The default sampling is fine enough. */
    public static List<RespiratoryStates> of(Result result) {
        if (!result.keys().contains("adpAdded")) {
            throw new IllegalArgumentException(
                    "Respiratory states need a full result of a mitochondrion in an Oxygraph.");
        }
        double[] adp = result.values("adpAdded");
        double[] calcium = result.values("calciumAdded");
        double[] oxygen = result.keys().contains("oxygen") ? result.values("oxygen") : null;
        List<RespiratoryStates> states = new ArrayList<>();
        for (int first = 0; first < adp.length; first++) {
            if (adp[first] > (first == 0 ? 0 : adp[first - 1])) {
                int last = first;
                while (last + 1 < adp.length
                        && adp[last + 1] == adp[first]
                        && calcium[last + 1] == calcium[first]
                        && (oxygen == null || oxygen[last + 1] > Medium.HYPOXIA)) {
                    last++;
                }
                states.add(new RespiratoryStates(result, first, last));
            }
        }
        return List.copyOf(states);
    }

    /** When the ADP was added: the first sample that has it, s. */
    public double seconds() {
        return seconds;
    }

    /** The rate over the 30 s before the addition. */
    public double state2() {
        return state2;
    }

    /** The rate from the peak of the chamber's ADP until half of that is gone. */
    public double state3() {
        return state3;
    }

    /** The rate over the last 30 s before the next addition, hypoxia or the end; empty if ADP was not used up by then. */
    public OptionalDouble state4() {
        return state4;
    }

    /** The respiratory control ratio: state 3 over state 4, or over state 2 where there is no state 4. */
    public double controlRatio() {
        return state3 / state4.orElse(state2);
    }

    /** ADP/O, by the construction of Chance and Williams; empty where there is no state 4. */
    public OptionalDouble adpPerOxygen() {
        return adpPerOxygen;
    }

    @Override
    public String toString() {
        return "ADP at " + Numbers.brief(seconds) + " s: state 2 " + Numbers.rounded(state2, 3) + ", state 3 "
                + Numbers.rounded(state3, 3) + ", state 4 " + show(state4) + " nmol O mg⁻¹ min⁻¹; control ratio "
                + Numbers.rounded(controlRatio(), 3) + "; ADP/O " + show(adpPerOxygen);
    }

    private static String show(OptionalDouble value) {
        return value.isPresent() ? Numbers.rounded(value.getAsDouble(), 3) : "not reached";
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
}
