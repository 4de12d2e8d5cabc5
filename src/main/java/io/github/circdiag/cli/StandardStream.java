package io.github.circdiag.cli;

import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.InvalidInputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/** stdout or stderr. Unlike {@link System#out}, it does not hide a failed write, and it never writes over a progress bar. */
final class StandardStream extends OutputStream {
    private final OutputStream target;

    /** Whether a failed write ends the command. A lost result must; a lost message need not. */
    private final boolean vital;

    StandardStream(OutputStream target, boolean vital) {
        this.target = target;
        this.vital = vital;
    }

    /** Returns stdout: UTF-8 for JSON, and the user's encoding for text. */
    static PrintWriter results(boolean json) {
        return new PrintWriter(
                new StandardStream(new FileOutputStream(FileDescriptor.out), true),
                false,
                json ? StandardCharsets.UTF_8 : userEncoding());
    }

    /** Returns stderr, which spells out the characters that the user's encoding lacks. */
    static PrintWriter errors() {
        return spelling(new StandardStream(new FileOutputStream(FileDescriptor.err), false), userEncoding());
    }

    static PrintWriter spelling(OutputStream stream, Charset encoding) {
        CharsetEncoder encoder = encoding.newEncoder();
        Writer spelled = new FilterWriter(new OutputStreamWriter(stream, encoding)) {
            @Override
            public void write(String text, int offset, int length) throws IOException {
                for (int c :
                        text.substring(offset, offset + length).codePoints().toArray()) {
                    String character = Character.toString(c);
                    out.write(c < 0x80 || encoder.canEncode(character) ? character : Messages.spelled(c));
                }
            }
        };
        return new PrintWriter(spelled, true);
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        StatusLine.erase();
        try {
            target.write(bytes, offset, length);
        } catch (IOException e) {
            if (vital) {
                throw new InvalidInputException("cannot write to stdout: " + e.getMessage(), e);
            }
        }
    }

    private static Charset userEncoding() {
        String name = System.getProperty("native.encoding", "UTF-8");
        return Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    }
}
