package io.github.circdiag.accurate.fitting;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.accurate.ball.Certifier;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.accurate.ball.NumberField;
import io.github.circdiag.accurate.ball.ResidueField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Fit;
import io.github.circdiag.model.SingularException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Minimises ‖Ax − y‖ for the data exactly as given. The rank comes from the normal equations modulo a prime. The
 * solution comes from {@link RefinedQr}, or, where double precision is too little or the rank is deficient, from
 * eliminating in the exact normal equations at whatever precision that takes.
 */
public final class LeastSquares {
    /** A column this close to the span of the others, relatively, is one that rounded data cannot tell from it. */
    private static final double LOG_NEAR = -14 * Ball.BITS_PER_DIGIT;

    private final Design design;
    private final int digits;
    private final boolean withResiduals;
    private final List<List<Complex>> gram;
    private final Dependencies dependencies;
    private final List<Integer> basis;
    private final Certifier certifier;

    public LeastSquares(Design design, int digits, boolean withResiduals) {
        this.design = design;
        this.digits = digits;
        this.withResiduals = withResiduals;
        gram = design.gram();
        ResidueField residues = new ResidueField(1, gram.hashCode());
        GramSystem<BigInteger> system = GramSystem.of(residues, gram);
        dependencies = new Dependencies(design.terms, system.gram());
        basis = dependencies.basis();
        certifier = new Certifier(digits, () -> results(residues, system, system.solve(basis)));
    }

    /** Throws {@link SingularException}, naming the dependent columns, unless the minimiser is unique. */
    public void requireFullRank() {
        if (isDeficient()) {
            int rows = design.response.size();
            throw new SingularException("the " + design.terms.size() + " terms have rank " + basis.size()
                    + (rows < design.terms.size() ? " (there are fewer rows than terms)" : "") + ": "
                    + dependencies.describe() + ". Drop the dependent terms, or ask for the minimum norm (--min-norm)");
        }
    }

    /** Returns the minimiser of least norm. */
    public Fit solve() {
        Optional<RefinedQr> qr = isDeficient() ? Optional.empty() : RefinedQr.of(design.scaledColumns());
        return certifier.search(field -> qr.isPresent() ? refine(field, qr.get()) : eliminate(field));
    }

    private boolean isDeficient() {
        return basis.size() < design.terms.size();
    }

    private Optional<Fit> refine(BallField field, RefinedQr qr) {
        GramSystem<Ball> system = GramSystem.of(field, gram);
        Matrix<Ball> w = qr.inverseTriangle(field);
        return certifier
                .settle(results(field, system, RefinedQr.solve(field, system, w)))
                .map(values -> fit(values, system, SpectralNorm.log2(w).orElseThrow(), List.of(), Fit.Method.QR));
    }

    private Optional<Fit> eliminate(BallField field) {
        GramSystem<Ball> system = GramSystem.of(field, gram);
        Matrix<Ball> inverse = system.pseudoinverse(basis);
        OptionalDouble norm = basis.isEmpty() ? OptionalDouble.of(0) : SpectralNorm.log2(inverse);
        List<Integer> examined = isDeficient() ? List.of() : basis;
        if (norm.isEmpty() || !examined.stream().allMatch(j -> inverse.get(j, j).hasBits(10))) {
            return Optional.empty();
        }
        // Gⱼⱼ·(G⁻¹)ⱼⱼ is 1/sin² of the angle between column j and the span of the others.
        List<String> near = examined.stream()
                .filter(j ->
                        system.gram().get(j, j).logCentre() + inverse.get(j, j).logCentre() > -2 * LOG_NEAR)
                .map(design.terms::get)
                .toList();
        return certifier
                .settle(results(field, system, inverse.apply(system.b())))
                .map(values -> fit(values, system, norm.getAsDouble() / 2, near, Fit.Method.ELIMINATION));
    }

    /** Returns x, then ‖y − Ax‖² = y*y − b*x, then the residuals if they are wanted. */
    private <T> List<T> results(NumberField<T> field, GramSystem<T> system, List<T> x) {
        List<T> results = new ArrayList<>(x);
        List<Complex> conjugateB = gram.get(x.size());
        T explained = field.sum(Lists.tabulate(x.size(), j -> field.multiply(field.of(conjugateB.get(j)), x.get(j))));
        results.add(field.subtract(system.squaredResponse(), explained));
        for (int i = 0; withResiduals && i < design.response.size(); i++) {
            results.add(field.subtract(field.of(design.response.get(i)), design.fitted(field, x, i)));
        }
        return results;
    }

    private Fit fit(
            List<Complex> values, GramSystem<Ball> system, double logInverse, List<String> near, Fit.Method method) {
        int n = design.terms.size();
        MathContext guarded = new MathContext(digits + 6);
        BigDecimal residual = values.get(n).re().sqrt(guarded);
        BigDecimal relative = residual.signum() == 0
                ? residual
                : residual.divide(gram.get(n).get(n).real(guarded).sqrt(guarded), guarded);
        double logNorm = basis.isEmpty() ? 0 : SpectralNorm.log2(system.gram()).orElseThrow() / 2;
        return new Fit(
                design.terms,
                rounded(values.subList(0, n)),
                Digits.round(residual, digits),
                Digits.round(relative, 2),
                Digits.estimate(logNorm + logInverse),
                dependencies.names(),
                near,
                method,
                withResiduals ? Optional.of(rounded(values.subList(n + 1, values.size()))) : Optional.empty());
    }

    private ComplexVector rounded(List<Complex> values) {
        return ComplexVector.of(Lists.map(values, value -> Digits.round(value, digits)));
    }
}
