package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.read.table.Row;

class FormatTest {
    /** A misspelt one would be passed over in silence. */
    @Test
    void everyStatementIsOneThatTheTableExplains() throws IOException {
        try (InputStream in = Objects.requireNonNull(Format.class.getResourceAsStream("formats.txt"))) {
            String legend = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\\[", 2)[0];
            assertThat(Listing.FORMATS.sections.values().stream()
                            .flatMap(List::stream)
                            .map(Row::first))
                    .isNotEmpty()
                    .allMatch(statement -> legend.contains("\n# " + statement + " "));
        }
    }

    @Test
    void askingForAStatementThatNoFormatHasIsAnError() {
        assertThatThrownBy(() -> Format.TABLE.is("instrumental")).hasMessage("instrumental");
    }

    @Test
    void aConstantThatChangesWithinALogHoldsFromThere() {
        Dataset log = MadeUpFiles.read("[Header] / Const:K\t0 / [Data] / obs\telapsed\thhmmss\tA\tgsw\tgbw\tQin"
                + " / 1\t0\t10:00:00\t10\t0.2\t2\t1000 / Const:K\t1 / 2\t60\t10:01:00\t10\t0.2\t2\t1000");
        assertThat(log.condition("gbw").orElseThrow()).containsExactly(new double[] {2, 4}, within(1e-12));
    }

    @Test
    void aConstantMayStandUnderItsNameAsInAWorkbook() {
        Dataset log = MadeUpFiles.read(
                "[Header] / Const\tS\tK / \t6\t1 / [Data] / obs\telapsed\thhmmss\tA\tgsw\tgbw\tQin / 1\t0\t10:00:00\t10\t0.2\t2\t1000");
        assertThat(log.condition("gbw").orElseThrow()).containsExactly(4);
    }
}
