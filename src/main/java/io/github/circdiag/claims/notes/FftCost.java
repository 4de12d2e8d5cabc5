package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.classic.Radix2Fft;
import java.util.List;

/** The FFT takes fewer than 3N·log₂N operations. */
public final class FftCost implements Claim {
    private static final Variant A_THIRD = Variant.twin("fewer than $N \\log_2 N$ operations");
    private static final Variant LINEAR = Variant.twin("fewer than $12 N$ operations");
    private static final List<Integer> SIZES = Growth.powersOfTwo(2, 4096);

    @Override
    public Statement statement() {
        return Statement.of(
                        "fft-cost",
                        "The cost of the FFT",
                        Source.NOTES,
                        "Total cost for FFT",
                        "For a power of two $N \\ge 2$, with the powers of $w$ at hand, the recursion computes $\\Phi_N x$ in"
                                + " fewer than $3 N \\log_2 N$ complex operations.")
                .restingOn("fft-splitting")
                .withMisprints("The sum before the bound confuses $N$ with the number of levels in its first term, and"
                        + " lacks a plus sign. Each of the $\\log_2 N$ levels costs the same.")
                .withUnstatedHypothesis("The strict bound needs $N \\ge 2$: for $N = 1$ it is zero.")
                .withCaveats("The two halves share the product $\\Omega H x_o$, so the count is half the bound.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.MEASURED, "the operations, counted in a prime field", SIZES)
                .once(FftCost::law)
                .refuting(A_THIRD, LINEAR)
                .orUndecided());
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return Growth.plot(
                "fft-operations",
                "Counted operations for $\\Phi_N x$.",
                "N",
                Growth.series("FFT", SIZES, FftCost::operations),
                Growth.series("the bound 3 N log2 N", SIZES, n -> 3.0 * n * Growth.log2(n)),
                Growth.series("dense product, N (2N - 1)", SIZES, n -> n * (2.0 * n - 1)));
    }

    public static Outcome law(int n, Variant variant) {
        int levels = Integer.numberOfTrailingZeros(n);
        double perEntry = variant.is(LINEAR) ? 12 : variant.is(A_THIRD) ? levels : 3 * levels;
        return Growth.atMost(operations(n), perEntry * n - 1);
    }

    private static long operations(int n) {
        return Growth.count(
                TransformField.FIELD,
                field -> new Radix2Fft<>(field, TransformField::root, n).forward(Lists.tabulate(n, field::of)));
    }
}
