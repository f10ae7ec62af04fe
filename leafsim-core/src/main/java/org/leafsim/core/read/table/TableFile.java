package org.leafsim.core.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.host.OptionalLibrary;
import org.leafsim.core.text.Decoder;

/**
 * A file that its content has shown to be text or a workbook.
 *
 * @param opening the first part of a text; empty for a workbook
 */
public record TableFile(Path path, Optional<String> opening) {
    private static final int OPENING_CHARS = 1 << 18;

    public static TableFile open(Path path, @Nullable Charset charset) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new NoSuchFileException(path.toString(), null, Files.exists(path) ? "not a file" : "no such file");
        }
        Limits.checkBytes(Files.size(path), "the file has");
        try (InputStream in = Files.newInputStream(path)) {
            if (Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4})) {
                return new TableFile(path, Optional.empty());
            }
        }
        CharBuffer buffer = CharBuffer.allocate(OPENING_CHARS);
        try (Reader reader = Decoder.open(path, charset, new HashSet<>())) {
            while (buffer.hasRemaining()) {
                if (reader.read(buffer) < 0) {
                    break;
                }
            }
        }
        return new TableFile(path, Optional.of(buffer.flip().toString().replace('\u00a0', ' ')));
    }

    /** What it has to assume goes in the notes. */
    public RawTable read(Hints hints, Set<String> notes) throws IOException {
        return opening.isEmpty()
                ? WorkbookFile.read(path, hints, notes)
                : OptionalLibrary.CSV.call(() -> TextFile.read(path, opening.get(), hints, notes));
    }
}
