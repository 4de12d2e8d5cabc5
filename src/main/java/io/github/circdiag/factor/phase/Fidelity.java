package io.github.circdiag.factor.phase;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.factor.residual.FourierProduct;
import io.github.circdiag.factor.spectrum.Spectrum;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.FactorMethod;
import io.github.circdiag.model.FactorOptions;
import io.github.circdiag.model.Factorization;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The fidelity |tr(A*·product)|² / m² of a unitary matrix A, or of one with m orthonormal rows or columns. */
public final class Fidelity {
    /** The decimal places that are given. */
    private static final int PLACES = 8;

    /** Below this residual the fidelity rounds to 1. */
    private static final BigDecimal EXACT = new BigDecimal("2e-9");

    /** A matrix with a larger defect than this does not count as unitary. */
    private static final double UNITARY = 1e-6;

    private Fidelity() {}

    /**
     * Returns the fidelity, or nothing if the target is not unitary. The target is the nearest unitary matrix if that was
     * factored. A common loss is taken out of both it and the product.
     */
    public static Optional<BigDecimal> of(Factorization factorization, ComplexMatrix matrix) {
        Normalized given = new Normalized(matrix);
        boolean phase = factorization.method() == FactorMethod.PHASE;
        if (!phase && (Math.abs(given.scale.doubleValue() - 1) > UNITARY || given.defect() > UNITARY)) {
            return Optional.empty();
        }
        BigDecimal residual = factorization
                .nearestUnitary()
                .map(Factorization.NearestUnitary::residual)
                .orElse(factorization.residual());
        if (residual.compareTo(EXACT) <= 0) {
            return Optional.of(BigDecimal.ONE);
        }
        double[] target = factorization.nearestUnitary().isPresent()
                ? new Polar(matrix, FactorOptions.defaults().withNearestUnitary(true)).rounded()
                : given.parts;
        double root = overlap(target, given.rows, withoutLoss(factorization)) / given.rank();
        return Optional.of(BigDecimal.valueOf(root * root)
                .setScale(PLACES, RoundingMode.HALF_EVEN)
                .stripTrailingZeros());
    }

    private static List<Factor> withoutLoss(Factorization factorization) {
        List<Factor> factors = new ArrayList<>(factorization.factors());
        if (factorization.commonLoss().isPresent()) {
            factors.set(0, Spectrum.unitary(new ApfloatField(20), factors.get(0)));
        }
        return factors;
    }

    /** Returns |tr(A*·product)|. */
    private static double overlap(double[] target, int rows, List<Factor> factors) {
        double[] product = FourierProduct.leadingBlock(factors, rows, target.length / 2 / rows);
        double re = 0;
        double im = 0;
        for (int k = 0; k < target.length; k += 2) {
            re += target[k] * product[k] + target[k + 1] * product[k + 1];
            im += target[k] * product[k + 1] - target[k + 1] * product[k];
        }
        return Math.hypot(re, im);
    }
}
