package org.leafsim.core.language;

import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * A sum that no flow changes: the {@code remainder}, plus each other member times its weight, all times their
 * capacities. The remainder is not integrated.
 */
public record Pool(Stock remainder, Map<Stock, BigFraction> others) {
    /** The name of the pool's size, in the remainder's unit. */
    public String totalKey() {
        String declared = remainder.total();
        return declared == null ? remainder.key() + "__pool" : declared;
    }
}
