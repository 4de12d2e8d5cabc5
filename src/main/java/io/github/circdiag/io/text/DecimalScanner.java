package io.github.circdiag.io.text;

import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A cursor over a piece of text that reads unsigned decimals, with each language's exponent. */
final class DecimalScanner {
    /** So many digits always fit in an unsigned long. */
    private static final int LONG_DIGITS = 19;

    private final char mark;
    private final boolean grouped;
    private String text = "";
    private int position;
    private int end;

    /** Thousands separators are read only if {@code grouped}. */
    DecimalScanner(DecimalMark mark, boolean grouped) {
        this.mark = mark == DecimalMark.POINT ? '.' : ',';
        this.grouped = grouped;
    }

    void reset(String source, int from, int to) {
        text = source;
        position = from;
        end = to;
    }

    int position() {
        return position;
    }

    void moveTo(int target) {
        position = target;
    }

    boolean atEnd() {
        return position >= end;
    }

    /** Returns the character so far ahead, or 0 past the end. Typographic signs come back as their ASCII. */
    char peek(int ahead) {
        char c = position + ahead < end ? text.charAt(position + ahead) : 0;
        if (c < 0x80) {
            return c;
        }
        if (c == 0x2212 || (c >= 0x2010 && c <= 0x2013)) {
            return '-';
        }
        return c == 0xD7 || c == 0xB7 ? '*' : c;
    }

    boolean take(char c) {
        boolean found = peek(0) == c;
        position += found ? 1 : 0;
        return found;
    }

    boolean take(String word) {
        for (int k = 0; k < word.length(); k++) {
            if (peek(k) != word.charAt(k)) {
                return false;
            }
        }
        position += word.length();
        return true;
    }

    /** Skips blanks, and says whether there were any. */
    boolean skipBlanks() {
        int from = position;
        while (Line.isBlank(peek(0))) {
            position++;
        }
        return position > from;
    }

    /** Reads a decimal, or returns null if none starts here. */
    @Nullable
    BigDecimal decimal() {
        int from = position;
        long value = 0;
        int digits = 0;
        int significant = 0;
        int point = -1;
        for (; position < end; position++) {
            char c = text.charAt(position);
            if (isDigit(c)) {
                value = 10 * value + (c - '0');
                significant += significant > 0 || c != '0' ? 1 : 0;
                digits++;
            } else if (c == mark && point < 0) {
                point = digits;
            } else if (!(grouped && point < 0 && significant > 0 && separatesThousands(c, from, digits))) {
                break;
            }
        }
        if (digits == 0) {
            position = from;
            return null;
        }
        if (digits > ReadLimits.DIGITS) {
            throw new InvalidInputException("has more digits than the limit of " + ReadLimits.DIGITS);
        }
        int to = position;
        int scale = (point < 0 ? 0 : digits - point) - (hasBareExponent(digits, point) ? power() : exponent());
        if (significant > LONG_DIGITS) {
            return new BigDecimal(digitsBetween(from, to), scale);
        }
        if (value < 0) {
            return new BigDecimal(BigInteger.valueOf(value & Long.MAX_VALUE).setBit(63), scale);
        }
        return value == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(value, scale);
    }

    /** A separator has three digits after it, and before it at most three, or three since one like it. */
    private boolean separatesThousands(char c, int from, int digits) {
        boolean separator = c == '.' || c == ',' || c == '\'' || c == 0x2019 || c == 0xA0 || c == 0x202F || c == 0x2009;
        boolean first = position - from == digits;
        return separator
                && (first ? digits <= 3 : text.charAt(position - 4) == c)
                && isDigit(peek(1))
                && isDigit(peek(2))
                && isDigit(peek(3))
                && !isDigit(peek(4));
    }

    private BigInteger digitsBetween(int from, int to) {
        StringBuilder digits = new StringBuilder(to - from);
        for (int k = from; k < to; k++) {
            if (isDigit(text.charAt(k))) {
                digits.append(text.charAt(k));
            }
        }
        return new BigInteger(digits.toString());
    }

    /** Reads e5, Fortran's D5 and Q5, Julia's f5, Mathematica's `16.*^5, or *10^5. */
    private int exponent() {
        if (take('`')) {
            take('`');
            while (isDigit(peek(0)) || peek(0) == '.') {
                position++;
            }
        }
        int from = position;
        int letter = peek(0) | 0x20;
        if (letter == 'e' || letter == 'd' || letter == 'q' || peek(0) == 'f') {
            position++;
        } else if (peek(0) != '*' || !(take("*^") || take("*10^"))) {
            return 0;
        }
        if (!isDigit(peek(peek(0) == '+' || peek(0) == '-' ? 1 : 0))) {
            position = from;
            return 0;
        }
        return power();
    }

    /** Fortran leaves out the letter to make room for an exponent of three digits: 4.5000-104. No imaginary part follows. */
    private boolean hasBareExponent(int digits, int point) {
        return (peek(0) == '-' || peek(0) == '+')
                && (point == 0 || point == 1)
                && digits - point >= 2
                && peek(1) != '0'
                && isDigit(peek(1))
                && isDigit(peek(2))
                && isDigit(peek(3))
                && (peek(4) == 0 || peek(4) == ',' || peek(4) == ')');
    }

    private int power() {
        boolean negative = !take('+') && take('-');
        int exponent = 0;
        for (; isDigit(peek(0)); position++) {
            exponent = 10 * exponent + (peek(0) - '0');
            if (exponent > ReadLimits.EXPONENT) {
                throw new InvalidInputException("has an exponent beyond the limit of " + ReadLimits.EXPONENT);
            }
        }
        return negative ? -exponent : exponent;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
