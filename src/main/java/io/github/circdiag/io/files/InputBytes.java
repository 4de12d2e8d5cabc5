package io.github.circdiag.io.files;

import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The bytes of an input, decompressed if they are gzip, and held to the limit on length. */
public final class InputBytes extends InputStream {
    /** How many bytes {@link #start} shows. */
    private static final int START = 1 << 16;

    private static final int GZIP_LAYERS = 3;

    /** A shorter file is read too soon for its progress to matter. */
    private static final int REPORTED = 1 << 22;

    /** Makes something of an input. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(InputBytes source) throws IOException;
    }

    private final InputStream in;
    private final byte[] start;

    /** The regular file that has just these bytes, if there is one. */
    private final @Nullable Path file;

    private @Nullable ZipFile zip;
    private @Nullable TemporaryFile copy;
    private long count;

    private InputBytes(InputStream in, @Nullable Path file) throws IOException {
        this.in = in;
        this.file = file;
        this.start = in.readNBytes(START);
    }

    /** Parses a file. Any failure becomes an {@link InvalidInputException} that names the file. */
    public static <T> T parse(Path file, Parser<T> parser) {
        return parse(file, Progress.NONE, parser);
    }

    /** The same, and reports how much of the file the parser has read. */
    public static <T> T parse(Path file, Progress progress, Parser<T> parser) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException("cannot read " + file + ": it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            boolean regular = Files.isRegularFile(file) && file.getFileSystem().equals(FileSystems.getDefault());
            return regular
                    ? parse(reporting(in, Files.size(file), progress), file, file.toString(), parser)
                    : parse(in, null, file.toString(), parser);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /** Parses a stream, and leaves it open. */
    public static <T> T parse(InputStream in, String name, Parser<T> parser) {
        return parse(in, null, name, parser);
    }

    private static <T> T parse(InputStream in, @Nullable Path file, String name, Parser<T> parser) {
        try (InputBytes source = decompressed(new InputBytes(in, file))) {
            return parser.parse(source);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(name + ": " + e.getMessage(), e);
        } catch (IOException e) {
            throw unreadable(name, e);
        } catch (UncheckedIOException e) {
            throw unreadable(name, Objects.requireNonNull(e.getCause()));
        } catch (OutOfMemoryError e) {
            throw new InvalidInputException(
                    name + ": " + ReadLimits.outOfMemory().getMessage(), e);
        }
    }

    private static InputStream reporting(InputStream stream, long length, Progress progress) {
        return length < REPORTED
                ? stream
                : new FilterInputStream(stream) {
                    private long done;

                    @Override
                    public int read(byte[] buffer, int offset, int wanted) throws IOException {
                        int read = in.read(buffer, offset, wanted);
                        done += Math.max(read, 0);
                        progress.update("reading (KiB)", done >> 10, length >> 10);
                        return read;
                    }
                };
    }

    private static InputBytes decompressed(InputBytes raw) throws IOException {
        InputBytes source = raw;
        for (int layer = 0; layer < GZIP_LAYERS && source.startsWith("\u001f\u008b"); layer++) {
            source = new InputBytes(new BufferedInputStream(new GZIPInputStream(source, START), START), null);
        }
        return source;
    }

    private static InvalidInputException unreadable(String name, IOException failure) {
        String damage = failure instanceof ZipException ? "the compressed data is damaged or truncated: " : "";
        return new InvalidInputException("cannot read " + name + ": " + damage + Messages.cause(failure), failure);
    }

    /** Returns the first bytes, however many have been read since. */
    public byte[] start() {
        return start;
    }

    /** Returns whether the input starts with these bytes, written as Latin-1 characters. */
    public boolean startsWith(String magic) {
        return holds(0, magic);
    }

    public boolean holds(int offset, String magic) {
        return start.length >= offset + magic.length()
                && new String(start, offset, magic.length(), StandardCharsets.ISO_8859_1).equals(magic);
    }

    /** Returns a file with the input's bytes, for a format that is not read in order. A stream is saved until the parser returns. */
    public Path asFile() throws IOException {
        if (file != null) {
            return file;
        }
        if (copy == null) {
            copy = TemporaryFile.secret();
            try (OutputStream out = Files.newOutputStream(copy.path(), StandardOpenOption.WRITE)) {
                transferTo(out);
            }
        }
        return copy.path();
    }

    /** Opens the input as a zip until the parser returns. */
    public ZipFile openAsZip() throws IOException {
        if (zip == null) {
            zip = new ZipFile(asFile().toFile(), StandardCharsets.ISO_8859_1);
        }
        return zip;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read;
        if (count < start.length) {
            read = Math.min(length, start.length - (int) count);
            System.arraycopy(start, (int) count, buffer, offset, read);
        } else {
            read = start.length < START ? -1 : in.read(buffer, offset, length);
        }
        count += Math.max(read, 0);
        ReadLimits.requireBytes(count);
        return length == 0 ? 0 : read;
    }

    /** Never zero, since {@link GZIPInputStream} would then ignore the further members of a file in a slow pipe. */
    @Override
    public int available() {
        return 1;
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
        if (copy != null) {
            copy.close();
        }
    }
}
