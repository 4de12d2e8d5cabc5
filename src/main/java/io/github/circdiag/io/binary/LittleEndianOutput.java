package io.github.circdiag.io.binary;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes numbers to a stream, least significant byte first. Call {@link #flush} at the end. */
final class LittleEndianOutput {
    private final OutputStream out;
    private final byte[] bytes = new byte[1 << 16];
    private final ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);

    LittleEndianOutput(OutputStream out) {
        this.out = out;
    }

    /** Writes the lowest {@code count} bytes of a value. */
    void integer(long value, int count) throws IOException {
        if (buffer.remaining() < Long.BYTES) {
            flush();
        }
        buffer.putLong(buffer.position(), value).position(buffer.position() + count);
    }

    void real(double value) throws IOException {
        integer(Double.doubleToRawLongBits(value), Double.BYTES);
    }

    void latin1(String text) throws IOException {
        for (int k = 0; k < text.length(); k++) {
            integer(text.charAt(k), 1);
        }
    }

    void flush() throws IOException {
        out.write(bytes, 0, buffer.position());
        buffer.clear();
    }
}
