package io.github.circdiag.io.text;

import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text, one at a time, with a view of the first ones from which to tell its dialect. */
public final class Lines {
    private static final int HEAD_LINES = 500;
    private static final int MAX_HEAD = 1_000_000;
    private static final int HEAD_CHARACTERS = 1 << 16;

    /** However long the lines are, the head has this many if the text does. */
    private static final int HEAD_MINIMUM = 8;

    /** Gives one item after another, and then null. */
    @FunctionalInterface
    public interface Source<T> {
        @Nullable
        T next() throws IOException;
    }

    /**
     * A row of a workbook's sheet.
     *
     * @param number its place in the sheet, counted from 1
     * @param cells each as a field of a text table, with no tab in it
     */
    public record SheetRow(int number, List<String> cells) {}

    private Source<Line> source;
    private Deque<Line> ahead = new ArrayDeque<>();
    private int count;
    private int widest;

    public Lines(InputBytes bytes, ReadOptions options, List<String> notes) throws IOException {
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(bytes, encoding(bytes, options, notes)), 1 << 16);
        source = () -> numbered(reader.readLine());
        while (count < options.skippedLines()) {
            if (source.next() == null) {
                break;
            }
        }
    }

    public Lines(Source<SheetRow> rows) {
        source = () -> padded(rows.next());
    }

    /** From here on, a quoted field with line breaks in it stays in one line. */
    void joinQuoted(List<String> notes) {
        source = new QuotedFields(ahead, source, notes)::next;
        ahead = new ArrayDeque<>();
    }

    /** Returns the start of a text in whichever encoding it has: so many characters, if there are that many. */
    public static String start(InputBytes source, int most) throws IOException {
        Charset charset;
        try {
            charset = encoding(source, ReadOptions.DEFAULT, new ArrayList<>());
        } catch (InvalidInputException e) {
            throw new InvalidInputException("this is not text; save it as UTF-8 or UTF-16", e);
        }
        String text = new String(source.readNBytes(4 * most + 4), charset);
        return text.substring(0, Math.min(most, text.length()));
    }

    /** Returns the next line, or null at the end. */
    @Nullable
    Line next() throws IOException {
        return ahead.isEmpty() ? source.next() : ahead.poll();
    }

    /** Returns the next lines without taking them: so many, if the text has them. */
    List<Line> peek(int wanted) throws IOException {
        while (ahead.size() < wanted) {
            Line line = source.next();
            if (line == null) {
                break;
            }
            ahead.add(line);
        }
        List<Line> lines = new ArrayList<>();
        for (Iterator<Line> all = ahead.iterator(); lines.size() < wanted && all.hasNext(); ) {
            lines.add(all.next());
        }
        return lines;
    }

    /** Returns the next lines without taking them, as far as it takes to see a few hundred that are not comments. */
    List<Line> head() throws IOException {
        List<Line> head = new ArrayList<>();
        long characters = 0;
        int content = 0;
        while (content < HEAD_MINIMUM || (content < HEAD_LINES && characters < HEAD_CHARACTERS)) {
            Line line = next();
            if (line == null) {
                break;
            }
            head.add(line);
            if (head.size() > MAX_HEAD) {
                throw line.error("nearly all lines so far are blank or comments; the limit is " + MAX_HEAD);
            }
            if (line.hasContent()) {
                content++;
                characters += line.text().length();
            }
        }
        for (int k = head.size() - 1; k >= 0; k--) {
            ahead.push(head.get(k));
        }
        return head;
    }

    private @Nullable Line padded(@Nullable SheetRow row) {
        if (row == null) {
            return null;
        }
        widest = Math.max(widest, row.cells().size());
        String text = String.join("\t", row.cells())
                + "\t".repeat(widest - row.cells().size());
        return new Line(row.number(), text, row.number(), true);
    }

    private @Nullable Line numbered(@Nullable String text) {
        if (text == null) {
            return null;
        }
        return new Line(++count, !text.isEmpty() && text.charAt(0) == 0xFEFF ? text.substring(1) : text);
    }

    private static Charset encoding(InputBytes source, ReadOptions options, List<String> notes) {
        if (source.startsWith("\u00ef\u00bb\u00bf")) {
            return StandardCharsets.UTF_8;
        }
        if (source.startsWith("\u00ff\u00fe\0\0") || source.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (source.startsWith("\u00ff\u00fe") || source.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        if (options.encoding().isPresent()) {
            return options.encoding().get();
        }
        byte[] start = source.start();
        int[] zeros = new int[2];
        for (int k = 0; k < start.length; k++) {
            zeros[k % 2] += start[k] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] > 0) {
            if (Math.max(zeros[0], zeros[1]) * 3 < start.length || Math.min(zeros[0], zeros[1]) * 50 > start.length) {
                throw new InvalidInputException(
                        "this is neither text nor a NumPy or MATLAB file; if it is text, name its --encoding");
            }
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        if (!StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
                .isError()) {
            return StandardCharsets.UTF_8;
        }
        notes.add("the text is not UTF-8, so it was read as windows-1252; --encoding names another code page");
        return Charset.forName("windows-1252");
    }
}
