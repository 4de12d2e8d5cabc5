package io.github.circdiag.accurate.fitting;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.accurate.ball.Certifier;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.accurate.ball.NumberField;
import io.github.circdiag.accurate.ball.ReportingField;
import io.github.circdiag.accurate.ball.ResidueField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Fit;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.SingularException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Minimises ‖Ax − y‖ for the data exactly as given. The rank comes from the normal equations modulo a prime. The
 * solution comes from {@link RefinedQr}, or, where double precision is too little or the rank is deficient, from
 * eliminating in the exact normal equations at whatever precision that takes. Weighted rows always go the second way.
 */
public final class LeastSquares {
    /** A column this close to the span of the others, relatively, is one that rounded data cannot tell from it. */
    private static final double LOG_NEAR = -14 * Ball.BITS_PER_DIGIT;

    /** Rounding the coefficients may move Ax by this share of the residual, which then grows by 0.005%. */
    private static final double SHARE_OF_RESIDUAL = 1e-2;

    /** If the residual is zero, it may move Ax by this share of y. */
    private static final double SHARE_OF_RESPONSE = 1e-15;

    private final Design design;
    private final Optional<RowWeights> weights;
    private final boolean withResiduals;
    private final Progress progress;
    private final List<List<Complex>> gram;
    private final ResidueField residues;
    private final Dependencies dependencies;
    private final List<Integer> basis;

    public LeastSquares(Design design, Optional<RowWeights> weights, boolean withResiduals, Progress progress) {
        this.design = design;
        this.weights = weights;
        this.withResiduals = withResiduals;
        this.progress = progress;
        gram = design.gram(progress);
        residues = new ResidueField(
                1,
                gram.hashCode() + weights.map(RowWeights::fingerprint).orElse(0).longValue());
        // Positive weights leave the rank as it is.
        NumberField<BigInteger> ranking =
                ReportingField.of(residues, progress, "rank", Math.pow(design.terms.size(), 3) / 3);
        dependencies = new Dependencies(
                design.terms, GramSystem.of(ranking, residues.ofRows(gram)).gram());
        basis = dependencies.basis();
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

    /** Returns the minimiser of least norm: to the given digits, or else to 17 or as many more as its residual needs. */
    public Fit solve(OptionalInt digits) {
        progress.update("QR", 0, 1);
        Optional<RefinedQr> qr = isDeficient() || weights.isPresent()
                ? Optional.empty()
                : RefinedQr.of(design.scaledColumns(), progress);
        Fit fit = solve(qr, digits.orElse(Digits.DEFAULT));
        return digits.isPresent() || fit.neededDigits() <= fit.digits()
                ? fit
                : solve(qr, Math.min(fit.neededDigits(), Digits.MAX));
    }

    private Fit solve(Optional<RefinedQr> qr, int digits) {
        Certifier certifier = new Certifier(digits, () -> {
            GramSystem<BigInteger> system = system(residues, "exact zeros", 1.0 / 3);
            return results(residues, system, system.solve(basis));
        });
        return certifier.search(field ->
                qr.isPresent() ? refine(field, qr.get(), certifier, digits) : eliminate(field, certifier, digits));
    }

    private boolean isDeficient() {
        return basis.size() < design.terms.size();
    }

    /** Returns the normal equations, for a stage that takes about {@code cubes}·n³ products at full rank. */
    private <T> GramSystem<T> system(NumberField<T> field, String stage, double cubes) {
        Matrix<T> whole = weights.isPresent() ? weights.get().gram(field, progress) : field.ofRows(gram);
        double products = (isDeficient() ? 6 : cubes) * Math.pow(design.terms.size(), 3);
        return GramSystem.of(ReportingField.of(field, progress, stage, products), whole);
    }

    private Optional<Fit> refine(BallField field, RefinedQr qr, Certifier certifier, int digits) {
        GramSystem<Ball> system = GramSystem.of(field, field.ofRows(gram));
        Matrix<Ball> w = qr.inverseTriangle(field);
        return certifier
                .settle(results(field, system, RefinedQr.solve(field, system, w, progress)))
                .map(values ->
                        fit(values, digits, system, SpectralNorm.log2(w).orElseThrow(), List.of(), Fit.Method.QR));
    }

    private Optional<Fit> eliminate(BallField field, Certifier certifier, int digits) {
        GramSystem<Ball> system = system(field, "elimination", 1);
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
                .map(values -> fit(values, digits, system, norm.getAsDouble() / 2, near, Fit.Method.ELIMINATION));
    }

    /** Returns x, then ‖y − Ax‖² = y*y − b*x, then the residuals if they are wanted. */
    private <T> List<T> results(NumberField<T> field, GramSystem<T> system, List<T> x) {
        List<T> results = new ArrayList<>(x);
        T explained = field.sum(
                Lists.tabulate(x.size(), j -> field.multiply(system.conjugateB().get(j), x.get(j))));
        results.add(field.subtract(system.squaredResponse(), explained));
        for (int i = 0; withResiduals && i < design.response.size(); i++) {
            results.add(field.subtract(field.of(design.response.get(i)), design.fitted(field, x, i)));
        }
        return results;
    }

    private Fit fit(
            List<Complex> values,
            int digits,
            GramSystem<Ball> system,
            double logInverse,
            List<String> near,
            Fit.Method method) {
        int n = design.terms.size();
        MathContext guarded = new MathContext(digits + 6);
        BigDecimal residual = values.get(n).re().sqrt(guarded);
        BigDecimal relative = residual.signum() == 0
                ? residual
                : residual.divide(
                        Digits.round(system.squaredResponse(), digits + 6).re().sqrt(guarded), guarded);
        double logNorm = basis.isEmpty() ? 0 : SpectralNorm.log2(system.gram()).orElseThrow() / 2;
        return new Fit(
                design.terms,
                rounded(values.subList(0, n), digits),
                Digits.round(residual, digits),
                Digits.round(relative, 2),
                Digits.estimate(logNorm + logInverse),
                dependencies.names(),
                near,
                method,
                withResiduals ? Optional.of(rounded(values.subList(n + 1, values.size()), digits)) : Optional.empty(),
                digits,
                neededDigits(values.subList(0, n), residual, system));
    }

    /** Rounding to d digits moves xⱼ by less than 8·10⁻ᵈ·|xⱼ|, and so Ax by less than 8·10⁻ᵈ·Σ|xⱼ|·‖column j‖. */
    private static int neededDigits(List<Complex> x, BigDecimal residual, GramSystem<Ball> system) {
        BallField field = new BallField(64);
        double terms = IntStream.range(0, x.size())
                .filter(j -> !x.get(j).isZero())
                .mapToDouble(j ->
                        field.of(x.get(j)).logCentre() + system.gram().get(j, j).logCentre() / 2)
                .reduce(Ball.EXACT, Ball::logSum);
        double allowed = residual.signum() == 0
                ? Math.log10(SHARE_OF_RESPONSE) + system.squaredResponse().logCentre() / 2 * Log10.OF_TWO
                : Math.log10(SHARE_OF_RESIDUAL) + Log10.of(residual);
        return terms == Ball.EXACT ? 1 : Math.max(1, (int) Math.ceil(Math.log10(8) + terms * Log10.OF_TWO - allowed));
    }

    private static ComplexVector rounded(List<Complex> values, int digits) {
        return ComplexVector.of(Lists.map(values, value -> Digits.round(value, digits)));
    }
}
