package org.leafsim.core.weather;

import java.util.Random;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.Recipe;
import org.leafsim.core.text.Numbers;

/** The light at one spot under a canopy: diffuse shade, and flecks of direct sun. Not checked against measurements. */
public record Flecks(Course source, double leafArea, long seed) implements Recipe {
    /** For each unit of leaf area: randomly placed leaves, with the sun at 45°. */
    private static final double EXTINCTION = 0.7;

    private static final double DIFFUSE_SHARE = 0.25;
    /** Lengths are log-normal. In soybean the commonest last 0.4 to 0.8 s, and those under 1.6 s carry 7 % of the light (Pearcy et al. 1990). */
    private static final double MEDIAN_SECONDS = 1;

    private static final double SPREAD = 1.75;
    private static final double SHORTEST = 0.1;
    /** Seconds. The light above is looked at again this often. */
    private static final double LOOK = 60;

    public Flecks {
        if (!(leafArea >= 0.05 && leafArea <= 12)) {
            throw new IllegalArgumentException(
                    "leafArea = " + Numbers.brief(leafArea) + " is out of range (allowed: 0.05 to 12 m² m⁻²).");
        }
    }

    @Override
    public double blockLength() {
        return 3600;
    }

    /** On average the light is that of Beer's law. */
    @Override
    public void make(long block, Levels levels) {
        Random random = Recipe.random(seed, block);
        double open = Math.exp(-EXTINCTION * leafArea);
        boolean lit = random.nextDouble() < open;
        double time = startOf(block);
        // A block starts in the midst of a spell, and so more likely in a long one.
        double turn = time + random.nextDouble() * spell(SPREAD + random.nextGaussian(), lit, open);
        while (time < startOf(block + 1)) {
            if (time >= turn) {
                lit = !lit;
                turn = time + spell(random.nextGaussian(), lit, open);
            }
            double end = Math.min(Math.min(turn, startOf(block + 1)), Math.min(time + LOOK, source.nextBreak(time)));
            levels.add(source.at((time + end) / 2) * (DIFFUSE_SHARE * open + (lit ? 1 - DIFFUSE_SHARE : 0)), end);
            time = end;
        }
    }

    @Override
    public String describe() {
        return "under a leaf area of " + Numbers.brief(leafArea);
    }

    /** The shorter of the two states keeps its length, and the other makes up the share. */
    private static double spell(double deviation, boolean lit, double open) {
        return Math.max(SHORTEST, MEDIAN_SECONDS * Math.exp(SPREAD * deviation))
                * Math.max(1, lit ? open / (1 - open) : (1 - open) / open);
    }
}
