package io.github.circdiag.claims.proof;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.SeededSize;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.conjecture.Blocks;
import io.github.circdiag.conjecture.DiagonalPair;
import io.github.circdiag.conjecture.Residues;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Section 5: for even n, the functionals that the pairs leave tend to independent ones. */
public final class LimitFunctional implements Claim {
    private static final Variant PLUS = Variant.twin("$1 + z$ in place of $1 - z$");
    private static final Variant FORWARD = Variant.twin("$z^{a}$ in place of $z^{-a}$");
    private static final Variant REPEATED = Variant.twin("$P_m = P_1$");

    private static final int FIRST = 14;

    /** τ is ten to this power, and then its square. */
    private static final int DIGITS = 20;

    @Override
    public Statement statement() {
        return Proof.statement(
                        "proof-limit-functional",
                        "The limit functionals for even n",
                        "section 5",
                        "Let $n = 2m \\ge 14$, let $P_1, \\dots, P_{m-1}$ be generic, and let"
                                + " $P_m = \\mathrm{diag}(\\tau, \\tau^3, 1, \\dots, 1)$. For large $\\tau$ the slots"
                                + " leave one flow on the pair $(a, b)$, up to a factor. The functional that it induces"
                                + " on the $m$-periodic diagonal matrices, read in $\\mathbb{C}[z]/(z^m - 1)$ and"
                                + " scaled, tends to $(1 - z)(z^{-a} - 1)$. These limits are independent for"
                                + " $a = 1, \\dots, m - 1$, and the limit space $T$ has dimension $n^2$.")
                .restingOn("proof-lemma-b", "proof-lemma-c");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXACT,
                                "the functionals at $\\tau = 10^{20}$ and $10^{40}$ over $\\mathbb{Q}$, whose distance"
                                        + " from the limit must fall like $1/\\tau$, on each pair for which the random $P_k$ are generic",
                                List.of(FIRST, FIRST + 2))
                        .sampled(1, SeededSize::draw, LimitFunctional::law)
                        .refuting(PLUS, FORWARD)
                        .orUndecided(),
                Check.of(Kind.EXHAUSTIVE, "the rank of the limits", FIRST, 60, 200)
                        .once(LimitFunctional::independence)
                        .refuting(PLUS),
                Check.of(Kind.EXACT, "$\\dim T$ modulo a prime, with this $P_m$ and a random $\\tau$", FIRST, 60, 200)
                        .sampled(1, SeededSize::draw, LimitFunctional::fullSpace)
                        .refuting(REPEATED)
                        .orUndecided());
    }

    private static boolean isStatedFor(int n) {
        return n >= FIRST && n % 2 == 0;
    }

    /** Tests the limit on every pair of an even dimension, with P₁, …, P_{m−1} drawn from the seed. */
    public static Outcome law(SeededSize size, Variant variant) {
        if (!isStatedFor(size.n())) {
            return Outcome.VACUOUS;
        }
        RandomGenerator random = new SplittableRandom(size.seed());
        List<List<GaussianRational>> slots =
                Lists.tabulate(size.n() / 2 - 1, i -> Lists.tabulate(size.n(), j -> QI.of(random.nextInt(1, 10))));
        return Outcome.all(
                DiagonalPair.all(size.n()).stream().map(pair -> pairLaw(PairGraph.of(pair), slots, variant)));
    }

    private static Outcome pairLaw(PairGraph graph, List<List<GaussianRational>> slots, Variant variant) {
        int a = graph.a();
        List<GaussianRational> own = slots.get(a - 1);
        List<List<GaussianRational>> conditions = new ArrayList<>(graph.conservation(QI));
        slots.forEach(slot -> conditions.addAll(graph.phi(QI, quotient(slot, own))));
        List<List<GaussianRational>> flows = Elimination.kernel(Matrix.ofRows(QI, conditions));
        List<List<GaussianRational>> edges = Lists.map(
                List.of(graph.aEdge(1 - a), graph.bEdge(1 - graph.b()), graph.aEdge(-a)),
                edge -> Proof.unit(QI, 2 * graph.n(), edge));
        // Generic means what Lemmas B and C provide: the three edges kill all that the other slots leave.
        if (Elimination.rank(PairGraph.values(QI, edges, flows)) < flows.size()) {
            return Outcome.VACUOUS;
        }
        Matrix<GaussianRational> limit = Matrix.ofColumn(QI, limit(QI, graph.n() / 2, a, variant));
        double near = distance(functional(graph, flows, own, DIGITS), limit);
        double nearer = distance(functional(graph, flows, own, 2 * DIGITS), limit);
        return Outcome.require(
                near < 0 && nearer <= near - DIGITS + 1,
                "At " + graph.label() + ", the functional does not approach the limit.");
    }

    /** Returns the functional δ ↦ Σ h_j(δ_j − δ_{j+a}) on the m-periodic δ, at τ = 10^digits. */
    private static Matrix<GaussianRational> functional(
            PairGraph graph, List<List<GaussianRational>> flows, List<GaussianRational> own, int digits) {
        int m = graph.n() / 2;
        List<List<GaussianRational>> lastSlot =
                graph.phi(QI, quotient(lastSlot(QI, graph.n(), QI.power(QI.of(10), digits)), own));
        List<GaussianRational> flow = Matrix.ofRows(QI, flows)
                .transpose()
                .apply(Elimination.kernel(PairGraph.values(QI, lastSlot, flows)).get(0));
        List<GaussianRational> h = Lists.tabulate(
                graph.n(), j -> QI.multiply(flow.get(j), lastSlot.get(0).get(j)));
        List<GaussianRational> folded = Lists.tabulate(m, j -> QI.add(h.get(j), h.get(j + m)));
        return Matrix.of(QI, m, 1, (j, column) -> QI.subtract(folded.get(j), Lists.cyclic(folded, j - graph.a())));
    }

    /** Returns log₁₀ of the relative distance from a vector to the line through another. */
    private static double distance(Matrix<GaussianRational> vector, Matrix<GaussianRational> line) {
        GaussianRational along = QI.divide(
                line.transpose().times(vector).get(0, 0),
                line.transpose().times(line).get(0, 0));
        return line.scaled(along).log10ErrorFrom(vector);
    }

    public static Outcome independence(int n, Variant variant) {
        int m = n / 2;
        if (!isStatedFor(n)) {
            return Outcome.VACUOUS;
        }
        Matrix<Long> limits =
                Matrix.ofRows(Samples.RESIDUES, Lists.tabulate(m - 1, k -> limit(Samples.RESIDUES, m, k + 1, variant)));
        return Proof.rankIs("At $n = " + n + "$, the list of limits", Elimination.rank(limits), m - 1);
    }

    public static Outcome fullSpace(SeededSize size, Variant variant) {
        int n = size.n();
        if (!isStatedFor(n)) {
            return Outcome.VACUOUS;
        }
        PrimeField field = new PrimeField(Residues.PRIME);
        int rank = Proof.genericRank(size.seed(), n * n, random -> {
            List<List<Long>> slots = new ArrayList<>(Lists.tabulate(n / 2 - 1, i -> Samples.units(field, n, random)));
            slots.add(variant.is(REPEATED) ? slots.get(0) : lastSlot(field, n, random.nextLong(1, field.prime())));
            return Blocks.rank(Matrix.ofRows(field, slots));
        });
        return Proof.rankIs("At $n = " + n + "$, the spanning set of $T$", rank, n * n);
    }

    /** Returns the coefficients of (1 − z)(z^(−a) − 1) modulo zᵐ − 1. */
    private static <T> List<T> limit(Field<T> field, int m, int a, Variant variant) {
        long[] coefficients = new long[m];
        int power = variant.is(FORWARD) ? a : m - a;
        int sign = variant.is(PLUS) ? 1 : -1;
        coefficients[power]++;
        coefficients[0]--;
        coefficients[(power + 1) % m] += sign;
        coefficients[1] -= sign;
        return Lists.tabulate(m, j -> field.of(coefficients[j]));
    }

    private static <T> List<T> lastSlot(Field<T> field, int n, T tau) {
        return Lists.tabulate(n, j -> j == 0 ? tau : j == 1 ? field.power(tau, 3) : field.one());
    }

    private static List<GaussianRational> quotient(List<GaussianRational> top, List<GaussianRational> bottom) {
        return Lists.tabulate(top.size(), j -> QI.divide(top.get(j), bottom.get(j)));
    }
}
