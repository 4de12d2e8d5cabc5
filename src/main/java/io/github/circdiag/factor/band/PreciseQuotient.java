package io.github.circdiag.factor.band;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.Complex;
import io.github.circdiag.structure.shift.Band;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A quotient at any precision. A root is refined by Newton's method with the errors evaluated in the field and the
 * Jacobian factored once, in double precision, which gains about a dozen digits a pass. Where doubles cannot tell a
 * root from its neighbours, or there are thousands of digits to gain, the Jacobian is factored in the field.
 */
final class PreciseQuotient<T> implements Quotient<T> {
    /** A root is done when its equations hold to within this many digits of the working precision. */
    private static final int SLACK = 3;

    /** A pass with the Jacobian in doubles must gain this many digits. */
    private static final int LEAST_GAIN = 3;

    private final ComplexField<T> field;
    private final int n;
    private Band<T> precise;
    private DoubleBand band;

    PreciseQuotient(ComplexField<T> field, Band<T> precise) {
        this.field = field;
        this.n = precise.size();
        this.precise = precise;
        this.band = DoubleBand.of(field, precise);
    }

    @Override
    public DoubleBand band() {
        return band;
    }

    @Override
    public Band<T> rest() {
        return precise;
    }

    @Override
    public Optional<List<T>> split(double[] root, Polisher polisher) {
        Optional<List<T>> found = refine(root, polisher);
        found.ifPresent(this::deflate);
        return found;
    }

    @Override
    public void deflate(List<T> x) {
        int[] meeting = band.largestTerms(InterleavedComplex.of(Lists.map(x, field::toDouble)));
        List<T> reciprocals = Lists.map(x, field::inverse);
        precise = Band.ofColumns(field, inParallel(c -> quotientColumn(c, x, reciprocals, meeting[c])));
        band = DoubleBand.of(field, precise);
    }

    private Optional<List<T>> refine(double[] root, Polisher polisher) {
        List<T> x = Lists.map(InterleavedComplex.toList(root), value -> field.of(value.re(), value.im()));
        polisher.factor(band, root);
        // A factorization in the field costs about n/3 passes, and doubles the digits.
        boolean inDoubles = true;
        double before = 0;
        for (int factorizations = 0; factorizations < 12 + Math.log(field.digits()) / Math.log(2); ) {
            List<T> errors = errors(x);
            double error = errors.stream().mapToDouble(field::log10Abs).max().orElseThrow();
            if (error <= SLACK - field.digits()) {
                return Optional.of(x);
            }
            inDoubles &= error < before - LEAST_GAIN && -error < 12.0 * n * n / band.degree();
            before = error;
            Optional<List<T>> step = inDoubles ? stepInDoubles(errors, error, polisher) : Optional.empty();
            if (step.isEmpty()) {
                factorizations++;
                step = stepInField(x);
            }
            if (step.isEmpty()) {
                break;
            }
            x = moved(x, step.get());
        }
        return Optional.empty();
    }

    /** Returns each equation's error, by Horner's rule, relative to the sum of its terms' sizes. */
    private List<T> errors(List<T> x) {
        double[] xx = InterleavedComplex.twice(InterleavedComplex.of(Lists.map(x, field::toDouble)));
        return inParallel(c -> {
            List<T> column = precise.column(c);
            T sum = column.get(band.degree());
            for (int k = band.degree() - 1; k >= 0; k--) {
                sum = field.add(column.get(k), field.multiply(sum, Lists.cyclic(x, c + k)));
            }
            double sizes = band.terms(c, xx, new double[2 * column.size()]);
            if (!Double.isFinite(1 / sizes) || !Double.isFinite(sizes)) {
                throw new ArithmeticException("the terms of (4.7) are out of range");
            }
            return field.multiply(sum, field.of(1 / sizes, 0));
        });
    }

    private Optional<List<T>> stepInDoubles(List<T> errors, double log10Largest, Polisher polisher) {
        T unit = field.of(Complex.of(BigDecimal.ONE.scaleByPowerOfTen((int) log10Largest), BigDecimal.ZERO));
        T reciprocal = field.inverse(unit);
        double[] step = polisher.step(
                InterleavedComplex.of(Lists.map(errors, e -> field.toDouble(field.multiply(e, reciprocal)))));
        // A step that is not small shows a Jacobian that is singular in double precision.
        return Math.log10(InterleavedComplex.largest(step)) + log10Largest < -LEAST_GAIN
                ? Optional.of(Lists.map(
                        InterleavedComplex.toList(step), s -> field.multiply(unit, field.of(s.re(), s.im()))))
                : Optional.empty();
    }

    /** Returns Newton's step in the unknowns of {@link Polisher}. */
    private Optional<List<T>> stepInField(List<T> x) {
        List<List<T>> terms = inParallel(c -> {
            List<T> row = new ArrayList<>();
            T product = field.one();
            for (T entry : precise.column(c)) {
                row.add(field.multiply(entry, product));
                product = field.multiply(product, Lists.cyclic(x, c + row.size() - 1));
            }
            return row;
        });
        int length = band.degree() + 1;
        Matrix<T> jacobian = Matrix.of(field, n, n, (c, i) -> {
            int k = Math.floorMod(i - c, n);
            if (i == 0) {
                return field.sum(terms.get(c).subList(Math.min(n - c, length), length));
            }
            return k < length ? terms.get(c).get(k) : field.zero();
        });
        return Elimination.solve(
                        jacobian, Matrix.ofColumn(field, Lists.map(terms, row -> field.negate(field.sum(row)))))
                .map(Matrix::entries);
    }

    private List<T> moved(List<T> x, List<T> step) {
        List<T> ratios = Lists.map(step, change -> field.add(field.one(), change));
        return inParallel(i -> {
            T product = field.multiply(x.get(i), Lists.cyclic(ratios, i + 1));
            return i == 0 ? product : field.divide(product, ratios.get(i));
        });
    }

    /** Returns column c of the quotient, by the recurrence of {@link DoubleBand#deflate}. */
    private List<T> quotientColumn(int c, List<T> x, List<T> reciprocals, int meeting) {
        List<T> b = precise.column(c);
        List<T> e = new ArrayList<>(b.subList(1, b.size()));
        for (int k = 0; k < meeting; k++) {
            T difference = field.subtract(k == 0 ? field.zero() : e.get(k - 1), b.get(k));
            e.set(k, field.multiply(difference, Lists.cyclic(reciprocals, c + k)));
        }
        for (int k = e.size() - 1; k > meeting; k--) {
            e.set(k - 1, field.add(b.get(k), field.multiply(Lists.cyclic(x, c + k), e.get(k))));
        }
        return e;
    }

    private <R> List<R> inParallel(IntFunction<R> task) {
        return IntStream.range(0, n).parallel().mapToObj(task).toList();
    }
}
