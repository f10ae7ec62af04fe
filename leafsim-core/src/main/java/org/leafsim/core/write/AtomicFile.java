package org.leafsim.core.write;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all: a failure leaves what was there before. */
public final class AtomicFile {
    /** Produces a file's bytes, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path path, String text) {
        write(path, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path path, Content content) {
        // Java's font reader would clear the flag, which is the host's to clear.
        boolean interrupted = Thread.interrupted();
        try {
            // Replacing the target, not the link, is what an ordinary write would do.
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException("it is a folder or a device, not a file");
            }
            Path folder = target.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                throw new IOException("there is no folder " + folder);
            }
            replace(target, content);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + path + ": " + reason(e), e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(".leafsim-" + UUID.randomUUID() + ".tmp");
        try {
            fill(draft, content);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Through a stream, since an interrupt closes a channel, and an interrupted host has every reason to save. */
    private static void fill(Path draft, Content content) throws IOException {
        Files.createFile(draft);
        boolean onDisk = draft.getFileSystem().equals(FileSystems.getDefault());
        try (OutputStream file = onDisk ? new FileOutputStream(draft.toFile()) : Files.newOutputStream(draft)) {
            OutputStream out = new BufferedOutputStream(file, 1 << 16);
            content.writeTo(out);
            out.flush();
            if (file instanceof FileOutputStream synced) {
                synced.getFD().sync();
            }
        }
    }

    /** The file-system exceptions carry the cause in their class, and only a path in their message. */
    private static String reason(IOException e) {
        return e.getClass() == IOException.class ? String.valueOf(e.getMessage()) : e.toString();
    }
}
