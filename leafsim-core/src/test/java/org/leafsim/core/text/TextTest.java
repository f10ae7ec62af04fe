package org.leafsim.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({"0,0", "1500,1500", "0.1234567,0.123457", "-2.5e-7,-2.5e-7", "1.35e18,1.35e18", "NaN,NaN"})
    void briefNumbersKeepSixDigits(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }

    @Test
    void anUnknownKeyNamesTheNearest() {
        assertThat(Suggestions.unknown("key", "vcmax", List.of("vCa", "vcMax", "vCs")))
                .hasMessageContaining("Did you mean \"vcMax\"?");
    }

    @Test
    void tablesAlignTheirColumns() {
        assertThat(new TextTable().row("a", "b").row("long", "c")).hasToString("a     b\nlong  c");
    }
}
