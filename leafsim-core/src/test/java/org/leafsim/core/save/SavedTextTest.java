package org.leafsim.core.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedTextTest {
    private static final double[] NUMBERS = {0.1 + 0.2, -0.0, Double.MIN_VALUE, 1e300};

    @TempDir
    Path folder;

    private Path saved() {
        SavedText text = new SavedText();
        text.remark("for the eye");
        text.put("one", Math.PI, "a remark # with a hash");
        text.put("many", NUMBERS);
        text.save(folder.resolve("file.txt"), "stepper", true);
        return folder.resolve("file.txt");
    }

    private static double[] whole(Path file) {
        return SavedText.load(file, "stepper", true, text -> {
            assertThat(text.takeNumber("one")).isEqualTo(Math.PI);
            return text.takeNumbers("many");
        });
    }

    @Test
    void numbersComeBackToTheBitThroughOtherLineEndsAndEncodings() throws IOException {
        Path file = saved();
        assertThat(whole(file)).isEqualTo(NUMBERS);
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n\r\n"), StandardCharsets.UTF_16);
        assertThat(whole(file)).isEqualTo(NUMBERS);
    }

    @Test
    void noCutOfASealedFileOpens() throws IOException {
        String text = Files.readString(saved()).strip();
        for (int length = 0; length < text.length(); length++) {
            Path cut = Files.writeString(folder.resolve("cut.txt"), text.substring(0, length));
            assertThatThrownBy(() -> whole(cut)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void anEntryThatNobodyTakesIsNotLostInSilence() {
        assertThatThrownBy(() -> SavedText.load(saved(), "stepper", true, text -> text.takeNumber("one")))
                .hasMessageContaining("[many]");
    }
}
