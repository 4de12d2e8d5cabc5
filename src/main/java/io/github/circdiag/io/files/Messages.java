package io.github.circdiag.io.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** Words for messages, safe to print on any terminal. */
public final class Messages {
    private static final int QUOTED = 60;

    /** A chain of causes can be circular. */
    private static final int MOST_CAUSES = 20;

    private Messages() {}

    /** Returns the start of a text from a file, in quotes. What would be invisible or move the cursor is spelled out. */
    public static String quote(String text) {
        return "'" + printable(text) + "'";
    }

    public static String printable(String text) {
        StringBuilder result = new StringBuilder();
        text.replace('\t', ' ')
                .codePoints()
                .limit(QUOTED)
                .forEach(c -> result.append(isVisible(c) ? Character.toString(c) : spelled(c)));
        return text.codePointCount(0, text.length()) > QUOTED ? result + "..." : result.toString();
    }

    /** Returns a character's name in ASCII, for where it cannot be shown. */
    public static String spelled(int codePoint) {
        return String.format(Locale.ROOT, "<U+%04X>", codePoint);
    }

    private static boolean isVisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED -> false;
            default -> c == ' ' || !Character.isSpaceChar(c);
        };
    }

    /** Returns words like "3 empty lines (the first is line 7)". */
    public static String lines(int count, int first, String kind) {
        return count == 1
                ? "the " + kind + " line " + first
                : count + " " + kind + " lines (the first is line " + first + ")";
    }

    /** Returns what a library says at the bottom of a chain of causes. */
    public static String rootCause(Throwable failure) {
        Throwable root = failure;
        for (int k = 0; k < MOST_CAUSES && root.getCause() != null; k++) {
            root = root.getCause();
        }
        return printable(
                Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName()));
    }

    /** Returns why a file operation failed, without the path. */
    static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " is not a folder";
        }
        if (failure instanceof EOFException) {
            return "the file is truncated";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
