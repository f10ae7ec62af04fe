package org.leafsim.core.read.measure;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leafsim.core.read.measure.MadeUpFiles.driver;
import static org.leafsim.core.read.measure.MadeUpFiles.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.data.Dataset;

class FluorescenceTest {
    @Test
    void anLi6800CountsEachFlashOnce() {
        Dataset log = read("""
                obs,elapsed,A,gsw,Qin,Fm,Fm',PhiPS2,ETR,NPQ,alpha
                1,0,9,0.2,500,0,0,0,0,0,0.84
                2,60,9,0.2,500,0,2000,0.5,105,-1,0.84
                3,120,9,0.2,500,4000,2000,0.5,105,1,0.84
                4,180,9,0.2,500,4000,1600,0.4,84,1.5,0.84
                5,240,9,0.2,900,4000,1600,0.4,84,1.5,0.85""");
        assertThat(log.values("phiPS2")).containsExactly(NaN, 0.5, NaN, 0.4, NaN);
        assertThat(log.values("etr")).containsExactly(NaN, 105, NaN, 84, NaN);
        assertThat(log.values("npq")).containsExactly(NaN, NaN, NaN, 1.5, NaN);
        assertThat(log.values("absorptance")).containsExactly(0.84, 0.84, 0.84, 0.84, 0.85);
        assertThat(read("obs,elapsed,A,gsw,Qin,PhiPS2 / 1,0,9,0.2,500,0 / 2,9,9,0.2,500,0")
                        .has("phiPS2"))
                .isFalse();
    }

    @Test
    void anLi6400sYieldBetweenFlashesIsNoMeasurement() {
        assertThat(
                        read("FTime,Photo,Cond,Fm',PhiPS2 / 0,9,0.2,2132,0.18 / 1,9,0.2,2132,0.59 / 2,9,0.2,4431,0.8 / 3,9,0.2,4431,0.5")
                                .values("phiPS2"))
                .containsExactly(NaN, NaN, 0.8, NaN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time [s],ppfd,PhiPS2,ETR,NPQ",
                "Time [s],1:PAR,1:Y (II),1:ETR,1:NPQ",
                "t,PAR,Yield,ETR,NPQ",
                "seconds,PPFD,ΦPSII,ETR(II),NPQ"
            })
    void aFluorometersOwnLogIsAnEnvironment(String header) {
        Dataset log = read(header + " / 0,100,0.6,25,0.3 / 30,100,0.6,25,0.3 / 60,900,0.2,76,1.4");
        assertThat(log.values("phiPS2")).containsExactly(0.6, 0.6, 0.2);
        assertThat(log.values("etr")).containsExactly(25, 25, 76);
        assertThat(log.values("npq")).containsExactly(0.3, 0.3, 1.4);
        assertThat(driver(log, "ppfd").at(61)).isEqualTo(900);
    }

    @Test
    void anLi600sRowsAreEachALeafOfTheirOwn() {
        Dataset survey = read(
                "gsw,Fs,Fm',PhiPS2,PS2/1,abs,ETR,Qamb / 0.2,100,200,0.5,0.5,0.8,100,500 / 0.3,100,200,0.5,0.5,0.8,100,500 / 0.3,0,0,0,0.5,0.8,0,500");
        assertThat(survey.values("etr")).containsExactly(100, 100, NaN);
        assertThat(survey.values("absorptance")).containsOnly(0.8);
    }

    @Test
    void aWinControlExportHasEventsAmongItsFlashes() {
        Dataset log = read("""
     WinControl report
     Time (rel/ms);Type;No.;1:F;1:Fm';1:PAR;1:Temp;1:Y (II);1:Y (NPQ);1:ETR;1:NPQ
     0;D;;;;;;;;;
     1500;FO;1;300;1500;0;21,5;0,800;-;0,0;-
     31500;F;2;500;1000;125;21,5;0,500;0,167;26,3;0,500""");
        assertThat(log.seconds()).containsExactly(0, 1.5, 31.5);
        assertThat(log.values("phiPS2")).containsExactly(NaN, 0.8, 0.5);
        assertThat(log.values("npq")).containsExactly(NaN, NaN, 0.5);
        assertThat(driver(log, "tLeaf").at(0)).isEqualTo(21.5);
    }

    @Test
    void otherThingsOfTheSameNameAreLeftAlone() {
        assertThat(read("hour,ETR,GHI,alpha,Yield / 11,900,600,0.2,0.5 / 12,950,640,0.2,0.5")
                        .keys())
                .containsExactly("ppfd", "shortwave");
        assertThatThrownBy(() -> read("PAR,PhiPS2 / 100,61 / 900,22").values("phiPS2"))
                .hasMessageContaining("may be in %");
    }
}
