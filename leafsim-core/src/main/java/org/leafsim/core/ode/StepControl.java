package org.leafsim.core.ode;

/** Chooses the length of each step from the errors of those before. An error of 1 is just acceptable. */
final class StepControl {
    private static final double SAFETY = 0.88;
    private static final double MAX_GROWTH = 10;
    private static final double GROWTH_AFTER_FAILURE = 2;
    private static final double MAX_SHRINK = 0.2;
    private static final double FIRST_SHRINK = 0.03;

    /** A smaller error is mostly rounding, and shows no trend. */
    private static final double TELLING = 1e-3;

    private double proposal;
    private boolean first;
    private boolean failed;

    /** The length at which the last step would have erred by 1; 0 if it did not tell. */
    private double lastLongest;

    private double longest;
    private double plainFactor;
    private double trend;

    /** The sign gives the direction. */
    void restart(double firstStep) {
        proposal = firstStep;
        first = true;
        failed = false;
        lastLongest = 0;
    }

    double proposal() {
        return proposal;
    }

    /** The proposal, adjusted so as not to leave a sliver before the limit. */
    double next(double limit) {
        double length = Math.abs(proposal);
        return Math.copySign(limit <= 1.05 * length ? limit : Math.min(length, limit / 2), proposal);
    }

    /**
     * Weighs a step that was accurate. As a transient dies away, each step can be longer than the last by about the same factor,
     * so most of that trend is carried on (after Gustafsson 1994).
     */
    void weigh(double h, double error) {
        plainFactor = Roughly.power(error, -0.25);
        longest = Math.abs(h) * Math.min(plainFactor, 1 / Math.sqrt(Math.sqrt(TELLING)));
        trend = 1;
        if (lastLongest > 0 && error > TELLING) {
            trend = Roughly.power(Math.max(0.3, Math.min(3, longest / lastLongest)), 0.75);
        }
    }

    /** After the step just weighed is kept. */
    void accepted(double h, double limit) {
        lastLongest = limit < Math.abs(proposal) ? 0 : longest;
        propose(h, plainFactor * trend);
        first = false;
        failed = false;
    }

    /** When the step just weighed must be taken again, up to a switch. */
    void repeated(double h) {
        propose(h, plainFactor);
    }

    /** After a step that erred too much, met a NaN, or left the states that the equations admit. */
    void rejected(double h, double error) {
        // Straight after a jump, the error of a step that leaps over the transient falls only slowly with its length.
        double factor = SAFETY / (first ? Math.sqrt(error) : Math.sqrt(Math.sqrt(error)));
        proposal = h * (error > 1 ? Math.max(first ? FIRST_SHRINK : MAX_SHRINK, factor) : MAX_SHRINK);
        failed = true;
    }

    private void propose(double h, double factor) {
        double growth = failed ? GROWTH_AFTER_FAILURE : MAX_GROWTH;
        // A step that was cut short says little about how long the next may be.
        if (SAFETY * factor < growth || Math.abs(h * growth) > Math.abs(proposal)) {
            proposal = h * Math.min(growth, SAFETY * factor);
        }
    }
}
