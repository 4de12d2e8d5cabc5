package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.classic.Fourier;
import io.github.circdiag.classic.Vandermonde;
import java.util.List;

/** The fast transform solves a system with the Fourier matrix. */
public final class DftInverse implements Claim {
    private static final Variant FORWARD = Variant.twin("$x = \\Phi y$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "dft-inverse",
                        "Solving with the Fourier matrix",
                        Source.NOTES,
                        "after the exercise",
                        "The solution of $\\Phi x = y$ is $x = \\Phi^{\\ast} y / N$. It is $\\Phi y / N$ with the indices"
                                + " negated modulo $N$, so one fast transform gives it.")
                .restingOn("dft-unitary", "fft-splitting")
                .withCaveats(
                        "The notes' recursion needs $N$ to be a power of 2. Other lengths are reduced to that case by"
                                + " Bluestein's convolution.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.EXACT, "the fast inverse against Gaussian elimination, modulo a prime", 1, 16, 16)
                .sampled(4, TransformField::vector, DftInverse::law)
                .refuting(FORWARD)
                .orUndecided());
    }

    public static Outcome law(List<Long> y, Variant variant) {
        int n = y.size();
        Fourier<Long> fourier = TransformField.fourier(n);
        Matrix<Long> phi =
                Vandermonde.matrix(TransformField.FIELD, Lists.tabulate(n, j -> TransformField.root(-j, n)), n);
        return Outcome.equal(
                        "\\Phi^{\\ast} y / N",
                        Matrix.ofColumn(
                                TransformField.FIELD, variant.is(FORWARD) ? fourier.forward(y) : fourier.inverse(y)),
                        "\\Phi^{-1} y",
                        Elimination.solve(phi, Matrix.ofColumn(TransformField.FIELD, y))
                                .orElseThrow())
                .given("y", TransformField.FIELD, y);
    }
}
