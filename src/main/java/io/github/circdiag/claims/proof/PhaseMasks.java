package io.github.circdiag.claims.proof;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.SeededSize;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Third consequence: n + 1 unitary factors reach an open set of unitary matrices. */
public final class PhaseMasks implements Claim {
    private static final Variant ONE_FEWER = Variant.twin("$n$ factors in place of $n+1$");

    @Override
    public Statement statement() {
        return Proof.statement(
                        "proof-phase-masks",
                        "n+1 phase masks reach an open set of unitaries",
                        "section 6",
                        "For $n \\ge 2$, the product of $n + 1$ unitary factors, circulant and diagonal in turn, has a"
                                + " real derivative of rank $n^2 = \\dim U(n)$ at some point. So these products"
                                + " contain an open subset of $U(n)$.",
                        "This does not say that every unitary matrix is reached.")
                .restingOn("conjecture");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.EXACT, "the real rank at factors that are exactly unitary over $\\mathbb{Q}(i)$", 2, 4, 7)
                        .sampled(1, SeededSize::draw, PhaseMasks::law)
                        .refuting(ONE_FEWER)
                        .orUndecided());
    }

    public static Outcome law(SeededSize size, Variant variant) {
        int n = size.n();
        int factors = variant.is(ONE_FEWER) ? n : n + 1;
        int rank = Proof.genericRank(size.seed(), n * n, random -> realRank(n, factors, random));
        return Proof.rankIs("At $n = " + n + "$, the real derivative", rank, n * n);
    }

    /** Moving factor k along a skew-Hermitian K of its kind moves the product Π by L·K·L*·Π, L being those before. */
    private static int realRank(int n, int factors, RandomGenerator random) {
        Matrix<GaussianRational> identity = Matrix.identity(QI, n);
        Matrix<GaussianRational> left = identity;
        List<List<Long>> rows = new ArrayList<>();
        for (int k = 0; k < factors; k++) {
            for (int j = 0; j < 2 * n; j++) {
                Matrix<GaussianRational> direction = skew(
                        Proof.factor(QI, k, Proof.unit(QI, n, j / 2)).scaled(GaussianRational.of(j % 2, 1 - j % 2)));
                if (!direction.isZero()) {
                    rows.add(realCoordinates(left.times(direction).times(left.adjoint())));
                }
            }
            // The Cayley transform of a skew-Hermitian matrix is unitary, and of the same kind.
            Matrix<GaussianRational> skew = skew(Proof.factor(
                    QI,
                    k,
                    Lists.tabulate(
                            n, j -> GaussianRational.of(random.nextInt(-999, 1000), random.nextInt(-999, 1000)))));
            left = left.times(
                    Elimination.solve(identity.plus(skew), identity.minus(skew)).orElseThrow());
        }
        if (!left.times(left.adjoint()).equalTo(identity)) {
            throw new IllegalStateException("the product is not unitary");
        }
        return Elimination.rank(Matrix.ofRows(Samples.RESIDUES, rows));
    }

    private static Matrix<GaussianRational> skew(Matrix<GaussianRational> matrix) {
        return matrix.minus(matrix.adjoint());
    }

    /** Returns the real and imaginary parts of the entries, modulo the prime. */
    private static List<Long> realCoordinates(Matrix<GaussianRational> matrix) {
        BigInteger prime = BigInteger.valueOf(Samples.RESIDUES.prime());
        return matrix.entries().stream()
                .flatMap(entry -> Stream.of(entry.re(), entry.im())
                        .map(part -> Samples.RESIDUES.divide(
                                part.mod(prime).longValue(),
                                entry.denominator().mod(prime).longValue())))
                .toList();
    }
}
