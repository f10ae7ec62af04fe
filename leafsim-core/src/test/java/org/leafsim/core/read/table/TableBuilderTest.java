package org.leafsim.core.read.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class TableBuilderTest {
    @Test
    void anInterruptEndsALongRead() {
        Hints none = new Hints(null, null, null, cell -> Optional.empty(), cell -> false, null);
        TableBuilder table = new TableBuilder(none, ',', new HashSet<>());
        long end = System.nanoTime() + Duration.ofSeconds(30).toNanos();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> {
                        while (System.nanoTime() - end < 0) {
                            table.add(new Row(1, List.of()));
                        }
                    })
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
