package org.leafsim.core.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** UTF-8, in which any byte that is not UTF-8 is taken as Windows-1252. Instruments and editors mix the two. */
public final class Decoder extends Reader {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int PROBE = 512;

    private final InputStream in;
    private final Set<String> notes;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();

    private Decoder(InputStream in, Set<String> notes) {
        this.in = in;
        this.notes = notes;
    }

    /** A byte-order mark, or the zero bytes of UTF-16, decide the encoding where none is given. */
    public static Reader open(Path path, @Nullable Charset given, Set<String> notes) throws IOException {
        byte[] start;
        try (InputStream probe = Files.newInputStream(path)) {
            start = probe.readNBytes(PROBE);
        }
        Charset charset = given != null ? given : wideCharset(start);
        InputStream in = new BufferedInputStream(Files.newInputStream(path));
        return charset != null ? new InputStreamReader(in, charset) : new Decoder(in, notes);
    }

    private static @Nullable Charset wideCharset(byte[] start) {
        String hex = HexFormat.of().formatHex(start);
        if (hex.startsWith("fffe0000") || hex.startsWith("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        int controls = 0;
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
            controls += start[i] >= 0 && start[i] < '\t' ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > start.length / 3) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        if (hex.startsWith("1f8b") || hex.startsWith("d0cf11e0") || controls > 2 + start.length / 32) {
            throw new IllegalArgumentException("this is neither text nor an xlsx workbook. Unpack an archive first;"
                    + " save an xls or an instrument's own binary file as xlsx or CSV.");
        }
        return null;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (!refill()) {
                return -1;
            }
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private boolean refill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        chars.clear();
        for (CoderResult result = utf8.reset().decode(bytes, chars, count < 0);
                result.isError();
                result = utf8.decode(bytes, chars, count < 0)) {
            chars.put(new String(new byte[] {bytes.get()}, WESTERN));
            notes.add(
                    "Text that is not UTF-8 was read as Windows-1252 (Latin-1); reader().charset(...) names another.");
        }
        return chars.flip().hasRemaining() || count >= 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
