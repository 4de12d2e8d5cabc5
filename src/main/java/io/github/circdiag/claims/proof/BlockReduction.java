package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.conjecture.Blocks;
import io.github.circdiag.conjecture.DiagonalPair;
import io.github.circdiag.conjecture.Residues;
import io.github.circdiag.conjecture.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Section 7: the small blocks give the dimension of the limit space T, at every point. */
public final class BlockReduction implements Claim {
    private static final Variant UNCONJUGATED = Variant.twin("the commutators are not conjugated by $P_k$");
    private static final Variant SHORT_SUM = Variant.twinAtSomeSize("$c_m$ lacks its last term $S^m$");
    private static final Variant ALWAYS_FULL = Variant.twin("$T$ has dimension $n^2$ at every point");
    private static final PrimeField FIELD = new PrimeField(Residues.PRIME);

    @Override
    public Statement statement() {
        return Proof.statement(
                        "proof-blocks",
                        "One dimension reduces to small blocks",
                        "section 7",
                        "Let $n \\ge 2$ and $m = \\lfloor n/2 \\rfloor$. Take $c_k = S^a + S^b$ for the $k$-th pair, and"
                                + " $c_m = S + \\dots + S^m$ if $n$ is even. Let $T$ be spanned by the diagonal"
                                + " matrices, the circulants if $n$ is odd, and all $P_k c P_k^{-1}$ and"
                                + " $P_k [c_k, \\delta] P_k^{-1}$ with $c$ circulant, $\\delta$ diagonal and"
                                + " $1 \\le k \\le m$. For any invertible diagonal $P_k$ modulo a prime above $n$, the"
                                + " dimension of $T$ follows from one block of order at most $n - 1$ for each pair,"
                                + " and for even $n$ one more block.")
                .restingOn("proof-limit");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXACT,
                                "the blocks against $T$ as one dense matrix, at points that are often degenerate",
                                2,
                                8,
                                16)
                        .sampled(12, BlockReduction::draw, BlockReduction::law)
                        .refuting(UNCONJUGATED, SHORT_SUM, ALWAYS_FULL)
                        .orUndecided(),
                Check.of(
                                Kind.EXACT,
                                "the same from a certificate's seed: a random one, and one whose point is degenerate",
                                2,
                                8,
                                16)
                        .drawn(
                                (n, random) -> Stream.concat(
                                                SeededPoints.unlucky(n).stream(), Stream.of(random.nextLong()))
                                        .map(seed -> SeededPoints.ofProver(n, seed)),
                                BlockReduction::seededLaw)
                        .refuting(ALWAYS_FULL)
                        .orUndecided(),
                Check.of(
                                Kind.EXACT,
                                "the checker's blocks against the dense $T$, modulo a small prime, where many points are degenerate",
                                2,
                                8,
                                16)
                        .enumerated(
                                n -> Stream.concat(
                                        SeededPoints.moduloSmallPrime(n),
                                        SeededPoints.unlucky(n).stream().map(seed -> SeededPoints.ofProver(n, seed))),
                                (point, variant) -> point.isCertified(
                                        Word.conjecture(point.n()),
                                        true,
                                        denseRank(point.field(), point.vectors(point.n() / 2), variant)))
                        .refuting(UNCONJUGATED, ALWAYS_FULL)
                        .orUndecided());
    }

    /** Entries from a small range make the point degenerate. */
    private static List<List<Long>> draw(int n, RandomGenerator random) {
        long bound = random.nextInt(3) == 0 ? FIELD.prime() : 3;
        return Lists.tabulate(n / 2, i -> Lists.tabulate(n, j -> random.nextLong(1, bound)));
    }

    /** Takes the entries of P₁, …, P_m, as nonzero residues. */
    public static Outcome law(List<List<Long>> slots, Variant variant) {
        Matrix<Long> point = Matrix.ofRows(FIELD, slots);

        return Proof.rankIs("The spanning set of $T$", denseRank(FIELD, slots, variant), Blocks.rank(point))
                .given("P", point);
    }

    private static Outcome seededLaw(SeededPoints.Point point, Variant variant) {
        return Proof.rankIs(
                "At the seed " + point.seed() + ", the spanning set of $T$",
                denseRank(FIELD, point.vectors(point.n() / 2), variant),
                Blocks.rank(point.n(), point.seed(), 1, () -> {}));
    }

    private static int denseRank(PrimeField field, List<List<Long>> slots, Variant variant) {
        int n = slots.get(0).size();
        return variant.is(ALWAYS_FULL)
                ? n * n
                : Elimination.rank(
                        Matrix.ofRows(field, Lists.map(spanningSet(field, slots, variant), Matrix::entries)));
    }

    private static List<Matrix<Long>> spanningSet(PrimeField field, List<List<Long>> slots, Variant variant) {
        int n = slots.get(0).size();
        List<Matrix<Long>> diagonals = Lists.tabulate(n, j -> Matrix.diagonal(field, Proof.unit(field, n, j)));
        List<Matrix<Long>> shifts = Lists.tabulate(n, d -> Matrix.shift(field, n, d));
        List<Matrix<Long>> set = new ArrayList<>(diagonals);
        if (n % 2 == 1) {
            set.addAll(shifts);
        }
        List<DiagonalPair> pairs = DiagonalPair.all(n);
        for (int k = 0; k < slots.size(); k++) {
            Matrix<Long> p = Matrix.diagonal(field, slots.get(k));
            Matrix<Long> inverse = Matrix.diagonal(field, Lists.map(slots.get(k), field::inverse));
            Matrix<Long> c = k < pairs.size()
                    ? shifts.get(pairs.get(k).a()).plus(shifts.get(pairs.get(k).b()))
                    : Matrix.circulant(
                            field,
                            Lists.tabulate(n, d -> d >= 1 && d <= n / 2 - (variant.is(SHORT_SUM) ? 1 : 0) ? 1L : 0L));
            shifts.forEach(shift -> set.add(p.times(shift).times(inverse)));
            for (Matrix<Long> delta : diagonals) {
                Matrix<Long> commutator = c.times(delta).minus(delta.times(c));
                set.add(
                        variant.is(UNCONJUGATED)
                                ? commutator
                                : p.times(commutator).times(inverse));
            }
        }
        return set;
    }
}
