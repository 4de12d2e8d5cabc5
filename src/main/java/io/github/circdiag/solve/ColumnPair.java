package io.github.circdiag.solve;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.wording.Prose;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;

/** The data a and b of Theorem 2.10 or of the recursion (4.2). */
record ColumnPair(ComplexVector a, ComplexVector b) {
    ColumnPair {
        if (a.size() == 0 || a.size() != b.size()) {
            throw new InvalidInputException(
                    "a and b need one positive length, but have " + a.size() + " and " + b.size());
        }
        Digits.requireModerate("a", a);
        Digits.requireModerate("b", b);
    }

    int size() {
        return a.size();
    }

    /** Refuses data that is too long. */
    void requireAtMost(int limit, String advice) {
        if (size() > limit) {
            throw new InvalidInputException("n = " + size() + " is too large: the limit is " + limit + advice);
        }
    }

    static boolean isZero(ComplexVector vector, int k) {
        return vector.real(k) == 0 && vector.imaginary(k) == 0 && vector.get(k).isZero();
    }

    /** Returns the places of the zeros, counted from 0. */
    static List<Integer> zeros(ComplexVector vector) {
        return IntStream.range(0, vector.size())
                .filter(k -> isZero(vector, k))
                .boxed()
                .toList();
    }

    /** Returns a text such as {@code a is zero in rows 2, 5}. */
    static String describe(String name, List<Integer> zeros) {
        return name + " is zero in " + Prose.plural(zeros.size(), "row") + " "
                + Prose.list(Lists.map(zeros, k -> k + 1), ", ");
    }

    /** Returns the entries as balls that are made when they are asked for, since a million would fill the memory. */
    static List<Ball> balls(BallField field, ComplexVector vector) {
        return new AbstractList<>() {
            @Override
            public Ball get(int k) {
                return field.entry(vector, k);
            }

            @Override
            public int size() {
                return vector.size();
            }
        };
    }

    static List<GaussianRational> exact(ComplexVector vector) {
        return Lists.tabulate(vector.size(), k -> GaussianRational.of(vector.get(k)));
    }
}
