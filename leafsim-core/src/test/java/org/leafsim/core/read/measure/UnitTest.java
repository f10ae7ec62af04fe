package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.leafsim.core.read.measure.MadeUpFiles.read;
import static org.leafsim.core.read.measure.MadeUpFiles.sample;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.data.Dataset;

class UnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            µmol mol?¹          | mmol mol-1   | 0.001
            mol+1m-2s-1         | umol/m2/s    | 1e6
            mmol H2O m⁻² s⁻¹    | mol m-2 s-1  | 0.001
            kW-hr/m^2/day       | W m-2        | 41.66667
            kJ/m2/day or hours  | W m-2        | 0.011574
            (MJ^m2)             | J cm-2       | 100
            km/h                | m/s          | 0.277778
            ms                  | s            | 0.001
            inHg                | hPa          | 33.8639
            """)
    void aUnitIsWorthItsFactor(String unit, String other, double factor) {
        assertThat(Units.parse(unit).orElseThrow().in(Units.parse(other).orElseThrow()))
                .isCloseTo(factor, withinPercentage(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "lux", "Avg", "mol m-2 fortnight-1"})
    void otherTextIsNoUnit(String text) {
        assertThat(Units.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A [umol m-2 s-1]      | A      | umol m-2 s-1
            BP_kPa_Avg            | BP     | kPa
            tmax..deg.c.          | tmax   | deg.c.
            H2O_s                 | H2O_s  | ''
            Y(II)                 | Y(II)  | ''
            """)
    void aHeadingIsItsNameAndItsUnit(String text, String name, String unit) {
        assertThat(Heading.of(text)).extracting(Heading::name, Heading::unit).containsExactly(name, unit);
    }

    @Test
    void aUnitMayStandInTheNextColumn() {
        assertThat(read("Time,Unit,Temp,Unit,PAR / 0,min,77,°F,1 / 2,min,77,°F,1")
                        .values("tLeaf"))
                .containsExactly(25, 25);
        assertThat(read("Time,Unit,PAR / 0,min,1 / 2,min,1").seconds()).containsExactly(0, 120);
    }

    @Test
    void eachOfAPyroScienceLoggersChannelsHasItsOwnTemperature() {
        ReadOptions second = new ReadOptions();
        second.map("oxygen", "Ch2", "");
        assertThat(Dataset.read(sample("faults/pyro-logger.txt"), second).notes())
                .contains("tSample is \"Ch 2\".");
        assertThat(read(sample("faults/pyro-logger.txt")).notes())
                .anyMatch(note -> note.contains("column(\"oxygen\", \"Ch2\")"));
    }
}
