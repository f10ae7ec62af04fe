package org.leafsim;

import com.google.errorprone.annotations.CheckReturnValue;
import java.nio.file.Path;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.save.ModelFile;

/**
 * A field of leaves, in layers of sunlit and shaded ones that each have an energy balance. Leaves pass between sun and shade and
 * take their state along, so a slow leaf loses carbon to flecks that no driver shows. Our extension.
 *
 * <p>It goes in an {@link Environment} that also has {@code lai}, {@code sunHeight} and {@code diffuseShare}; weather files and
 * {@code day(...)} supply the last two. It has its leaf's outputs: fluxes and totals, such as {@code A}, {@code E}, {@code carbonGain} and
 * {@code waterLoss}, are for a m² of ground, and the rest are means over the leaves. It adds {@code gpp}, {@code absorbed},
 * {@code reflected}, {@code transmitted} and {@code sunlitLai}. Its parameters are those of the topmost leaf, and {@code fleckMemory},
 * {@code capacityDecay} and {@code windDecay}.
 *
 * <pre>{@code
 * Canopy field = Canopy.of(Leaf.of(Species.WHEAT));
 * Result season = Simulation.of(field).in(weather.environment().toBuilder().set("lai", 3).build()).run(weather.duration());
 * }</pre>
 *
 * @since 0.3
 */
public final class Canopy extends Model {
    private static final long serialVersionUID = 1;

    Canopy(Configuration configuration) {
        super(configuration);
    }

    /**
     * A canopy of this leaf, {@link Leaf#reduced() reduced}.
     *
     * @throws IllegalArgumentException if the leaf needs its metabolites; {@link #ofFullLeaves} takes any
     */
    public static Canopy of(Leaf leaf) {
        return ofFullLeaves(leaf.reduced());
    }

    /** A canopy of this leaf as it is. With its metabolites, that is many times slower. */
    public static Canopy ofFullLeaves(Leaf leaf) {
        return new Canopy(Presets.canopy(leaf.configuration));
    }

    /**
     * Opens a file that {@link #save} wrote.
     *
     * @throws IllegalArgumentException if the file is damaged, of another kind, or from a newer release
     */
    public static Canopy load(Path path) {
        return new Canopy(ModelFile.load(path, ModelFile.CANOPY));
    }

    /** In another number of layers, from 1 to 20. The cost goes with it; docs/canopy.md has the errors. */
    @CheckReturnValue
    public Canopy withLayers(int layers) {
        return new Canopy(configuration.with(configuration.structure().inLayers(layers)));
    }

    /** Its topmost leaf, by itself. */
    public Leaf leaf() {
        return new Leaf(configuration.with(configuration.structure().alone()));
    }

    @Override
    @CheckReturnValue
    public Canopy with(String key, double value) {
        return new Canopy(configuration.with(key, value));
    }

    @Override
    @CheckReturnValue
    public Canopy with(Key key, double value) {
        return with(Keys.in(configuration.structure(), key), value);
    }
}
