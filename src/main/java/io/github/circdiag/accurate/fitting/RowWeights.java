package io.github.circdiag.accurate.fitting;

import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.accurate.ball.NumberField;
import io.github.circdiag.accurate.ball.ReportingField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * The weight 1/σ² of each row. Exact weighted sums would have a denominator as long as all the σ together, so they are
 * taken in the field at hand.
 */
public final class RowWeights {
    /** A product of balls costs about as much as this many products of longs. */
    private static final double COST = 500;

    private final Design design;
    private final ComplexVector sigma;

    /** Takes a positive standard deviation for each row. */
    public RowWeights(Design design, ComplexVector sigma) {
        if (sigma.size() != design.response.size()) {
            throw new InvalidInputException("there are " + sigma.size() + " standard deviations, but the response has "
                    + design.response.size() + " entries");
        }
        for (int i = 0; i < sigma.size(); i++) {
            Complex value = Digits.moderateEntry("the standard deviations", sigma, i);
            if (value.re().signum() <= 0 || value.im().signum() != 0) {
                throw new InvalidInputException("a standard deviation must be positive, but that of row " + (i + 1)
                        + " of the data is " + Decimals.format(value, 6));
            }
        }
        design.requireWork(COST * productsPerRow(design));
        this.design = design;
        this.sigma = sigma;
    }

    /** Returns [A y]*W[A y]. The data is conjugated before it enters the field, since residues have no conjugation. */
    <T> Matrix<T> gram(NumberField<T> plain, Progress progress) {
        NumberField<T> field =
                ReportingField.of(plain, progress, "weighted sums", productsPerRow(design) * sigma.size());
        int order = design.terms.size() + 1;
        boolean real = design.isReal();
        List<T> sums = new ArrayList<>(Collections.nCopies(order * order, field.zero()));
        for (int i = 0; i < sigma.size(); i++) {
            T weight = field.power(field.of(sigma.get(i)), -2);
            List<T> right = row(field, field::of, i);
            List<T> left = real ? right : row(field, value -> field.of(Design.conjugate(value)), i);
            for (int j = 0; j < order; j++) {
                T weighted = field.multiply(weight, left.get(j));
                for (int k = real ? j : 0; k < order; k++) {
                    sums.set(j * order + k, field.add(sums.get(j * order + k), field.multiply(weighted, right.get(k))));
                }
            }
        }
        return Matrix.of(plain, order, order, (j, k) -> sums.get(real && k < j ? k * order + j : j * order + k));
    }

    /** Returns a hash of the weights. */
    int fingerprint() {
        return sigma.hashCode();
    }

    private <T> List<T> row(Field<T> field, Function<Complex, T> entry, int i) {
        List<T> row = new ArrayList<>(design.row(field, entry, i));
        row.add(entry.apply(design.response.get(i)));
        return row;
    }

    private static double productsPerRow(Design design) {
        double order = design.terms.size() + 1;
        return order * (design.isReal() ? (order + 3) / 2 : order + 1) + 3;
    }
}
