package io.github.circdiag.conjecture;

import io.github.circdiag.model.InvalidInputException;
import java.math.BigInteger;

/**
 * An integer expression in n, such as {@code n/2+1} or {@code 2n-1}, with + − * / ^ and brackets. Division rounds
 * down.
 */
public final class CountExpression {
    private static final int MAX_LENGTH = 200;

    private final String text;
    private final int n;
    private int position;

    private CountExpression(String text, int n) {
        this.text = text;
        this.n = n;
    }

    /**
     * Returns the value at n.
     *
     * @throws InvalidInputException if the expression is malformed, or its value cannot be the length of a word
     */
    public static int evaluate(String expression, int n) {
        if (expression.length() > MAX_LENGTH) {
            throw new InvalidInputException("the number of factors has more than " + MAX_LENGTH + " characters");
        }
        CountExpression parser = new CountExpression(expression, n);
        String subject = "the number of factors '" + expression + "' at n = " + n;
        try {
            long value = parser.sum();
            if (parser.peek() != 0) {
                throw parser.expected("an operator");
            }
            if (value < 1 || value > Word.MAX_LETTERS) {
                throw new InvalidInputException(
                        subject + " is " + value + "; it must be from 1 to " + Word.MAX_LETTERS);
            }
            return (int) value;
        } catch (ArithmeticException e) {
            throw new InvalidInputException(subject + " has no value: " + e.getMessage(), e);
        }
    }

    private long sum() {
        long value = product();
        while (true) {
            if (take('+')) {
                value = Math.addExact(value, product());
            } else if (take('-')) {
                value = Math.subtractExact(value, product());
            } else {
                return value;
            }
        }
    }

    private long product() {
        long value = power();
        while (true) {
            if (take('*') || peek() == 'n' || peek() == '(') {
                value = Math.multiplyExact(value, power());
            } else if (take('/')) {
                value = Math.floorDiv(value, power());
            } else {
                return value;
            }
        }
    }

    private long power() {
        if (take('-')) {
            return Math.negateExact(power());
        }
        long base = atom();
        if (!take('^')) {
            return base;
        }
        long exponent = power();
        if (exponent < 0 || exponent >= Long.SIZE) {
            throw new ArithmeticException("the exponent is " + exponent);
        }
        return BigInteger.valueOf(base).pow((int) exponent).longValueExact();
    }

    private long atom() {
        if (take('n')) {
            return n;
        }
        if (take('(')) {
            long value = sum();
            if (!take(')')) {
                throw expected("')'");
            }
            return value;
        }
        int start = position;
        while (position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9') {
            position++;
        }
        if (position == start) {
            throw expected("a number, n or '('");
        }
        return new BigInteger(text.substring(start, position)).longValueExact();
    }

    /** Skips spaces, and returns the next character, or 0 at the end. */
    private char peek() {
        while (position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
        return position < text.length() ? text.charAt(position) : 0;
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        position += found ? 1 : 0;
        return found;
    }

    private InvalidInputException expected(String what) {
        return new InvalidInputException("cannot read the number of factors '" + text + "': expected " + what
                + " at character " + (position + 1) + "; give a number, an expression such as n/2+1, or min");
    }
}
