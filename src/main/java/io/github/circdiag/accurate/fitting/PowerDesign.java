package io.github.circdiag.accurate.fitting;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A polynomial model. Its matrix is a Vandermonde matrix, whose powers are exact and never stored. */
final class PowerDesign extends Design {
    /** The most decimal places that the highest power may span. */
    private static final int MAX_WIDTH = 100_000;

    private final ComplexVector nodes;
    private final int lowest;
    private final int degree;
    private final ExactColumn t;
    private final ExactColumn y;
    private final PowerSums sums;

    PowerDesign(String name, ComplexVector nodes, int lowest, int degree, ComplexVector response, Progress progress) {
        super(IntStream.rangeClosed(lowest, degree).mapToObj(k -> term(name, k)).toList(), response);
        this.nodes = nodes;
        this.lowest = lowest;
        this.degree = degree;
        List<ExactColumn> exact = ExactColumn.all(List.of(name), List.of(nodes), response);
        t = exact.get(0);
        y = exact.get(1);
        if (degree * t.width() > MAX_WIDTH) {
            throw new InvalidInputException(
                    term(name, degree) + " spans more than " + MAX_WIDTH + " decimal places, which is the limit");
        }
        double depth = t.isReal() ? t.depth() : t.width() / 18 + 1;
        // A product of big integers costs about as much as 20 products of longs, before any work is done.
        requireWork((degree + 1.0) * (t.isReal() ? 3 : 2 * degree) * (20 + degree * depth * (depth + y.depth()) / 2));
        sums = PowerSums.of(t, y, degree, progress);
    }

    private static String term(String name, int power) {
        return switch (power) {
            case 0 -> INTERCEPT;
            case 1 -> name;
            default -> name + "^" + power;
        };
    }

    @Override
    Complex inner(int j, int k) {
        if (j < terms.size()) {
            return sums.moment(j + lowest, k + lowest);
        }
        return k < terms.size() ? sums.weighted(k + lowest) : y.inner(y);
    }

    @Override
    List<ScaledColumn> scaledColumns() {
        return IntStream.rangeClosed(lowest, degree)
                .mapToObj(t.scaled(t.isReal())::power)
                .toList();
    }

    @Override
    <T> List<T> row(Field<T> field, Function<Complex, T> entry, int i) {
        T node = entry.apply(nodes.get(i));
        return Stream.iterate(field.power(node, lowest), power -> field.multiply(power, node))
                .limit(terms.size())
                .toList();
    }

    @Override
    boolean isReal() {
        return t.isReal() && y.isReal();
    }
}
