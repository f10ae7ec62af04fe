package org.leafsim.core.read.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.TreeMap;

/** A multiple of a product of base dimensions. */
final class Unit {
    static final String TENTH = "0.1 ";

    final String symbol;
    private final double factor;
    private final Map<String, Integer> dimensions;

    Unit(String symbol, double factor, Map<String, Integer> dimensions) {
        this.symbol = symbol;
        this.factor = factor;
        this.dimensions = dimensions;
    }

    /** How many of the other make one of this; NaN unless they measure the same. Rounded, so that a power of ten stays exact. */
    double in(Unit other) {
        return dimensions.equals(other.dimensions) && Double.isFinite(factor)
                ? new BigDecimal(factor / other.factor)
                        .round(new MathContext(15))
                        .doubleValue()
                : Double.NaN;
    }

    Unit tenth() {
        return new Unit(TENTH + symbol, factor / 10, dimensions);
    }

    boolean isTenth() {
        return symbol.startsWith(TENTH);
    }

    /** The rate that gives one of this in so many seconds. */
    Unit per(double seconds) {
        Map<String, Integer> rate = new TreeMap<>(dimensions);
        rate.merge("s", -1, Integer::sum);
        return new Unit(symbol, factor / seconds, rate);
    }
}
