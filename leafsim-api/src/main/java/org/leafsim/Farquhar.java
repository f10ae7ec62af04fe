package org.leafsim;

import com.google.errorprone.annotations.CheckReturnValue;
import java.io.Serializable;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.leaf.FarquharModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.text.Numbers;

/**
 * A leaf in the terms of Farquhar, von Caemmerer and Berry: Vcmax, Jmax and the rest, at 25 °C and with an infinite
 * mesophyll conductance. {@link Leaf#fromFarquhar(Farquhar)} takes them, and {@link Leaf#farquhar()} gives them.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * Leaf leaf = Leaf.fromFarquhar(Farquhar.of(100, 180).with("rd", 1.2).with("g1", 4));
 * }</pre>
 *
 * <p>A Vcmax means something only with the constants that it was found under. Unless set, they are those of the R package
 * plantecophys. The keys are {@code vcmax}, {@code jmax}, {@code tpu} (no limit unless set), {@code rd} (1.5 % of Vcmax
 * unless set), {@code g1}, {@code gammaStar}, {@code kc}, {@code ko}, {@code alpha} and {@code theta}. For temperature,
 * each of Vcmax, Jmax, Tpu, Rd, GammaStar, Kc and Ko has an activation energy such as {@code haVcmax}, and the first two a
 * peak by {@code hdVcmax} (0 for none) and {@code entropyVcmax}.
 *
 * @since 0.2
 */
public final class Farquhar implements Serializable {
    private static final long serialVersionUID = 1;

    final FarquharModel model;

    Farquhar(FarquharModel model) {
        this.model = model;
    }

    /** With these capacities at 25 °C, µmol m⁻² s⁻¹. */
    public static Farquhar of(double vcmax, double jmax) {
        return plantecophys().with("vcmax", vcmax).with("jmax", jmax);
    }

    /** The defaults of plantecophys: Γ* 42.75, Kc 404.9, Ko 278.4, α 0.24 and θ 0.85, with its temperature responses. */
    public static Farquhar plantecophys() {
        return new Farquhar(new FarquharModel(Map.of()));
    }

    /** The constants of Sharkey et al. (2007), as the R package PhotoGEA has them: Γ* 36.94, Kc 269.3 and Ko 163.7. */
    public static Farquhar photoGea() {
        return new Farquhar(new FarquharModel(Map.of(
                "gammaStar",
                36.94,
                "kc",
                269.3,
                "ko",
                163.7,
                "haVcmax",
                65.33,
                "hdVcmax",
                0.0,
                "haGammaStar",
                24.46,
                "haKc",
                80.99,
                "haKo",
                23.72,
                "haRd",
                46.39)));
    }

    /** With one term set, in its {@link #unit}. */
    @CheckReturnValue
    public Farquhar with(String key, double value) {
        return new Farquhar(model.with(key, value));
    }

    /**
     * Any term, in its {@link #unit}.
     *
     * @throws IllegalArgumentException if the key is unknown, or a value cannot be used
     */
    public double get(String key) {
        return model.get(key);
    }

    /** The unit of a term; empty if it has none. */
    public String unit(String key) {
        return FarquharModel.term(key).unit();
    }

    /** Maximum carboxylation at 25 °C, µmol m⁻² s⁻¹. */
    public double vcmax() {
        return get("vcmax");
    }

    /** Maximum electron transport at 25 °C, µmol m⁻² s⁻¹. */
    public double jmax() {
        return get("jmax");
    }

    /** Triose phosphate use at 25 °C, µmol m⁻² s⁻¹; empty if it was not set, or limits nowhere on a leaf's curve. */
    public OptionalDouble tpu() {
        return model.given().containsKey("tpu") ? OptionalDouble.of(get("tpu")) : OptionalDouble.empty();
    }

    /** Farquhar's own net assimilation, µmol m⁻² s⁻¹, at a ci (µmol mol⁻¹), a light and a leaf temperature (°C), in air at 100 kPa. */
    public double assimilation(double ci, double ppfd, double tLeaf) {
        Map<String, Double> conditions = Map.of("ci", ci, "ppfd", ppfd, "tLeaf", tLeaf);
        Forcing leaf = Forcing.in(Medium.CELL);
        conditions.forEach(
                (key, value) -> leaf.driver(key.equals("ci") ? "ca" : key).check(value));
        return model.assimilation(conditions);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Farquhar that && model.equals(that.model);
    }

    @Override
    public int hashCode() {
        return model.hashCode();
    }

    /** The terms that were set or found. */
    @Override
    public String toString() {
        return Settings.describe(
                this,
                model.given().keySet().stream()
                        .map(key -> key + " = " + (Numbers.rounded(get(key), 4) + " " + unit(key)).strip())
                        .toList());
    }

    /** For {@code internal.Bridge}, as is {@code of}. */
    FarquharModel core() {
        return model;
    }

    static Farquhar of(FarquharModel core) {
        return new Farquhar(core);
    }
}
