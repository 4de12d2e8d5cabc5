package io.github.circdiag.claims.notes;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.classic.Fourier;
import java.util.List;

/** The last step of the notes' convolution has Φ where it needs Φ⁻¹. */
public final class FastConvolutionAsPrinted implements Claim {
    @Override
    public Statement statement() {
        return Statement.of(
                        "convolution.as-printed",
                        "The convolution algorithm as printed",
                        Source.NOTES,
                        "the convolution algorithm, step 4",
                        "$C(v) x = \\Phi z$, where $z$ is the entrywise product of $\\Phi v$ and $\\Phi x$.")
                .expecting(Status.REFUTED)
                .wrongAsWritten(
                        "Step 4 has $\\Phi$ for $\\Phi^{-1}$, so the printed steps give $n$ times the convolution, with its indices negated modulo $n$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.EXACT, "the four printed steps against the matrix $C(v)$", List.of(1, 4))
                .once((n, variant) ->
                        law(Lists.tabulate(n, k -> QI.of(k < 2 ? 1 : 0)), Lists.tabulate(n, k -> QI.of(k + 1L)))));
    }

    /** The length is 1, 2 or 4, so that the roots of unity lie in ℚ(i). */
    public static Outcome law(List<GaussianRational> v, List<GaussianRational> x) {
        Fourier<GaussianRational> fourier =
                new Fourier<>(QI, (k, n) -> QI.power(GaussianRational.of(0, 1), 4 * k / n), v.size());
        List<GaussianRational> z = Matrix.diagonal(QI, fourier.forward(v)).apply(fourier.forward(x));
        return Outcome.equal(
                        "\\Phi z",
                        Matrix.ofColumn(QI, fourier.forward(z)),
                        "C(v) x",
                        Matrix.circulant(QI, v).times(Matrix.ofColumn(QI, x)))
                .given("x", QI, x)
                .given("C(v)", Matrix.circulant(QI, v));
    }
}
