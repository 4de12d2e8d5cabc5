package io.github.circdiag.io.text;

import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.model.ReadOptions.Imaginary;
import java.util.List;
import java.util.Optional;

/**
 * Splits a line into entries. Quotes and parentheses hold their content together.
 *
 * @param delimiter what separates the entries
 * @param imaginary what {@code 1 -2i} is, if blanks do
 */
record LineSplitter(Delimiter delimiter, Imaginary imaginary) {
    private static final String MARKS = ",;\t| ";
    private static final List<Delimiter> MARKED =
            List.of(Delimiter.COMMA, Delimiter.SEMICOLON, Delimiter.TAB, Delimiter.PIPE, Delimiter.SPACE);

    static Optional<Delimiter> delimiterOf(char mark) {
        return MARKS.indexOf(mark) < 0 ? Optional.empty() : Optional.of(MARKED.get(MARKS.indexOf(mark)));
    }

    Cells split(Line line) {
        int end = Comments.dataEnd(line);
        if (delimiter == Delimiter.COMMA || delimiter == Delimiter.SPACE) {
            // Rows typed in MATLAB's manner end in a semicolon.
            end = line.trim(0, end);
            end -= line.text().startsWith(";", end - 1) ? 1 : 0;
        }
        return delimiter == Delimiter.SPACE ? atBlanks(line, 0, end) : atMarks(line, end);
    }

    /** Splits part of a line at blanks, except those in {@code 1 + 2i}, {@code 1+ 2i} and {@code 1 + 2 i}. */
    Cells atBlanks(Line line, int start, int end) {
        String text = line.text();
        int nestEnd = lastCloser(text, start, end);
        Cells cells = new Cells(line);
        boolean open = false;
        boolean summed = false;
        for (int from = line.skipBlanks(start); from < end; ) {
            int quote = closingQuote(text, from, end);
            int to = quote > 0 && (quote + 1 == end || Line.isBlank(text.charAt(quote + 1)))
                    ? quote + 1
                    : stop(text, from, end, ' ', nestEnd);
            char last = text.charAt(to - 1);
            boolean single = to - from == 1;
            boolean afterReal = cells.size() > 0 && endsReal(text.charAt(Math.max(cells.to(cells.size() - 1) - 1, 0)));
            boolean joined = imaginary == Imaginary.JOINED && isSign(text.charAt(from)) && isUnit(last);
            if (open || (afterReal && (joined || (single && (isSign(last) || (summed && isUnit(last))))))) {
                cells.extend(to);
                summed = true;
            } else if (to == quote + 1) {
                cells.add(from + 1, quote);
                summed = false;
            } else {
                cells.add(from, to);
                summed = false;
            }
            open = isSign(last) && (summed || (!single && endsReal(text.charAt(to - 2))));
            from = line.skipBlanks(to);
        }
        return cells;
    }

    private Cells atMarks(Line line, int end) {
        char mark = MARKS.charAt(MARKED.indexOf(delimiter));
        String text = line.text();
        int nestEnd = lastCloser(text, 0, end);
        Cells cells = new Cells(line);
        for (int from = 0; from <= end; ) {
            while (from < end && text.charAt(from) != mark && Line.isBlank(text.charAt(from))) {
                from++;
            }
            int quote = closingQuote(text, from, end);
            int stop = stop(text, Math.max(from, quote + 1), end, mark, nestEnd);
            int to = line.trim(from, stop);
            if (quote > 0 && to == quote + 1) {
                cells.add(from + 1, quote);
            } else {
                cells.add(from, to);
            }
            from = stop + 1;
        }
        return cells;
    }

    /** Returns the position of the quote that closes the one at {@code from}, or -1. Two in a row do not close. */
    private static int closingQuote(String text, int from, int end) {
        if (from >= end || text.charAt(from) != '"') {
            return -1;
        }
        int at = QuotedFields.closing(text, from + 1);
        return at < end ? at : -1;
    }

    /** Returns the next separator outside parentheses. Those from {@code nestEnd} on are never closed, and hold nothing. */
    private static int stop(String text, int from, int end, char mark, int nestEnd) {
        boolean nests = mark == ',' || mark == ' ';
        int depth = 0;
        for (int k = from; k < end; k++) {
            char c = text.charAt(k);
            if (depth == 0 && (mark == ' ' ? Line.isBlank(c) && !groupsDigits(text, k) : c == mark)) {
                return k;
            }
            if (nests && k < nestEnd && (c == '(' || c == '[')) {
                depth++;
            } else if (depth > 0 && (c == ')' || c == ']')) {
                depth--;
            }
        }
        return end;
    }

    private static int lastCloser(String text, int from, int end) {
        int at = end - 1;
        while (at >= from && text.charAt(at) != ')' && text.charAt(at) != ']') {
            at--;
        }
        return at;
    }

    /** Says whether a no-break space stands where thousands are separated. */
    private static boolean groupsDigits(String text, int at) {
        return (text.charAt(at) == 0xA0 || text.charAt(at) == 0x202F)
                && at > 0
                && text.substring(at - 1, Math.min(at + 5, text.length())).matches("\\d.\\d{3}\\D?");
    }

    private static boolean isSign(char c) {
        return c == '+' || c == '-' || c == 0x2212;
    }

    private static boolean isUnit(char c) {
        return c == 'i' || c == 'j' || c == 'I' || c == 'J';
    }

    private static boolean endsReal(char c) {
        return DecimalScanner.isDigit(c) || c == '.';
    }
}
