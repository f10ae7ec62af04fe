package org.leafsim.core.write.plot;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a figure calls the model's keys. */
public final class Words {
    private static final Map<String, String> BY_KEY = Stream.of(
                    ("A=assimilation|uptake=assimilation|gsw=stomatal conductance|gs=conductance to CO2|ppfd=light|ci=intercellular CO2|ca=ambient CO2|cc=chloroplast CO2"
                                    + "|E=transpiration|ract=Rubisco activation|vc=carboxylation|vo=oxygenation|r=respiration|tLeaf=leaf temperature|tAir=air temperature|ds=vapour difference|o2=oxygen|carbonGain=carbon gained"
                                    + "|waterLoss=water lost|latentHeat=latent heat|sensibleHeat=sensible heat|netRadiation=net radiation|rubp=RuBP|pga=PGA|dhap=triose phosphate|atp=ATP|adp=ADP|nadph=NADPH|pi=phosphate"
                                    + "|absorbed=absorbed light|phiPS2=PSII yield|npq=NPQ|etr=electron transport|lai=leaf area|jAtp=ATP capacity|jNadph=NADPH capacity|jO=respiration|psi=membrane potential|adpC=outside ADP|atpC=outside ATP|caM=matrix calcium|caC=outside calcium|nadh=NADH|jAnt=ATP export|jF1F0=ATP synthesis")
                            .split("\\|", -1))
            .map(entry -> entry.split("=", -1))
            .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

    private Words() {}

    /** Any other text stays as it is. */
    public static String of(String key) {
        return BY_KEY.getOrDefault(key, key);
    }
}
