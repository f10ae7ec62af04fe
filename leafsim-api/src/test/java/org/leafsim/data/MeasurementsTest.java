package org.leafsim.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;

/** The reader's options, and files on their way to a run. The rules of reading are tested in core. */
class MeasurementsTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("log.csv"), text);
    }

    @Test
    void theReaderPassesOnWhatItIsTold() throws IOException {
        Path path = file("when;sun;leaf\n01/02/2024 12:00;1,250;a\n02/02/2024 12:00;1,500;b\n");
        Measurements.Reader reader = Measurements.reader()
                .dayFirst(true)
                .decimalComma(false)
                .column("ppfd", 2)
                .maxGap(Duration.ofDays(1));
        Measurements log = reader.read(path);
        reader.ignore("ppfd");
        assertThat(log.duration()).isEqualTo(Duration.ofDays(1));
        assertThat(log.environment().driver("ppfd").at(0)).isEqualTo(1250);
        assertThat(log.groupBy("leaf").get("b").environment().driver("ppfd").at(0))
                .isEqualTo(1500);
        assertThat(log.toString()).contains("2 rows", "1250 to 1500");
    }

    @Test
    void aLongitudePlacesTheSunAndLampsLiftItsLimit() throws IOException {
        Path path = file(IntStream.range(0, 24)
                .mapToObj(hour -> "2024-12-21 " + hour + ":00," + (hour < 8 ? 400 : 0))
                .collect(Collectors.joining("\n", "time,PAR\n", "\n")));
        Measurements.Reader reader = Measurements.reader().latitude(52);
        assertThat(reader.longitude(120, 0)
                        .read(path)
                        .environment()
                        .driver("sunHeight")
                        .at(4.5 * 3600))
                .isCloseTo(14.2, within(0.3));
        assertThatThrownBy(reader.longitude(0, 0).read(path)::environment)
                .hasMessageContainingAll("at night", "lamps()");
        assertThat(reader.lamps().read(path).environment().driver("ppfd").at(0)).isEqualTo(400);
        assertThatThrownBy(() -> reader.longitude(200, 0)).hasMessageContaining("-180 to 180");
    }

    @Test
    void aGapInATowersHumidityLeavesTheLeafInItsDeficit() throws IOException {
        Measurements tower = Measurements.read(file(IntStream.range(0, 48)
                .mapToObj(i -> (202106010000L + i / 24 * 10_000L + i % 24 * 100L) + ",30,500,34,99,3,"
                        + (i > 0 && i < 40 ? -9999 : 20))
                .collect(Collectors.joining("\n", "TIMESTAMP_START,TA_F,SW_IN_F,VPD_F,PA_F,WS_F,RH\n", "\n"))));
        Leaf leaf = Leaf.typical().toBuilder().energyBalance().build();
        assertThat(Simulation.of(leaf).in(tower.environment()).run(7200).last("vpd"))
                .isCloseTo(3.4, within(0.01));
    }

    @Test
    void aDayPassesTheGateToo() {
        assertThatThrownBy(() -> Environment.builder().day(55, 355, 28, 12, 25))
                .hasMessageContainingAll("top of the atmosphere", "sign");
        assertThat(Environment.builder()
                        .day(-55, 355, 28, 12, 25)
                        .build()
                        .driver("sunHeight")
                        .at(43_200))
                .isCloseTo(58.4, within(0.1));
    }

    @Test
    void ourOwnCsvReadsBackExactly() {
        Result result = Simulation.of(Leaf.builder().build())
                .in(Environment.builder()
                        .ppfd(Driver.flecks(50, Duration.ofSeconds(7), 900, Duration.ofSeconds(3)))
                        .oxygen(20)
                        .build())
                .run(Duration.ofMinutes(1));
        Path path = folder.resolve("result.csv");
        result.toCsv(path);
        Measurements back = Measurements.read(path);
        assertThat(back.seconds()).isEqualTo(result.seconds());
        result.keys().forEach(key -> assertThat(back.values(key)).as(key).isEqualTo(result.values(key)));
        result.toCsv(path, "gs");
        assertThat(Measurements.read(path).values("gsw")).containsExactly(result.values("gsw"), within(1e-15));
    }
}
