package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leafsim.core.read.measure.MadeUpFiles.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.core.data.Dataset;

class LeftoversTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Photo,Ci,LeafT,PARi / 15,290,35,1800 / 9,220,35,1800 | tLeaf | LeafT
            Photo,Ci,Qabs / 15,290,900 / 2,350,40                | ppfd  | Qabs
            Ps,Cond,PARi / 15,0.3,1800 / 9,0.3,400               | A     | Ps
            """)
    void anUnusedColumnIsOfferedForWhatIsAbsent(String text, String key, String column) {
        assertThat(read(text).absent()).containsExactly(new Absent(key, List.of(column), true));
        assertThat(read(text).absent().get(0).advice()).contains("column(\"" + key + "\", \"" + column + "\")");
        assertThat(read(text, options -> options.map(key, column, "")).absent()).isEmpty();
        assertThat(read(text, options -> options.ignore(key)).absent()).isEmpty();
    }

    @Test
    void theAirsTemperatureDoesNotHideTheLeafs() {
        assertThat(read("Photo,Tair,LeafT,PARi / 15,25,35,1800").absent())
                .contains(new Absent("tLeaf", List.of("LeafT"), true));
    }

    @Test
    void anUnknownNameIsOfferedWhereItsValuesSuit() {
        assertThat(read("Photo,Cond,Ci,Ca,PARi,Blatt / 15,0.3,290,400,1800,35 / 9,0.3,220,300,1800,35")
                        .absent())
                .isEmpty(); // An LI-6400's other columns are known.
        assertThat(read("A,gsw,Ci,Ca,PAR,VPD,Blatt,Fluss / 15,0.3,290,400,1800,1,35,500 / 9,0.3,220,300,1800,1,35,500")
                        .absent())
                .containsExactly(new Absent("tLeaf", List.of("Blatt"), false));
    }

    @Test
    void aDefaultBesideAColumnInDegreesIsWarnedOf() {
        String file = "seconds,PAR,Wärme (°C) / 0,900,-3 / 60,800,-4";
        assertThat(read(file).notes())
                .anyMatch(note -> note.startsWith("Warning") && note.contains("column(\"tLeaf\", \"Wärme (°C)\")"));
        assertThat(read(file, options -> options.ignore("tLeaf")).notes())
                .noneMatch(note -> note.startsWith("Warning"));
    }

    @Test
    void theAdviceForLightOffersTheShortWaveToo() {
        assertThat(read("seconds,solar,Tair / 0,300,20 / 60,320,20")
                        .absent()
                        .get(0)
                        .advice())
                .contains("column(\"ppfd\", \"solar\")", "column(\"shortwave\", \"solar\")");
    }

    @Test
    void hoursOfSunshineDoNotLeaveTheDefaultLightOnAllNight() {
        Dataset days = read(
                "date,tmax,tmin,sunshine_duration (s) / 2024-05-03,12,8,950 / 2024-05-04,13,8,9000",
                options -> options.latitude = 41.0);
        assertThatThrownBy(days::forcing)
                .hasMessageContaining("no light was recognised")
                .hasMessageContaining("sunshine");
    }
}
