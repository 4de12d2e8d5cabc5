package io.github.circdiag.accurate.fitting;

import io.github.circdiag.accurate.ball.NumberField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A linear model with its data: the matrix A of the terms' values, and the response y. */
public abstract sealed class Design permits ColumnDesign, PowerDesign {
    public static final String INTERCEPT = "intercept";
    public static final int MAX_TERMS = 500;
    public static final int MAX_DEGREE = 100;

    /** The most products of two longs that the exact inner products may take: about half an hour. */
    private static final double MAX_WORK = 5e11;

    final List<String> terms;
    final ComplexVector response;

    Design(List<String> terms, ComplexVector response) {
        if (response.size() == 0) {
            throw new InvalidInputException("there are no rows to fit");
        }
        if (terms.isEmpty()) {
            throw new InvalidInputException("the model has no terms: it needs a predictor or the intercept");
        }
        if (terms.size() > MAX_TERMS) {
            throw new InvalidInputException("the model has " + terms.size() + " terms, but the limit is " + MAX_TERMS);
        }
        this.terms = List.copyOf(terms);
        this.response = response;
    }

    /** Returns the model whose terms are these named columns. */
    public static Design ofColumns(List<String> names, List<ComplexVector> columns, ComplexVector response) {
        return new ColumnDesign(names, columns, response);
    }

    /** Returns the model whose terms are the powers of t from the lowest, which is 0 or 1, to the degree. */
    public static Design ofPowers(
            String name, ComplexVector t, int lowest, int degree, ComplexVector response, Progress progress) {
        if (degree < 0 || degree > MAX_DEGREE) {
            throw new InvalidInputException("the degree must be from 0 to " + MAX_DEGREE + ", but is " + degree);
        }
        return new PowerDesign(name, t, lowest, degree, response, progress);
    }

    /** Returns the rows of [A y]*[A y], exactly. */
    final List<List<Complex>> gram(Progress progress) {
        int order = terms.size() + 1;
        AtomicLong done = new AtomicLong();
        List<List<Complex>> lower = IntStream.range(0, order)
                .parallel()
                .mapToObj(j -> Lists.tabulate(j + 1, k -> {
                    Complex product = inner(j, k);
                    progress.update("inner products", done.incrementAndGet(), order * (order + 1L) / 2);
                    return product;
                }))
                .toList();
        return Lists.tabulate(
                order,
                j -> Lists.tabulate(
                        order,
                        k -> k <= j
                                ? lower.get(j).get(k)
                                : conjugate(lower.get(k).get(j))));
    }

    /** Returns the inner product of columns j and k ≤ j of [A y], conjugating the first. Several threads call it. */
    abstract Complex inner(int j, int k);

    /** Returns the columns of A in doubles, newly made. */
    abstract List<ScaledColumn> scaledColumns();

    /** Returns row i of A, with each number of the data taken into the field by {@code entry}. */
    abstract <T> List<T> row(Field<T> field, Function<Complex, T> entry, int i);

    /** Returns entry i of Ax. */
    final <T> T fitted(NumberField<T> field, List<T> x, int i) {
        List<T> row = row(field, field::of, i);
        return field.sum(Lists.tabulate(x.size(), j -> field.multiply(x.get(j), row.get(j))));
    }

    /** Returns whether A and y are real. */
    abstract boolean isReal();

    final void requireWork(double productsPerRow) {
        double work = productsPerRow * response.size();
        if (work > MAX_WORK) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "the fit would take %.1e products of 18-digit numbers, but the limit is %.0e: use fewer rows,"
                            + " terms or digits in the data",
                    work,
                    MAX_WORK));
        }
    }

    static Complex conjugate(Complex value) {
        return new Complex(value.re(), value.im().negate(), value.denominator());
    }
}
