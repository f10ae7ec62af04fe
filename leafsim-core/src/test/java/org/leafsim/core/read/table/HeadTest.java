package org.leafsim.core.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadTest {
    private final List<String> asked = new ArrayList<>();

    /** Capitals are the known names. */
    private Head head(String text) {
        String[] lines = text.split(" / ", -1);
        return new Head(
                IntStream.range(0, lines.length)
                        .mapToObj(i -> new Row(i + 1, List.of(lines[i].split(",", -1))))
                        .toList(),
                new Hints(
                        null,
                        null,
                        null,
                        cell -> {
                            asked.add(cell);
                            return Optional.of(cell).filter(name -> name.matches("[A-Z]"));
                        },
                        cell -> false,
                        null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a title / x,y,z / 1,2,3                      | 2
            group,group,group / A,B,z / s,m,m / 1,2,3    | 2
            A,B / 1,2 / A,B,C / 1,2,3                    | 1
            A,B / 1,2 / A,B,C,x,y / 1,2,3,4,5            | 3
            * one,two,three / x,y / 1,2,3                | 2
            site,7 / 1,2,3,4,5 / 1,2,3,4,5               | 1
            """)
    void theHeaderNamesTheMostAboveItsData(String text, int line) {
        Head head = head(text);
        assertThat(head.header.line()).isEqualTo(line);
        assertThat(head.nameless).isEqualTo(text.startsWith("site"));
    }

    @Test
    void rowsOfDataAreNotTriedAsNames() {
        head("A,B,note" + " / 1,2,dull".repeat(500));
        assertThat(asked).containsExactly("A", "B", "note");
    }
}
