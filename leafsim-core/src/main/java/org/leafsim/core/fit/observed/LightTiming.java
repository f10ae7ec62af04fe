package org.leafsim.core.fit.observed;

import java.util.Arrays;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.data.Dataset;

/** When a log's light changed: a row was taken under its own light, so that began at some time since the row before. */
enum LightTiming {
    AT_THE_ROW(""),
    HALFWAY("Where rows are over 3 s apart, the light is taken to change halfway between them."),
    AFTER_THE_ROW_BEFORE(
            "Each new light is taken to begin just after the row before, as in a programme of steps or flashes.");

    /** Seconds. Over a longer gap it matters that the light changed before the row that shows it. */
    private static final double CLOSE_ROWS = 3;

    /** A light that changes by this factor moves A at once by more than its noise. */
    private static final double STEP = 1.5;

    /** A real leaf's first row in a new light has most of the jump that its second shows. */
    private static final double UNMOVED = 0.2;

    final String note;

    LightTiming(String note) {
        this.note = note;
    }

    static LightTiming of(Dataset data) {
        if (data.isOwnCsv()
                || data.meanInterval().isPresent()
                || !data.has("ppfd")
                || (data.instrument().name().isEmpty() && isSampledAtItsSteps(data))) {
            return AT_THE_ROW;
        }
        return data.has("phiPS2") || data.has("npq") || Protocol.sweepsLight(data) ? AFTER_THE_ROW_BEFORE : HALFWAY;
    }

    /** The light with each change at this time between the rows. */
    TabulatedCourse applied(TabulatedCourse light, double[] seconds) {
        if (this == AT_THE_ROW) {
            return light;
        }
        double[] distinct = Arrays.stream(seconds).distinct().toArray();
        double[] times = light.times();
        for (int i = 1; i < times.length; i++) {
            double gap = times[i] - distinct[Arrays.binarySearch(distinct, times[i]) - 1];
            times[i] -= gap <= CLOSE_ROWS ? 0 : this == HALFWAY ? gap / 2 : gap - 1;
        }
        return new TabulatedCourse(times, light.values(), false, Double.POSITIVE_INFINITY);
    }

    /** As numbers from a simulation are, whose row at a step has the new light and still the old uptake. */
    private static boolean isSampledAtItsSteps(Dataset data) {
        if (!data.has("A")) {
            return false;
        }
        double[] light = data.values("ppfd");
        double[] uptake = data.values("A");
        double atOnce = 0;
        double byTheNextRow = 0;
        for (int row = 1; row + 1 < light.length; row++) {
            boolean step = Math.max(light[row], light[row - 1]) > STEP * Math.min(light[row], light[row - 1]) + 10;
            if (step && !Double.isNaN(uptake[row - 1] + uptake[row] + uptake[row + 1])) {
                double sign = Math.signum(light[row] - light[row - 1]);
                atOnce += sign * (uptake[row] - uptake[row - 1]);
                byTheNextRow += Math.max(0, sign * (uptake[row + 1] - uptake[row - 1]));
            }
        }
        return atOnce < UNMOVED * byTheNextRow;
    }
}
