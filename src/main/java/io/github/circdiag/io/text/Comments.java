package io.github.circdiag.io.text;

import io.github.circdiag.io.files.Messages;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises the lines and line ends that are no data, and counts them for a note. */
final class Comments {
    /** Excel's error values start like comments. */
    private static final Pattern ERROR_VALUE = Pattern.compile("#(N/A|[A-Z/0]{3,8}[!?]|NV\\b|##+\\s*([,;\\t]|$))");

    private static final Pattern FENCE_OR_RULE = Pattern.compile("\\s*+(```\\w*+\\s*+|(?=.*?(---|===))[-=+|:\\s]++)");

    private int count;
    private int first;

    /** Returns whether a line starts with #, % or //, or is a code fence or a rule of dashes. */
    static boolean is(Line line) {
        int at = line.indent();
        String text = line.text();
        if (at == text.length()) {
            return false;
        }
        return switch (text.charAt(at)) {
            case '#' -> text.strip().matches("#+") || !isErrorValue(text, at);
            case '%' -> true;
            case '/' -> text.startsWith("//", at);
            case '`', '|', '=', '-', '+', ':' ->
                !endsInDigit(text) && FENCE_OR_RULE.matcher(text).matches();
            default -> false;
        };
    }

    /** Returns where a line's data ends: at a # or % that follows a number and a blank, and has words after it. */
    static int dataEnd(Line line) {
        String text = line.text();
        int hash = text.indexOf('#');
        int percent = text.indexOf('%');
        int at = hash < 0 || (percent >= 0 && percent < hash) ? percent : hash;
        if (at < 2 || !Line.isBlank(text.charAt(at - 1)) || text.indexOf('"', at) >= 0 || isErrorValue(text, at)) {
            return text.length();
        }
        int word = line.skipBlanks(at + 1);
        boolean worded =
                word < text.length() && (Character.isLetter(text.charAt(word)) || (at == hash && word > at + 1));
        int end = line.trim(0, at);
        return worded && end > 0 && "0123456789.)ij;".indexOf(text.charAt(end - 1)) >= 0 ? end : text.length();
    }

    /** Says whether a line is a comment, and if so counts it. */
    boolean skip(Line line) {
        boolean comment = is(line);
        if (comment && count++ == 0) {
            first = line.number();
        }
        return comment;
    }

    void report(List<String> notes) {
        if (count > 0) {
            notes.add("skipped " + Messages.lines(count, first, "comment"));
        }
    }

    private static boolean isErrorValue(String text, int at) {
        return ERROR_VALUE.matcher(text).region(at, text.length()).lookingAt();
    }

    private static boolean endsInDigit(String text) {
        return DecimalScanner.isDigit(text.charAt(text.length() - 1));
    }
}
