package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import java.util.List;

/** The Fourier matrix is unitary up to a factor. */
public final class DftUnitary implements Claim {
    private static final Variant TRANSPOSED = Variant.twin("$\\Phi^T$ in place of $\\Phi^{\\ast}$");
    private static final Variant UNSCALED = Variant.twin("$\\Phi^{\\ast} \\Phi = I$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "dft-unitary",
                        "The Fourier matrix is a multiple of a unitary one",
                        Source.NOTES,
                        "the exercise after the FFT",
                        "Let $w = e^{-2 \\pi i / N}$ and $\\Phi_{jk} = w^{jk}$ for $j, k = 0, \\dots, N - 1$. Then"
                                + " $\\Phi^{\\ast} \\Phi = N I$, and so $\\Phi$ is nonsingular.")
                .withMisprints(
                        "The notes give the nodes as $t_i = 1, \\dots, n$, but their matrix uses $0, \\dots, n - 1$."
                                + " They write both $n$ and $N$ for its order.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.SYMBOLIC,
                                "the product modulo the cyclotomic polynomial, with $\\bar w = w^{-1}$",
                                1,
                                8,
                                20)
                        .once((n, variant) -> law(UnitRoot.symbolic(n), variant))
                        .refuting(TRANSPOSED, UNSCALED),
                Check.of(Kind.EXACT, "the product for every primitive root modulo a prime", 1, 16, 16)
                        .enumerated(n -> UnitRoot.modular(n).stream(), DftUnitary::law)
                        .refuting(TRANSPOSED, UNSCALED));
    }

    public static <T> Outcome law(UnitRoot<T> root, Variant variant) {
        int n = root.n();
        return root.equal(
                "\\Phi^{\\ast} \\Phi",
                root.matrix(n, variant.is(TRANSPOSED) ? 1 : -1).transpose().times(root.matrix(n, 1)),
                "N I",
                Matrix.identity(root.field(), n).scaled(root.field().of(variant.is(UNSCALED) ? 1 : n)));
    }
}
