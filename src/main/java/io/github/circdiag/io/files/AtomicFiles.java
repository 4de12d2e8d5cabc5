package io.github.circdiag.io.files;

import io.github.circdiag.model.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;

/**
 * Writes files so that a reader sees the old content or the new, and never a part. Any thread may call it.
 *
 * <p>A symbolic link stays, and the file that it names is replaced, with its permissions. A device or a pipe, such as
 * {@code /dev/stdout}, cannot be replaced, so it is written directly.
 */
public final class AtomicFiles {
    private static final int MAX_LINKS = 40;

    private AtomicFiles() {}

    /** Produces a file's bytes. Closing the stream only flushes it. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes text as UTF-8. */
    public static void write(Path target, String text) {
        write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes a file, making its folder if need be.
     *
     * @throws InvalidInputException if that fails; the old file is then untouched
     */
    public static void write(Path target, Content content) {
        try {
            Path file = resolve(target);
            if (!isStream(file)) {
                replace(file, content);
            } else if (isDescriptor(file) && (file.endsWith("1") || file.endsWith("2"))) {
                // Opening it again would give a redirected file two positions, and the writers would overlap.
                send(content, new FileOutputStream(file.endsWith("1") ? FileDescriptor.out : FileDescriptor.err));
            } else {
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                    send(content, out);
                }
            }
        } catch (IOException e) {
            throw failure(target, e);
        } catch (UncheckedIOException e) {
            throw failure(target, Objects.requireNonNull(e.getCause()));
        }
    }

    /**
     * Checks, before long work, that {@link #write} can be expected to succeed. It leaves nothing behind.
     *
     * @throws InvalidInputException with the cause, if not
     */
    public static void requireWritable(Path target) {
        try {
            Path file = resolve(target);
            if (!isStream(file)) {
                Path folder = folderOf(file);
                while (!Files.exists(folder)) {
                    folder = folderOf(folder);
                }
                if (!Files.isDirectory(folder)) {
                    throw refusal(folder + " is not a folder");
                }
                try (TemporaryFile probe = new TemporaryFile(folder)) {
                    Files.write(probe.path(), new byte[1], StandardOpenOption.WRITE);
                }
            }
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    /** Returns whether a path names a device, a pipe or an open descriptor. */
    public static boolean isStream(Path file) {
        return file.startsWith("/dev/stdout")
                || file.startsWith("/dev/stderr")
                || isDescriptor(file)
                || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }

    private static boolean isDescriptor(Path file) {
        return file.startsWith("/dev/fd") || file.startsWith("/proc/self/fd");
    }

    /** Follows links, dangling ones too, to a place that may be written. */
    private static Path resolve(Path target) throws IOException {
        Path file = target.toAbsolutePath();
        for (int links = 0; !isDescriptor(file) && Files.isSymbolicLink(file); links++) {
            if (links == MAX_LINKS) {
                throw refusal("its symbolic links form a loop");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        if (Files.isDirectory(file)) {
            throw refusal("it is a folder");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw refusal("it is read-only");
        }
        return file;
    }

    private static void replace(Path file, Content content) throws IOException {
        Path folder = folderOf(file);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try (TemporaryFile temporary = new TemporaryFile(folder)) {
            try (FileChannel channel = FileChannel.open(temporary.path(), StandardOpenOption.WRITE)) {
                PosixFileAttributeView view =
                        Files.getFileAttributeView(temporary.path(), PosixFileAttributeView.class);
                if (view != null
                        && Files.exists(file)
                        && !Files.getPosixFilePermissions(file)
                                .equals(view.readAttributes().permissions())) {
                    view.setPermissions(Files.getPosixFilePermissions(file));
                }
                send(content, Channels.newOutputStream(channel));
                channel.force(false);
            }
            Files.move(temporary.path(), file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static void send(Content content, OutputStream stream) throws IOException {
        OutputStream out = new BufferedOutputStream(stream, 1 << 16) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        content.writeTo(out);
        out.flush();
    }

    private static Path folderOf(Path file) throws IOException {
        Path folder = file.getParent();
        if (folder == null) {
            throw refusal("there is no such drive");
        }
        return folder;
    }

    private static IOException refusal(String reason) {
        return new FileSystemException(null, null, reason);
    }

    private static InvalidInputException failure(Path target, IOException cause) {
        return new InvalidInputException("cannot write " + target + ": " + Messages.cause(cause), cause);
    }
}
