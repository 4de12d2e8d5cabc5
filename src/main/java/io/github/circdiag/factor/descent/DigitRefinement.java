package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.classic.Fourier;
import io.github.circdiag.model.Factor;
import io.github.circdiag.model.Progress;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;

/**
 * Takes the end of a {@link Descent} to any number of digits.
 *
 * <p>Each pass multiplies the factors out in high precision, and solves for a correction δ with a Jacobian that was factored
 * in double precision. That gains about ten digits. An eigenvalue is then multiplied by (1 + δ/2)/(1 − δ/2), which is
 * e^δ to second order and, for a change of phase alone, has modulus exactly 1.
 */
final class DigitRefinement {
    /** Digits carried beyond those asked for. */
    private static final int GUARD = 10;

    /** More than one pass can gain. */
    private static final int HEADROOM = 20;

    private static final int REFACTORINGS = 6;
    private static final double FINE_DAMPING = 1e-22;

    private final LogSpectrumProduct chain;
    private final Matrix<Apcomplex> target;
    private final int digits;
    private final ApfloatField full;
    private double[] point;
    private List<List<Apcomplex>> eigenvalues;

    private DigitRefinement(LogSpectrumProduct chain, Matrix<Apcomplex> target, double[] point, int digits) {
        this.chain = chain;
        this.target = target;
        this.digits = digits;
        this.full = field(digits);
        this.point = point;
        this.eigenvalues = Lists.tabulate(chain.count(), this::startingEigenvalues);
    }

    /** Returns the field in which to give the target for this many digits. The factors come back in it too. */
    static ApfloatField field(int digits) {
        return new ApfloatField(Math.max(digits, 16) + GUARD);
    }

    /**
     * Returns each factor's diagonal or first column. The relative residual is far below 10^−digits, unless the passes
     * stopped gaining, so the caller must measure it.
     */
    static List<List<Apcomplex>> run(
            LogSpectrumProduct chain, Matrix<Apcomplex> target, double[] point, int digits, Progress progress) {
        DigitRefinement refinement = new DigitRefinement(chain, target, point, digits);
        try (GaussNewtonSystem equations = new GaussNewtonSystem(chain, point.length)) {
            refinement.iterate(equations, progress);
        }
        return refinement.values(refinement.full);
    }

    private List<Apcomplex> startingEigenvalues(int k) {
        double[] values = chain.eigenvalues(point, k);
        return Lists.tabulate(chain.n(), j -> {
            Apcomplex value = full.of(values[2 * j], values[2 * j + 1]);
            if (point.length == chain.size()) {
                return full.divide(value, full.abs(value));
            }
            return point[chain.size() + k * chain.n() + j] < LogSpectrumProduct.LOG_OF_ZERO / 2 ? full.zero() : value;
        });
    }

    private void iterate(GaussNewtonSystem equations, Progress progress) {
        boolean factored = equations.factor(point, 10 * GaussNewtonSystem.LEAST_DAMPING, 0);
        double reached = 0;
        int refactorings = 0;
        while (true) {
            progress.update("digits", Math.min(digits, (long) reached), digits);
            ApfloatField working = field((int) Math.min(digits, Math.max(16, reached) + HEADROOM));
            Matrix<Apcomplex> residual =
                    target.map(working, working::round).minus(new FixedPoint(working).product(chain, values(working)));
            double before = reached;
            reached = Math.min(working.digits(), target.log10Norm() - residual.log10Norm());
            if (reached >= digits + GUARD / 2.0 || reached < 1) {
                return;
            }
            if (!factored || reached < before + 3) {
                if (reached < before + 1 && ++refactorings > REFACTORINGS) {
                    return;
                }
                factored = equations.factor(point, FINE_DAMPING, 0);
            }
            if (!correct(equations, residual, (long) reached)) {
                return;
            }
        }
    }

    private List<List<Apcomplex>> values(ApfloatField field) {
        Fourier<Apcomplex> fourier = new Fourier<>(field, chain.n());
        return Lists.tabulate(chain.count(), k -> {
            List<Apcomplex> rounded = Lists.map(eigenvalues.get(k), field::round);
            return chain.type(k) == Factor.Type.CIRCULANT ? fourier.inverse(rounded) : rounded;
        });
    }

    /**
     * Applies one correction, unless it is too long to trust. The residual is about 10^−exponent, which may be beyond a
     * double's range, so it is scaled up for the solve.
     */
    private boolean correct(GaussNewtonSystem equations, Matrix<Apcomplex> residual, long exponent) {
        double[] scaled =
                ApfloatArrays.of(Lists.map(residual.entries(), entry -> ApcomplexMath.scale(entry, exponent)));
        double[] step = equations.solve(equations.project(chain.padded(scaled)));
        if (!(Math.log10(RealArrays.norm(step)) < exponent)) {
            return false;
        }
        point = RealArrays.plus(point, Math.pow(10, (double) -exponent), step);
        int size = chain.size();
        eigenvalues = Lists.tabulate(
                chain.count(),
                k -> Lists.tabulate(chain.n(), j -> {
                    int p = k * chain.n() + j;
                    Apcomplex half = ApcomplexMath.scale(
                            full.of(step.length > size ? step[size + p] / 2 : 0, step[p] / 2), -exponent);
                    Apcomplex ratio = full.divide(full.add(full.one(), half), full.subtract(full.one(), half));
                    return full.multiply(eigenvalues.get(k).get(j), ratio);
                }));
        return true;
    }
}
