package io.github.circdiag.language.syntax;

import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.text.Lines;
import io.github.circdiag.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A text of claims with its name, which quotes from it and points at mistakes in it. */
public final class ClaimSource {
    /** The name of a text that comes from no file. */
    public static final String INLINE = "-e";

    /** How much of a long line is shown on each side of a mistake. */
    private static final int CONTEXT = 60;

    private final String name;
    private final List<String> lines;
    private final boolean inline;

    private ClaimSource(String name, String text, boolean inline) {
        this.name = printable(name);
        this.inline = inline;
        lines = text.lines().map(line -> line.replaceFirst("^\uFEFF", "")).toList();
        if (text.length() > ClaimLimits.TEXT) {
            List<String> read = text.substring(0, ClaimLimits.TEXT + 1).lines().toList();
            int column = Math.max(0, lines.get(read.size() - 1).length() - 1);
            throw mistake(
                    new TextSpan(read.size(), column, column),
                    "the text is longer than the limit of " + ClaimLimits.TEXT + " characters. Split it");
        }
    }

    /** Takes a text whose first {@code claim} line may be left out. */
    public static ClaimSource inline(String text) {
        return new ClaimSource(INLINE, text, true);
    }

    /** Reads a file in any encoding that a table may have. */
    public static ClaimSource read(Path file) {
        return new ClaimSource(file.toString(), InputBytes.parse(file, ClaimSource::decode), false);
    }

    /** Reads standard input, or another stream, under the name {@code -}. */
    public static ClaimSource read(InputStream in) {
        return new ClaimSource("-", InputBytes.parse(in, "stdin", ClaimSource::decode), false);
    }

    private static String decode(InputBytes bytes) throws IOException {
        return Lines.start(bytes, ClaimLimits.TEXT + 1);
    }

    public String name() {
        return name;
    }

    public boolean isInline() {
        return inline;
    }

    List<String> lines() {
        return lines;
    }

    /** Returns a stretch of the text, with pasted symbols in their plain spelling. */
    public String quote(TextSpan span) {
        return lines.get(span.line() - 1)
                .substring(span.from(), span.to())
                .codePoints()
                .mapToObj(PastedSymbols::plain)
                .collect(Collectors.joining());
    }

    /** Returns an error with the place, the message, the line and a caret. */
    public InvalidInputException mistake(TextSpan span, String message) {
        String line = span.line() <= lines.size() ? lines.get(span.line() - 1) : "";
        int start = Math.max(0, span.from() - CONTEXT);
        int end = Math.min(line.length(), span.from() + CONTEXT);
        String before = (start > 0 ? "..." : "") + printable(line.substring(start, span.from()));
        String after = printable(line.substring(span.from(), end)) + (end < line.length() ? "..." : "");
        return new InvalidInputException((inline ? "" : name + ": ") + "line " + span.line() + ", column "
                + (line.codePointCount(0, span.from()) + 1) + ": " + printable(message) + "\n  " + before + after
                + "\n  " + " ".repeat(before.codePointCount(0, before.length())) + "^");
    }

    /** Replaces what would steer a terminal, or turn the text round, by spaces. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", " ");
    }
}
