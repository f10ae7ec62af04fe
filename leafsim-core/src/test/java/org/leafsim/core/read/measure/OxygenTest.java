package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.leafsim.core.read.measure.MadeUpFiles.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.core.data.Dataset;

class OxygenTest {
    /** µM in air-saturated fresh water at 20 °C: 9.092 mg L⁻¹ (Benson and Krause 1984). */
    private static final double SATURATED = 284.1;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            logtime/min;oxygen/%O2;temp/°C / 0.0;20.946;20
            logtime/min;oxygen/mg/L (ppm);temp/°C / 0.0;9.092;20
            logtime/min;oxygen/hPa (mbar);temp/°C / 0.0;207.3;20
            Time (s);CH1temp[°C];CH1O2[mg/L] / 0.0;20;9.092
            Time (s);SN01, CH 1 O2 [% air saturation];Temp [°C] / 0.0;100;20
            Time (s);Oxygen (%O2);O2 Concentration (µM) / 0.0;19;284.1
            Latest: Time (s);Latest: Dissolved Oxygen (mg/L) / 0.0;9.092
            """)
    void airSaturatedWaterReadsAlikeInEveryForm(String text) {
        assertThat(read(text).values("oxygen")).containsExactly(new double[] {SATURATED}, within(0.2));
    }

    @Test
    void aTensionCanBeNamedWithItsUnit() {
        Dataset trace = read(
                "seconds,probe,Compensation_Temperature(°C),Temperature(°C) / 0,207.3,20,no sensor",
                options -> options.map("oxygen", "probe", "hPa"));
        assertThat(trace.values("oxygen")).containsExactly(new double[] {SATURATED}, within(0.2));
    }

    @Test
    void aChannelsTemperatureIsNeverItsOxygen() {
        String file = "Ch 1\t% O2 / Date\tTime (HH:MM:SS)\tTime (s)\tCh1\tCh 1 / 2024-10-28\t14:25:56\t6\t---\t25.9";
        assertThatThrownBy(() -> read(file).values("oxygen")).hasMessageContaining("no channel has any value");
    }

    @Test
    void aWorkbenchsSecondChannelIsOffered() {
        Dataset trace = read(
                "Date [A Ch.1 Main]\tdt (s) [A Ch.1 Main]\tOxygen (µmol/L) [A Ch.1 Main]\tOxygen (µmol/L) [A Ch.2 Main]"
                        + " / 2024-06-09\t0\t250\t240 / 2024-06-09\t10\t249\t238");
        assertThat(trace.values("oxygen")).containsExactly(250, 249);
        assertThat(trace.notes()).anyMatch(note -> note.contains("second chamber") && note.contains("Ch.2"));
    }

    @Test
    void anUnknownNameInAUnitOfDissolvedOxygenIsOfferedAsThat() {
        assertThat(read("seconds,Tank O2 level (mg/L) / 0,9 / 1,8").absent())
                .containsExactly(new Absent("oxygen", List.of("Tank O2 level (mg/L)"), true));
    }
}
