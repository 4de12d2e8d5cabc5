package io.github.circdiag.io;

import io.github.circdiag.model.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The bytes of an input, decompressed if they are gzip, and held to the limit on length. */
final class Source extends InputStream {
    /** How many bytes {@link #start} shows. */
    private static final int START = 1 << 16;

    private static final int GZIP_LAYERS = 3;

    /** Makes something of an input. */
    @FunctionalInterface
    interface Parser<T> {
        T parse(Source source) throws IOException;
    }

    private final InputStream in;
    private final byte[] start;
    private final long spent;
    private long count;

    /** Wraps a stream. The bytes {@code spent} on other parts of the same input count towards the limit. */
    Source(InputStream in, long spent) throws IOException {
        this.in = in;
        this.spent = spent;
        this.start = in.readNBytes(START);
    }

    /** Parses a file. Any failure becomes an {@link InvalidInputException} that names the file. */
    static <T> T parse(Path file, Parser<T> parser) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException("cannot read " + file + ": it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return parse(in, file.toString(), parser);
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + file + ": " + Messages.cause(e), e);
        }
    }

    static <T> T parse(InputStream in, String name, Parser<T> parser) {
        try {
            Source source = new Source(in, 0);
            for (int layer = 0; layer < GZIP_LAYERS && source.startsWith("\u001f\u008b"); layer++) {
                source = new Source(new BufferedInputStream(new GZIPInputStream(source, START), START), 0);
            }
            return parser.parse(source);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(name + ": " + e.getMessage(), e);
        } catch (ZipException e) {
            throw new InvalidInputException(
                    name + ": the compressed data is damaged or truncated:  " + Messages.cause(e), e);
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + name + ": " + Messages.cause(e), e);
        } catch (UncheckedIOException e) {
            throw new InvalidInputException(
                    "cannot read " + name + ": " + Messages.cause(Objects.requireNonNull(e.getCause())), e);
        } catch (OutOfMemoryError e) {
            throw new InvalidInputException(name + ": " + Limits.outOfMemory().getMessage(), e);
        }
    }

    /** Returns the first bytes, however many have been read since. */
    byte[] start() {
        return start;
    }

    /** Returns whether the input starts with these bytes, written as Latin-1 characters. */
    boolean startsWith(String magic) {
        return holds(0, magic);
    }

    boolean holds(int offset, String magic) {
        return start.length >= offset + magic.length()
                && new String(start, offset, magic.length(), StandardCharsets.ISO_8859_1).equals(magic);
    }

    /** Reads to the end, and returns the whole length. */
    long drain() throws IOException {
        transferTo(OutputStream.nullOutputStream());
        return count;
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
        Limits.requireBytes(spent + count);
        return length == 0 ? 0 : read;
    }

    /** Never zero, since {@link GZIPInputStream} would then ignore the further members of a file in a slow pipe. */
    @Override
    public int available() {
        return 1;
    }
}
