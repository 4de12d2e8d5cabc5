package io.github.circdiag.certify;

import static io.github.circdiag.arithmetic.DoubleField.DOUBLE;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Jacobian of a {@link ProductMap} on a box of values, as doubles with a bound on each row's error.
 *
 * <p>Let P and Q be the products to the left and right of a factor. The derivative by its value t is P·E·Q, where E is
 * the t-th diagonal unit matrix or the t-th power of the shift. P and Q are enclosed in balls of high precision, and
 * only this last product is taken in doubles.
 */
final class ProductJacobian {
    /** Covers the rounding of a centre of P and one of Q to doubles, relative to their product. */
    private static final double CONVERSION = 0x1p-49;

    private final List<SplitVector> rows;
    private final double[] errors;
    private final Units units;
    private double widest;

    /**
     * Powers of two that bring P and Q to size 1 at most: for each factor and value, one for P's column and one for Q's row.
     * The unknown is then the change of the value, in a unit of 2 to minus their sum.
     */
    record Units(List<List<Integer>> left, List<List<Integer>> right) {
        int power(int factor, int value) {
            return -left.get(factor).get(value) - right.get(factor).get(value);
        }
    }

    /** Encloses the Jacobian, in the units of an earlier one if that is given. */
    ProductJacobian(ProductMap map, BallField field, List<List<Ball>> box, @Nullable Units earlier) {
        List<Matrix<Ball>> before = map.prefixes(field, box);
        List<Matrix<Ball>> after = Lists.map(map.suffixes(field, box), Matrix::transpose);
        units = earlier == null ? capped(new Units(powers(map, before), powers(map, after)), box) : earlier;
        rows = Lists.tabulate(before.get(0).rows() * after.get(0).rows(), e -> new SplitVector(box.size() * map.n()));
        errors = new double[rows.size()];
        for (int k = 0; k < box.size(); k++) {
            fill(
                    map,
                    k,
                    rounded(before.get(k), units.left().get(k)),
                    rounded(after.get(k), units.right().get(k)));
        }
    }

    /** A circulant mixes the columns, which must therefore share one power. */
    private static List<List<Integer>> powers(ProductMap map, List<Matrix<Ball>> products) {
        return Lists.tabulate(
                products.size(),
                k -> map.isCirculant(k)
                        ? Collections.nCopies(map.n(), ProductMap.power(products.get(k).entries().stream()))
                        : Lists.tabulate(map.n(), t -> ProductMap.power(products.get(k).column(t).stream())));
    }

    /** A row of Q can be tiny by cancellation. A unit beyond the factor's own size would then invite a huge step. */
    private static Units capped(Units units, List<List<Ball>> values) {
        return new Units(units.left(), Lists.tabulate(values.size(), k -> {
            int size = ProductMap.power(values.get(k).stream());
            return Lists.tabulate(
                    values.get(k).size(), t -> units.right().get(k).get(t) + Math.max(0, units.power(k, t) - size));
        }));
    }

    private List<SplitVector> rounded(Matrix<Ball> product, List<Integer> powers) {
        return Lists.tabulate(product.rows(), i -> {
            SplitVector row = new SplitVector(product.columns());
            for (int t = 0; t < row.size(); t++) {
                Ball entry = product.get(i, t);
                row.set(t, entry.toDouble(powers.get(t)));
                // The floor covers underflow.
                widest = Math.max(widest, 2 * Math.pow(2, Math.max(entry.logRadius() - powers.get(t), -400)));
            }
            return row;
        });
    }

    /**
     * With sums of moduli a and b of P's row and Q's column, the n derivatives have terms of total modulus at most ab.
     * Radii up to ρ add at most (a + nρ)(b + nρ) − ab.
     */
    private void fill(ProductMap map, int k, List<SplitVector> left, List<SplitVector> right) {
        int n = map.n();
        double spread = n * widest;
        for (int i = 0; i < left.size(); i++) {
            SplitVector p = left.get(i);
            double a = p.sumOfModuli();
            for (int j = 0; j < right.size(); j++) {
                SplitVector q = right.get(j);
                int equation = i * right.size() + j;
                for (int t = 0; t < n; t++) {
                    rows.get(equation)
                            .set(
                                    k * n + t,
                                    map.isCirculant(k) ? shifted(p, t, q) : DOUBLE.multiply(p.get(t), q.get(t)));
                }
                double b = q.sumOfModuli();
                errors[equation] += (SplitVector.dotError(n) + CONVERSION) * a * b + 2 * spread * (a + b + spread);
            }
        }
    }

    /** Returns Σ p[l + t]·q[l], cyclically. */
    private static DoubleComplex shifted(SplitVector p, int t, SplitVector q) {
        double re = 0;
        double im = 0;
        for (int l = 0; l < q.size(); l++) {
            int m = l + t < q.size() ? l + t : l + t - q.size();
            re += p.re[m] * q.re[l] - p.im[m] * q.im[l];
            im += p.re[m] * q.im[l] + p.im[m] * q.re[l];
        }
        return new DoubleComplex(re, im);
    }

    List<SplitVector> rows() {
        return rows;
    }

    /** Returns for each row a bound on the sum of its entries' errors. */
    double[] errors() {
        return errors;
    }

    Units units() {
        return units;
    }

    /** Returns the largest radius in any P or Q, whose entries are of size 1 at most. */
    double widest() {
        return widest;
    }
}
