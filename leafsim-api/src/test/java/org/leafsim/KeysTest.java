package org.leafsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafsim.core.canopy.CanopyModel;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Statement;
import org.leafsim.core.language.Statement.Kind;
import org.leafsim.core.leaf.LeafModel;

/** The typed keys and their Javadoc must say what the equations say. */
class KeysTest {
    private static final Mitochondrion DETAILED =
            Mitochondrion.builder().detailedKinetics().build();
    private static final Mitochondrion SIMPLIFIED = Mitochondrion.builder().build();

    private static List<String> keys(Stream<? extends Key> keys) {
        return keys.map(Key::key).toList();
    }

    @Test
    void parametersPrintWithTheirValuesAndAreFoundByWord() {
        assertThat(Leaf.typical().with("g1", 4.25).parameters("stomata").toString())
                .containsPattern("stomata +g1 +4.25 ")
                .doesNotContain("vcMax");
    }

    @Test
    void onlyANearMissGetsASuggestion() {
        assertThatThrownBy(() -> Leaf.builder().set("g1", 3)).hasMessageNotContaining("Did you mean");
        assertThatThrownBy(() -> Leaf.builder().set("tauOpn", 3)).hasMessageContaining("\"tauOpen\"?");
        assertThat(Environment.builder()
                        .pressure(75)
                        .leafVpd(1.5)
                        .build()
                        .driver("ds")
                        .at(0))
                .isEqualTo(20);
    }

    @Test
    void everyKeyHasAConstant() {

        List<String> constants = keys(Stream.<Key[]>of(
                        LeafParameter.values(), LeafOutput.values(), LeafDriver.values(), WeatherDriver.values())
                .flatMap(Stream::of));
        for (ComponentSpec component : Stream.concat(
                        LeafModel.builtIn().stream(), Stream.of(CanopyModel.COMPONENT, CanopyModel.GROSS))
                .toList()) {
            assertThat(constants)
                    .as(component.name())
                    .containsAll(
                            component
                                    .statements(
                                            Kind.PARAMETER, Kind.STOCK, Kind.LEVEL, Kind.TALLY, Kind.FLOW, Kind.OUTPUT)
                                    .stream()
                                    .map(Statement::key)
                                    .toList());
        }
        assertThat(constants).containsAll(LeafModel.weather().drivers().keySet());
        assertThat(keys(Stream.of(MitochondrionParameter.values())))
                .hasSameElementsAs(keys(Stream.of(SIMPLIFIED, DETAILED).flatMap(model -> model.parameters().stream())));

        assertThat(keys(Stream.of(MitochondrionOutput.values())))
                .hasSameElementsAs(Simulation.of(DETAILED)
                        .in(Oxygraph.builder().closed().build())
                        .start()
                        .snapshot()
                        .keys());
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                LeafDriver.class,
                WeatherDriver.class,
                LeafParameter.class,
                LeafOutput.class,
                MitochondrionParameter.class,
                MitochondrionOutput.class
            })
    void javadocGivesTheMeaningAndTheUnit(Class<? extends Key> type) throws IOException {
        String source = Files.readString(Path.of("src/main/java/org/leafsim", type.getSimpleName() + ".java"));
        for (Key key : type.getEnumConstants()) {
            int end = source.indexOf(key + "(\"" + key.key() + "\")");
            assertThat(source.substring(source.lastIndexOf("/**", end), end))
                    .containsIgnoringCase(key.description() + (key.unit().isEmpty() ? "" : ", " + key.unit()));
        }
    }
}
