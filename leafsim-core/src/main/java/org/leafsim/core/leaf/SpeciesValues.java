package org.leafsim.core.leaf;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Where each species differs from the typical leaf. The example SpeciesDefaults derives these. */
public enum SpeciesValues {
    WHEAT(
            "curves of 20 plants at 25 °C (Fang et al. 2023), and published inductions (Zhang et al. 2025)",
            "lightCapacity=1.57 s=0.468 tauInduce=172 vcMax=163 tauActivation=415 vCs=0.271 vRpp=0.0488 respiration=0.532 g1=2.67 tauOpen=603 tauClose=954"),
    RICE(
            "A/Ci curves of IR64 (IRRI), and published inductions (Zhang et al. 2025)",
            "lightCapacity=1.49 s=0.467 tauInduce=149 vcMax=188 tauActivation=359 vCs=0.155 vRpp=0.0429 respiration=1.88 g1=3.02 gs0=0.0156 tauOpen=273 tauClose=432"),
    SOYBEAN(
            "ten A/Ci curves (Lochocki et al.), and published inductions (Zhang et al. 2025)",
            "lightCapacity=1.68 s=0.523 tauInduce=87.9 vcMax=162 tauActivation=212 vCs=0.133 vRpp=0.0399 respiration=1.18 g1=2.07 gs0=0.0233 tauOpen=782 tauClose=1240"),
    TOBACCO(
            "six A/Ci curves (Lochocki et al.), and published inductions (Zhang et al. 2025)",
            "lightCapacity=1.6 s=0.62 tauInduce=133 vcMax=112 tauActivation=321 vCs=0.104 vRpp=0.0343 respiration=1.19 g1=2.02 gs0=0.0348 tauOpen=575 tauClose=911"),
    ARABIDOPSIS(
            "light steps and dark inductions of ten Col-0 plants (Morales, Kaiser et al. 2018)",
            "lightCapacity=0.688 s=0.489 tauInduce=172 vcMax=76.5 tauActivation=326 respiration=0.626 g1=1.34 gs0=0.0815 tauOpen=3040 tauClose=4400");

    private final String data;
    private final String settings;

    SpeciesValues(String data, String settings) {
        this.data = data;
        this.settings = settings;
    }

    public Map<String, Double> parameters() {
        Map<String, Double> values = new LinkedHashMap<>();
        Stream.of(settings.split(" ", -1))
                .map(setting -> setting.split("=", -1))
                .forEach(pair -> values.put(pair[0], Double.valueOf(pair[1])));
        return values;
    }

    public String basis() {
        return String.join(", ", parameters().keySet()) + " are from " + data
                + ". Every other value is only the typical leaf's.";
    }
}
