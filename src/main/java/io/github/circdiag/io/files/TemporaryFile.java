package io.github.circdiag.io.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** A new, empty, hidden file. It is deleted when closed, or when the program ends first, as on Ctrl-C. */
final class TemporaryFile implements Closeable {
    /** Also the lock for itself and for {@link #exiting}. */
    private static final Set<Path> OPEN = new HashSet<>();

    private static boolean exiting;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFile::deleteAll));
        } catch (IllegalStateException e) {
            exiting = true;
        }
    }

    private final Path path;

    TemporaryFile(Path folder, FileAttribute<?>... attributes) throws IOException {
        path = folder.resolve(
                ".circdiag-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        synchronized (OPEN) {
            if (exiting) {
                throw new InterruptedIOException("the program was interrupted");
            }
            OPEN.add(Files.createFile(path, attributes));
        }
    }

    /** Makes one in the system's temporary folder, which other users cannot read. */
    static TemporaryFile secret() throws IOException {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new TemporaryFile(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                : new TemporaryFile(folder);
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        synchronized (OPEN) {
            OPEN.remove(path);
            Files.deleteIfExists(path);
        }
    }

    private static void deleteAll() {
        synchronized (OPEN) {
            exiting = true;
            OPEN.forEach(path -> path.toFile().delete());
        }
    }
}
