package org.leafsim.core.leaf;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Where each species differs from the typical leaf. The example SpeciesDefaults derives these. */
public enum SpeciesValues {
    WHEAT(
            "curves of 20 plants at 25 °C (Fang et al. 2023), and published inductions (Zhang et al. 2025)",
            "lightCapacity=1.56 s=0.467 tauInduce=229 vcMax=163 tauActivation=459 vCs=0.264 vRpp=0.0488 respiration=0.529 g1=2.67 tauOpen=804 tauClose=723"),
    RICE(
            "A/Ci curves of IR64 (IRRI), and published inductions (Zhang et al. 2025)",
            "lightCapacity=1.42 tauInduce=208 vcMax=186 tauActivation=416 vCs=0.161 vRpp=0.0446 respiration=1.85 g1=3.17 gs0=0.0139 tauOpen=381 tauClose=343"),
    SOYBEAN(
            "ten A/Ci curves (Lochocki et al.), and published inductions (Zhang et al. 2025)",
            "lightCapacity=1.7 tauInduce=148 vcMax=162 tauActivation=296 vCs=0.13 vRpp=0.0394 respiration=1.19 g1=2.11 gs0=0.0247 tauOpen=1320 tauClose=1180"),
    TOBACCO(
            "six A/Ci curves (Lochocki et al.), and published inductions (Zhang et al. 2025)",
            "lightCapacity=1.7 tauInduce=184 vcMax=112 tauActivation=368 vCs=0.1 vRpp=0.0338 respiration=1.18 g1=1.98 gs0=0.0396 tauOpen=796 tauClose=717"),
    ARABIDOPSIS(
            "light steps and dark inductions of ten Col-0 plants (Morales, Kaiser et al. 2018)",
            "lightCapacity=0.691 s=0.491 tauInduce=152 vcMax=75.9 tauActivation=281 respiration=0.578 g1=1.16 gs0=0.0705 tauOpen=3340 tauClose=4790"),
    SUNFLOWER(
            "light steps of three leaves (Zhang et al. 2025)",
            "lightCapacity=1.44 s=0.581 vcMax=117 respiration=0.735 g1=6.18 gs0=0.0543 tauOpen=771 tauClose=278"),
    FABA_BEAN(
            "light steps of three leaves (Zhang et al. 2025)",
            "lightCapacity=0.96 s=0.586 vcMax=80.1 respiration=0.444 g1=2.61 gs0=0.0861 tauOpen=1370 tauClose=430"),
    COWPEA(
            "light curves with fluorescence of twelve plants (Taylor et al. 2022)",
            "lightCapacity=1.91 s=0.606 vcMax=250 respiration=1.82 g1=3.26 npqFastMax=1.84 npqHalf=0.594 npqSlowMax=0.59 phiScale=1.16");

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
