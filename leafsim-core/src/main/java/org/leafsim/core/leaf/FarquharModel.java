package org.leafsim.core.leaf;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.leafsim.core.language.Input;
import org.leafsim.core.text.Suggestions;

/** The steady-state leaf of Farquhar, von Caemmerer and Berry (1980), with an infinite gm, and the terms that were given. Immutable. */
public record FarquharModel(Map<String, Double> given) implements Serializable {
    private static final double RD_PER_VCMAX = 0.015;
    private static final double KELVIN = 273.15;
    private static final double GAS_CONSTANT = 0.008314;

    public FarquharModel {
        given = Collections.unmodifiableMap(new TreeMap<>(given));
    }

    public static Input term(String key) {
        Map<String, Input> terms = FarquharTerms.COMPONENT.parameters();
        return Optional.ofNullable(terms.get(key))
                .orElseThrow(() -> Suggestions.unknown("term of Farquhar's model", key, terms.keySet()));
    }

    public FarquharModel with(String key, double value) {
        Map<String, Double> changed = new TreeMap<>(given);
        changed.put(key, term(key).check(value));
        return new FarquharModel(changed);
    }

    /** With only the constants, and none of the capacities. */
    public FarquharModel conventions() {
        Map<String, Double> constants = new TreeMap<>(given);
        List.of("vcmax", "jmax", "tpu", "rd", "g1").forEach(constants::remove);
        return new FarquharModel(constants);
    }

    public double get(String key) {
        Double value = given.get(key);
        return value != null
                ? value
                : key.equals("rd") ? RD_PER_VCMAX * get("vcmax") : term(key).standard();
    }

    /** Net, µmol m⁻² s⁻¹. The conditions are a leaf's drivers by key, with {@code ci}; any that is missing has its default. */
    public double assimilation(Map<String, Double> conditions) {
        double[] limits = limits(conditions);
        return Math.min(limits[0], Math.min(limits[1], limits[2]));
    }

    /** What A would be if Rubisco, electron transport or triose phosphate use alone limited it. */
    public double[] limits(Map<String, Double> conditions) {
        ToDoubleFunction<String> driver = key -> conditions.getOrDefault(
                key,
                Objects.requireNonNull(LeafModel.weather().drivers().get(key)).standard());
        double kelvin = driver.applyAsDouble("tLeaf") + KELVIN;
        double bars = driver.applyAsDouble("pressure") / 100;
        double c = Objects.requireNonNull(conditions.get("ci")) * bars;
        double oxygen = driver.applyAsDouble("o2") * bars;
        double gamma = get("gammaStar") * arrhenius("GammaStar", kelvin) * oxygen / 210;
        double km = get("kc") * arrhenius("Kc", kelvin) * (1 + oxygen / (get("ko") * arrhenius("Ko", kelvin)));
        double light = get("alpha") * driver.applyAsDouble("ppfd");
        double jmax = get("jmax") * peaked("Jmax", kelvin);
        double j = 2
                * light
                * jmax
                / (light + jmax + Math.sqrt(Math.pow(light + jmax, 2) - 4 * get("theta") * light * jmax));
        double rubisco = get("vcmax") * peaked("Vcmax", kelvin) / (c + km);
        double electrons = j / (4 * c + 8 * gamma);
        double rd = get("rd") * arrhenius("Rd", kelvin);
        // Under the compensation point too, it is the slower carboxylation that counts.
        double slower = Math.min(rubisco, electrons);
        return new double[] {
            (c > gamma ? rubisco : slower) * (c - gamma) - rd,
            (c > gamma ? electrons : slower) * (c - gamma) - rd,
            3 * get("tpu") * arrhenius("Tpu", kelvin) - rd
        };
    }

    private double arrhenius(String term, double kelvin) {
        return Math.exp(get("ha" + term) / GAS_CONSTANT * (1 / (25 + KELVIN) - 1 / kelvin));
    }

    private double peaked(String term, double kelvin) {
        DoubleUnaryOperator fall = at -> get("hd" + term) == 0
                ? 1
                : 1 + Math.exp((get("entropy" + term) * at - get("hd" + term)) / (GAS_CONSTANT * at));
        return arrhenius(term, kelvin) * fall.applyAsDouble(25 + KELVIN) / fall.applyAsDouble(kelvin);
    }
}
