package org.leafsim;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.leafsim.core.study.AdpResponse;
import org.leafsim.core.text.Numbers;

/**
 * What a bioenergeticist reads off an oxygraph trace for one addition of ADP. Rates are slopes of {@code oxygenUsed}
 * in nmol O mg⁻¹ min⁻¹, never peaks of {@code jO}. Immutable.
 *
 * @deprecated Use {@code RespiratoryRates.byAddition(result)}, whose table has a column for each of these.
 */
@Deprecated(since = "0.3")
public final class RespiratoryStates {
    private final AdpResponse response;

    private RespiratoryStates(AdpResponse response) {
        this.response = response;
    }

    /** One for each addition of ADP in a run in an {@link Oxygraph}. The default sampling is fine enough. */
    public static List<RespiratoryStates> of(Result result) {
        return new ArrayList<>(AdpResponse.of(result.samples).stream()
                .map(RespiratoryStates::new)
                .toList());
    }

    /** When the ADP was added: the first sample that has it, s. */
    public double seconds() {
        return response.seconds;
    }

    /** The rate over the 30 s before the addition. */
    public double state2() {
        return response.state2;
    }

    /** The rate from the peak of the chamber's ADP until half of that is gone. */
    public double state3() {
        return response.state3;
    }

    /** The rate over the last 30 s before the next addition, hypoxia or the end; empty if ADP was not used up by then. */
    public OptionalDouble state4() {
        return response.state4;
    }

    /** The respiratory control ratio: state 3 over state 4, or over state 2 where there is no state 4. */
    public double controlRatio() {
        return response.controlRatio();
    }

    /** ADP/O, by the construction of Chance and Williams; empty where there is no state 4. */
    public OptionalDouble adpPerOxygen() {
        return response.adpPerOxygen;
    }

    @Override
    public String toString() {
        return "ADP at " + Numbers.brief(response.seconds) + " s: state 2 " + Numbers.rounded(response.state2, 3)
                + ", state 3 "
                + Numbers.rounded(response.state3, 3) + ", state 4 " + show(response.state4)
                + " nmol O mg⁻¹ min⁻¹; control ratio "
                + Numbers.rounded(controlRatio(), 3) + "; ADP/O " + show(response.adpPerOxygen);
    }

    private static String show(OptionalDouble value) {
        return value.isPresent() ? Numbers.rounded(value.getAsDouble(), 3) : "not reached";
    }
}
