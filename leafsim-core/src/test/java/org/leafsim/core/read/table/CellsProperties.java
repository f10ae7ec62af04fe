package org.leafsim.core.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CellsProperties {
    @Property(seed = "1")
    void aDecimalIsTheNearestDouble(
            @ForAll long digits, @ForAll @IntRange(max = 62) int shorter, @ForAll @IntRange(max = 20) int places) {
        String text = BigDecimal.valueOf(digits >> shorter, places).toPlainString();
        assertThat(Cells.number(text, false)).isEqualTo(Double.parseDouble(text));
    }

    @Property(seed = "1")
    void soIsOneWithAnExponent(
            @ForAll long digits,
            @ForAll @IntRange(max = 62) int shorter,
            @ForAll @IntRange(min = -30, max = 30) int exponent) {
        String text = BigDecimal.valueOf(digits >> shorter, 3).toPlainString() + "E" + exponent;
        assertThat(Cells.number(text, false)).isEqualTo(Double.parseDouble(text));
    }

    @Example
    void onlyDecimalsAreNumbers() {
        assertThat(new String[] {"1f", "0x10", "1e", "1-2", "2024-06-01", "12:30", "-", ".", "1.2.3", "Infinity"})
                .noneMatch(Cells::isNumber);
        assertThat(new String[] {"1234.5", "+1.2345e3", "1,234.5", "1.234,5", "1 234,5", "１２３４.５", "1234.5 %"})
                .allMatch(text -> Cells.number(text, false) == 1234.5);
    }
}
