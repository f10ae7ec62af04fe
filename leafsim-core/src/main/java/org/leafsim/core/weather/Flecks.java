package org.leafsim.core.weather;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.leafsim.core.canopy.LightAtDepth;
import org.leafsim.core.course.Course;
import org.leafsim.core.course.Recipe;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.text.Numbers;

/**
 * The light on one leaf under a canopy: the shade there, and flecks of sun. On average it is the canopy's own light at that depth.
 *
 * @param source the light on the horizontal above
 */
public record Flecks(Course source, Course sunHeight, Course diffuseShare, double leafArea, long seed)
        implements Recipe {
    /** Lengths are log-normal. In soybean the commonest last 0.4 to 0.8 s, and those under 1.6 s carry 7 % of the light (Pearcy et al. 1990). */
    private static final double MEDIAN_SECONDS = 1;

    private static final double SPREAD = 1.75;
    private static final double SHORTEST = 0.1;

    /** Seconds. The sky is looked at again this often. */
    private static final double LOOK = 60;

    /**
     * The leaf area beyond which a leaf hides only part of the sun. Two rays from the sun's disc are 0.0042 rad apart on average, and so
     * miss the same leaf, 7 mm across as they see it, after 1.7 m. In a cereal that is a leaf area of about 5.
     */
    private static final double PENUMBRA = 5;

    public Flecks {
        if (!(leafArea >= 0.05 && leafArea <= 12)) {
            throw new IllegalArgumentException(
                    "leafArea = " + Numbers.brief(leafArea) + " is out of range (allowed: 0.05 to 12 m² m⁻²).");
        }
        sunHeight.check(driver("sunHeight"));
        diffuseShare.check(driver("diffuseShare"));
    }

    /** Under the sky that a canopy has by default. */
    public Flecks(Course source, double leafArea, long seed) {
        this(source, usual("sunHeight"), usual("diffuseShare"), leafArea, seed);
    }

    @Override
    public List<Course> sources() {
        return List.of(source, sunHeight, diffuseShare);
    }

    @Override
    public double blockLength() {
        return 3600;
    }

    @Override
    public void make(long block, Levels levels) {
        Random random = Recipe.random(seed, block);
        double time = startOf(block);
        double last = startOf(block + 1);
        double flecked = fleckedShare(time, last);
        boolean lit = random.nextDouble() < flecked;
        // A block starts in the midst of a spell, and so more likely in a long one.
        double turn = time + random.nextDouble() * spell(SPREAD + random.nextGaussian(), lit, flecked);
        while (time < last) {
            double look = Math.min(last, time + LOOK);
            for (Course course : sources()) {
                look = Math.min(look, course.nextBreak(time));
            }
            double middle = (time + look) / 2;
            double above = source.at(middle);
            LightAtDepth light = light(above, middle);
            double fleck = (light.inSun() - light.inShade()) * light.sunlit() / flecked;
            while (time < look) {
                if (time >= turn) {
                    lit = !lit;
                    turn = time + spell(random.nextGaussian(), lit, flecked);
                }
                time = Math.min(turn, look);
                levels.add(above * (light.inShade() + (lit ? fleck : 0)), time);
            }
        }
    }

    @Override
    public String describe() {
        return "under a leaf area of " + Numbers.brief(leafArea);
    }

    private LightAtDepth light(double above, double time) {
        return LightAtDepth.of(
                above,
                driver("sunHeight").checkAt(time, sunHeight.at(time)),
                driver("diffuseShare").checkAt(time, diffuseShare.at(time)),
                leafArea);
    }

    /**
     * The share of a block's time in flecks, by its highest sun. Far leaves dim a fleck where near ones end it, so deep flecks are more and
     * fainter than full sun would be. That keeps the mean, and the variance, of the share of the sun's disc that shows among random leaves.
     */
    private double fleckedShare(double from, double to) {
        double sunlit = DoubleStream.iterate(from, time -> time < to, time -> time + (to - from) / 12)
                .map(time -> light(0, time).sunlit())
                .reduce(1e-9, Math::max);
        return Math.pow(sunlit, leafArea < PENUMBRA ? 1 - leafArea / (2 * PENUMBRA) : PENUMBRA / (2 * leafArea));
    }

    /** The shorter of the two states keeps its length, and the other makes up the share. */
    private static double spell(double deviation, boolean lit, double flecked) {
        return Math.max(SHORTEST, MEDIAN_SECONDS * Math.exp(SPREAD * deviation))
                * Math.max(1, lit ? flecked / (1 - flecked) : (1 - flecked) / flecked);
    }

    private static Input driver(String key) {
        return Objects.requireNonNull(LeafModel.weather().drivers().get(key));
    }

    private static Course usual(String key) {
        return TabulatedCourse.constant(driver(key).standard());
    }
}
