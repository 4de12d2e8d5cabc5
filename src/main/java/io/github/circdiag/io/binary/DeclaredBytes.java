package io.github.circdiag.io.binary;

import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Takes runs of bytes whose length a file declares, and so may overstate. */
final class DeclaredBytes {
    private DeclaredBytes() {}

    /** Reads exactly so many bytes. Memory is taken only as they arrive. */
    static byte[] read(InputStream in, long count) throws IOException {
        ReadLimits.requireBytes(count);
        byte[] bytes = in.readNBytes((int) count);
        if (bytes.length < count) {
            throw truncated(count - bytes.length);
        }
        return bytes;
    }

    /** The same, as a little-endian buffer. */
    static ByteBuffer buffer(InputStream in, long count) throws IOException {
        return ByteBuffer.wrap(read(in, count)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns a view of a buffer's next bytes, in its order, and moves past them. */
    static ByteBuffer take(ByteBuffer from, long count) {
        if (count > from.remaining()) {
            throw truncated(count - from.remaining());
        }
        ByteBuffer part = from.slice(from.position(), (int) count).order(from.order());
        from.position(from.position() + (int) count);
        return part;
    }

    private static InvalidInputException truncated(long missing) {
        return new InvalidInputException("the file is truncated: it ends at least " + missing + " bytes early");
    }
}
