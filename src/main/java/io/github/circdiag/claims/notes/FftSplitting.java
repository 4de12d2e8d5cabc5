package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.classic.Radix2Fft;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;

/** The block identity behind the FFT. */
public final class FftSplitting implements Claim {
    private static final Variant UNSIGNED = Variant.twin("no minus sign in the last block");
    private static final Variant SHIFTED =
            Variant.twin("the half-size matrix starts with the column $w^{2j}$, as printed");
    private static final Variant CONJUGATE = Variant.twin("the recursion runs with $w^{-1}$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "fft-splitting",
                        "The even and odd columns of the Fourier matrix",
                        Source.NOTES,
                        "(**)",
                        "Let $N$ be even, $H = \\Phi_{N/2} = (w^{2jk})$ and $\\Omega = \\mathrm{diag}(1, w, \\dots, w^{N/2-1})$."
                                + " Then $\\Phi_N x$ has the upper half $H x_e + \\Omega H x_o$ and the lower half"
                                + " $H x_e - \\Omega H x_o$, where $x_e$ and $x_o$ hold the entries of even and of odd index."
                                + " If $N$ is a power of 2, repeating this down to size 1 computes $\\Phi_N x$.")
                .withUnstatedHypothesis("The notes halve $N$ down to 1 without saying that it is a power of 2.")
                .withMisprints(
                        "The printed $\\Phi_{N/2}$ lacks its first column, of ones, so that its second row starts"
                                + " with $w^2$.");
    }

    @Override
    public List<Check> checks() {
        String description = "the two halves, and the whole recursion for a power of 2, against $\\Phi x$";
        return List.of(
                Check.of(Kind.SYMBOLIC, description, List.of(2, 4, 6, 8, 10, 12))
                        .once((n, variant) ->
                                law(UnitRoot.symbolic(n), SymjaField.get().symbols("x", n), variant))
                        .refuting(UNSIGNED, SHIFTED, CONJUGATE)
                        .orUndecided(),
                Check.of(Kind.EXACT, description + ", modulo a prime", List.of(2, 4, 6, 8, 14, 16, 30, 32, 64))
                        .sampled(
                                3,
                                TransformField::vector,
                                (x, variant) -> law(UnitRoot.modular(x.size()).get(0), x, variant))
                        .refuting(UNSIGNED, SHIFTED, CONJUGATE)
                        .orUndecided());
    }

    public static <T> Outcome law(UnitRoot<T> root, List<T> x, Variant variant) {
        Field<T> field = root.field();
        int n = root.n();
        int half = n / 2;
        Matrix<T> h = variant.is(SHIFTED)
                ? Matrix.of(field, half, half, (j, k) -> root.power(2L * j * (k + 1)))
                : root.matrix(half, 2);
        Matrix<T> even = h.times(Matrix.of(field, half, 1, (k, j) -> x.get(2 * k)));
        Matrix<T> odd = Matrix.diagonal(field, Lists.tabulate(half, root::power))
                .times(h.times(Matrix.of(field, half, 1, (k, j) -> x.get(2 * k + 1))));
        List<Matrix<T>> halves = List.of(even.plus(odd), variant.is(UNSIGNED) ? even.plus(odd) : even.minus(odd));
        Matrix<T> wanted = root.matrix(n, 1).times(Matrix.ofColumn(field, x));
        return root.equal(
                        "H x_e \\pm \\Omega H x_o",
                        Matrix.of(field, n, 1, (i, j) -> halves.get(i / half).get(i % half, 0)),
                        "\\Phi x",
                        wanted)
                .and(() -> Integer.bitCount(n) == 1
                        ? root.equal(
                                "\\mathrm{FFT}(x)",
                                Matrix.ofColumn(
                                        field,
                                        new Radix2Fft<>(
                                                        field,
                                                        (k, order) -> root.power(variant.is(CONJUGATE) ? k : -k),
                                                        n)
                                                .forward(x)),
                                "\\Phi x",
                                wanted)
                        : Outcome.VACUOUS)
                .given("x", field, x);
    }
}
