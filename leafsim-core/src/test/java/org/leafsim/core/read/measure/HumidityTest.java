package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.leafsim.core.read.measure.MadeUpFiles.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.core.data.Dataset;

class HumidityTest {
    /** 8 g kg⁻¹ at 100 kPa is 800 / (622 + 0.378 × 8) kPa. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Qair,Tair,pressure / 0.008,20,100
            huss (kg kg-1),Tair,pressure / 0.008,20,100
            specific humidity (g/kg),Tair,pressure / 8,20,100
            ALLSKY_SFC_SW_DWN,QV2M,T2M,PS / 500,8,20,100
            """)
    void aSpecificHumidityGivesTheDeficit(String text) {
        assertThat(read(text).values("vapourPressure")).containsExactly(new double[] {1.27995}, within(1e-5));
        assertThat(read(text).values("ds")).containsExactly(new double[] {10.665}, within(0.01));
    }

    @Test
    void silosOldVpdIsTheVapourPressure() {
        String file = "[weather.met.weather] / latitude = -28 / year day radn maxt mint rain pan vpd code"
                + " / () () (MJ/m2) (oC) (oC) (mm) (mm) (hPa) () / 1999 1 10 22 18 20 1 20 2 / 1999 2 25 30 19 0 8 21 2";
        assertThat(read(file).values("vapourPressure")).containsExactly(new double[] {2, 2.1}, within(1e-12));
        assertThat(read(file.replace(" pan ", " evap ")).has("vapourPressure")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"18, 18", "1.2, 20"})
    void aWalzsBareDeficitIsOverThePressureUnlessItIsInKilopascals(double written, double ds) {
        Dataset log = read("Pamb,Tleaf,PARtop,VPD,GH2O,A / 60,25,200," + written + ",150,8");
        assertThat(log.values("ds")).containsExactly(new double[] {ds}, within(1e-9));
    }

    @Test
    void aDeficitInPercentIsRefused() {
        assertThatThrownBy(() -> read("VPD (%),Tair / 20,25").values("ds"))
                .hasMessageContaining("no known unit of vpd");
    }
}
