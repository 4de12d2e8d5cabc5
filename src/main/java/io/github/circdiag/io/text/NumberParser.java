package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.EntryArithmetic;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one number exactly, in the spellings of NumPy, MATLAB, R, Julia, Fortran, C++ and Mathematica.
 *
 * <pre>
 * number = term [sign term]                  one real and one imaginary, so that 2024-01 is no number
 * term   = [sign] factor [unit] ["/" decimal] [unit]
 * factor = decimal | unit ["*" decimal] | "(" number ")" | "(" number "," number ")"
 * </pre>
 *
 * An instance keeps a cursor, so it serves one thread.
 */
final class NumberParser {
    private static final int MAX_PARENTHESES = 4;

    /** What may stand before a parenthesis or bracket. */
    private static final List<String> CONSTRUCTORS =
            List.of("Complex", "complex", "np.float64", "np.float32", "np.int64", "np.complex128", "np.complex64");

    private static final Set<String> NOT_FINITE = Set.of(
            "nan", "nani", "nanj", "inf", "infi", "infj", "infinity", "complexinfinity", "indeterminate", "\u221e");
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "<na>", "null", "none", "missing");

    /** What else people and programs write for a gap, though it could be a mistyped number. */
    private static final Pattern GAP =
            Pattern.compile("(?i)[-+]?nan|nat|-{1,3}|[.?\u2013\u2014]|#(div/0|value|num|ref|name)[!?]");

    /** No fraction has a zero in front of a digit. */
    static final Pattern PADDED_DATE = Pattern.compile("0\\d/\\d++|\\d++/0\\d");

    private final DecimalScanner in;
    private final boolean commaPairs;

    /** Whether the last term or factor that was read has the imaginary unit in it. */
    private boolean imaginary;

    /** Whether the last number that was read has a slash in it. */
    private boolean divided;

    NumberParser(DecimalMark mark, boolean grouped) {
        in = new DecimalScanner(mark, grouped);
        commaPairs = mark == DecimalMark.POINT;
    }

    /**
     * Returns the number between two positions of a line.
     *
     * @throws InvalidInputException with the line and column, if there is none
     */
    Complex parse(Line line, int from, int to) {
        Complex value;
        try {
            value = read(line.text(), from, to);
        } catch (InvalidInputException e) {
            throw line.error(from, Messages.quote(line.text().substring(from, to)) + " " + e.getMessage());
        }
        if (value == null) {
            throw line.error(from, whyNot(line.text().substring(from, to)));
        }
        return value;
    }

    /** Returns whether a text is spelled as a number, be it one beyond the limits. */
    boolean accepts(String text) {
        try {
            return read(text, 0, text.length()) != null;
        } catch (InvalidInputException e) {
            return true;
        }
    }

    /** Returns whether a text is how some program writes a value that is missing or not finite. */
    static boolean isPlaceholder(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return MISSING.contains(word) || isNotFinite(word) || word.matches("#(div/0|value|num|ref|name)[!?]");
    }

    /** Returns whether a cell stands for a value that is missing. Infinity is a value. */
    static boolean isGap(String text) {
        if (!text.isEmpty() && DecimalScanner.isDigit(text.charAt(text.length() - 1))) {
            return false;
        }
        return MISSING.contains(text.toLowerCase(Locale.ROOT))
                || GAP.matcher(text).matches();
    }

    private static boolean isNotFinite(String word) {
        return Arrays.stream(word.split("[-+()* ]", 8)).anyMatch(NOT_FINITE::contains);
    }

    private static String whyNot(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (text.isEmpty()) {
            return "an entry is empty";
        }
        if (MISSING.contains(word)) {
            return Messages.quote(text) + " marks a missing value";
        }
        if (text.equals("...") || text.equals("\u2026") || text.equals("\u22ee")) {
            return "dots may stand for entries that were not printed; save the whole array, as with numpy.save,"
                    + " or join the lines that they continue";
        }
        if (CellKind.isNumber(text, DecimalMark.POINT) || CellKind.isNumber(text, DecimalMark.COMMA)) {
            return Messages.quote(text) + " has another decimal mark than the other numbers, or thousands separators;"
                    + " name the mark with --decimal point or --decimal comma";
        }
        if (DateCells.isDate(text)) {
            return Messages.quote(text) + " is not a number, but a date";
        }
        // The letter O is a mistyped zero, and no unit.
        if (ColumnKinds.isQuantity(text) && !isNotFinite(word) && !word.matches(".*\\do")) {
            return Messages.quote(text) + " is not a number: write it without a unit or any other mark";
        }
        return Messages.quote(text) + (isNotFinite(word) ? " is not a finite number" : " is not a number");
    }

    private @Nullable Complex read(String text, int from, int to) {
        in.reset(text, from, to);
        divided = false;
        Complex value = number(0);
        if (value != null && in.atEnd()) {
            if (divided && PADDED_DATE.matcher(text).region(from, to).matches()) {
                throw new InvalidInputException("looks like a date, which is not read as a fraction");
            }
            if (!imaginary
                    && text.charAt(from) == '('
                    && text.charAt(to - 1) == ')'
                    && value.re().signum() > 0) {
                throw new InvalidInputException(
                        "is ambiguous, since accountants write negative numbers so; leave out the parentheses or use a minus sign");
            }
            return value;
        }
        return switch (to - from > 5 ? "" : text.substring(from, to)) {
            case "True", "TRUE", "true" -> EntryArithmetic.ONE;
            // Julia shows a dot where a structured matrix has no entry.
            case "False", "FALSE", "false", "\u22c5" -> Complex.ZERO;
            default -> null;
        };
    }

    private @Nullable Complex number(int depth) {
        Complex first = term(depth, false);
        in.skipBlanks();
        if (first == null || (in.peek(0) != '+' && in.peek(0) != '-')) {
            return first;
        }
        boolean firstImaginary = imaginary;
        Complex second = term(depth, true);
        if (second == null || imaginary == firstImaginary) {
            return null;
        }
        in.skipBlanks();
        imaginary = true;
        return EntryArithmetic.add(first, second);
    }

    private @Nullable Complex term(int depth, boolean second) {
        in.skipBlanks();
        boolean plus = in.take('+');
        if (plus) {
            in.skipBlanks();
        }
        // NumPy's savetxt has written 1+-2j.
        boolean negative = (second || !plus) && in.take('-');
        in.skipBlanks();
        Complex value = factor(depth, second);
        if (value != null && !in.atEnd()) {
            value = quotient(withUnit(value));
        }
        return value != null && negative ? EntryArithmetic.negate(value) : value;
    }

    private @Nullable Complex factor(int depth, boolean second) {
        BigDecimal decimal = in.decimal();
        if (decimal != null) {
            imaginary = false;
            return EntryArithmetic.real(decimal);
        }
        if (unit()) {
            imaginary = true;
            // 3+j4 is a number, but j4 alone is a name.
            boolean product = in.take('*');
            BigDecimal size = product || second ? in.decimal() : null;
            if (size == null) {
                return product ? null : EntryArithmetic.I;
            }
            return Complex.of(BigDecimal.ZERO, size);
        }
        return depth < MAX_PARENTHESES ? parenthesized(depth) : null;
    }

    private @Nullable Complex parenthesized(int depth) {
        boolean named = in.peek(0) != '(' && CONSTRUCTORS.stream().anyMatch(in::take);
        boolean round = in.take('(');
        if (!round && !(named && in.take('['))) {
            return null;
        }
        Complex value = number(depth + 1);
        if (value != null && !imaginary && commaPairs && in.take(',')) {
            Complex part = number(depth + 1);
            value = part == null || imaginary ? null : EntryArithmetic.pair(value, part);
            imaginary = true;
        }
        return in.take(round ? ')' : ']') ? value : null;
    }

    private @Nullable Complex quotient(Complex value) {
        int from = in.position();
        in.skipBlanks();
        if (!in.take('/')) {
            in.moveTo(from);
            return value;
        }
        in.take('/');
        divided = true;
        in.skipBlanks();
        BigDecimal divisor = in.decimal();
        if (divisor == null) {
            return null;
        }
        if (divisor.signum() == 0) {
            throw new InvalidInputException("divides by zero");
        }
        if (unit()) {
            throw new InvalidInputException("is ambiguous: write i/2 or 1/2*i for half of i, and -i/2 for 1/(2i)");
        }
        return withUnit(EntryArithmetic.divide(value, divisor));
    }

    /** Multiplies by the unit if one follows. */
    private Complex withUnit(Complex value) {
        int from = in.position();
        in.skipBlanks();
        if (in.take('*')) {
            in.skipBlanks();
        }
        if (!imaginary && unit()) {
            imaginary = true;
            return EntryArithmetic.timesI(value);
        }
        in.moveTo(from);
        return value;
    }

    private boolean unit() {
        char c = in.peek(0);
        if (c != 'i' && c != 'j' && c != 'I' && c != 'J' && c != 0x2148) {
            return false;
        }
        return in.take("im") || in.take(c);
    }
}
