package io.github.circdiag.claims.factoring;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Precisions;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.ShiftFactorization;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;

/** The subspaces (1.1) split into linear factors for every permutation, and not only for the shift. */
public final class SubspaceFactors implements Claim {
    private static final Variant LOWER = Variant.twin("the products have degree $j - 1$");
    private static final Variant LONG_CYCLES =
            Variant.twin("the dimension is $n \\min(n, j + 1)$, whatever the cycles");
    private static final Variant ONE_FEWER = Variant.twin("$j - 1$ linear factors are enough");
    private static final Variant TRANSPOSED = Variant.twin("the same diagonals with $P^T$ in place of $P$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "subspace-factorization",
                        "Linear factors for any permutation",
                        Source.PAPER,
                        "(1.1), and before (4.3)",
                        "Let $P$, $P_1$ and $P_2$ be any permutations, and $j \\ge 1$. The products"
                                + " $P_1 (P - D_1) \\cdots (P - D_j) D_{j+1} P_2$, with diagonal $D_k$, are dense in the"
                                + " subspace $P_1\\{p(P) : \\deg p \\le j\\}P_2$. Its dimension is the sum of"
                                + " $m \\min(m, j + 1)$ over the lengths $m$ of the cycles of $P$.")
                .restingOn("polynomial-cycle-form", "shift-factorization", "rank-criterion")
                .withCaveats("The paper reduces this to the shift, and gives neither the form of the factors nor the"
                        + " dimension. A cycle of length $m \\le j$ carries a full block, which needs only $m - 1$"
                        + " factors. Its others may be any invertible ones, and are $S - 2I$ here.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                                Kind.EXACT,
                                "every type of cycles and every $j \\le n$: the product's pattern, and the rank of its"
                                        + " derivative modulo a prime against the dimension",
                                1,
                                6,
                                9)
                        .drawn(SubspaceFactors::instances, SubspaceFactors::rankLaw)
                        .refuting(LOWER, LONG_CYCLES, ONE_FEWER)
                        .orUndecided(),
                Check.of(
                                Kind.NUMERIC,
                                "the same types and degrees: a random element is factored cycle by cycle, and multiplied back",
                                1,
                                5,
                                7)
                        .drawn(SubspaceFactors::instances, SubspaceFactors::law)
                        .refuting(TRANSPOSED)
                        .orUndecided());
    }

    /** P and j, and the seed of P₁, P₂ and the random entries. */
    public record Instance(Permutation p, int degree, long seed) {}

    private static Stream<Instance> instances(int n, RandomGenerator random) {
        return partitions(n, n).flatMap(lengths -> {
            Permutation order = Permutation.random(n, random);
            Permutation p = order.times(Permutation.shifts(lengths)).times(order.inverse());
            return Lists.tabulate(n, j -> new Instance(p, j + 1, random.nextLong())).stream();
        });
    }

    private static Stream<List<Integer>> partitions(int n, int largest) {
        return n == 0
                ? Stream.of(List.of())
                : IntStream.rangeClosed(1, Math.min(n, largest))
                        .boxed()
                        .flatMap(first -> partitions(n - first, first)
                                .map(rest -> Stream.concat(Stream.of(first), rest.stream())
                                        .toList()));
    }

    /** P₁ and P₂ only move entries, so they are left out. */
    public static Outcome rankLaw(Instance instance, Variant variant) {
        Permutation p = instance.p();
        int n = p.size();
        int j = instance.degree();
        Sparsity space = Sparsity.ofPolynomials(Permutation.identity(n), p, j, Permutation.identity(n));
        Sparsity bound = Sparsity.ofPolynomials(
                Permutation.identity(n), p, variant.is(LOWER) ? j - 1 : j, Permutation.identity(n));
        int dimension = p.cycles().stream()
                .mapToInt(cycle -> cycle.size() * Math.min(variant.is(LONG_CYCLES) ? n : cycle.size(), j + 1))
                .sum();
        int unknowns = n * (variant.is(ONE_FEWER) ? j : j + 1);
        Function<List<Long>, Matrix<Long>> product =
                point -> factors(Samples.RESIDUES, p, FactoringInstances.pieces(point, n)).stream()
                        .reduce(Matrix::times)
                        .orElseThrow();
        List<Long> any = Samples.units(Samples.RESIDUES, unknowns, new SplittableRandom(instance.seed()));
        return Outcome.require(bound.contains(Sparsity.of(product.apply(any))), "A product leaves the subspace.")
                .and(() -> Outcome.require(
                        space.dimension() == dimension,
                        "The dimension is " + space.dimension() + ", not " + dimension + "."))
                .and(() -> Outcome.require(
                        FactoringInstances.somePoint(
                                unknowns,
                                instance.seed(),
                                point -> ShiftAlgebra.derivativeRank(product, point) == dimension),
                        "No point gives the rank " + dimension + "."))
                .given("P", p.toMatrix(Samples.RESIDUES));
    }

    public static Outcome law(Instance instance, Variant variant) {
        Permutation p = instance.p();
        int n = p.size();
        RandomGenerator random = new SplittableRandom(instance.seed());
        Permutation left = Permutation.random(n, random);
        Permutation right = Permutation.random(n, random);
        Matrix<GaussianRational> a =
                Sparsity.ofPolynomials(left, p, instance.degree(), right).fill(QI, (i, k) -> Samples.generic(random));
        Matrix<GaussianRational> middle =
                left.inverse().toMatrix(QI).times(a).times(right.inverse().toMatrix(QI));
        return Precisions.errorFalls("the error of the product", field -> {
                    List<Matrix<Apcomplex>> factors = new ArrayList<>(List.of(left.toMatrix(field)));
                    factors.addAll(factors(
                            field,
                            variant.is(TRANSPOSED) ? p.inverse() : p,
                            diagonals(field, middle, p, instance.degree())));
                    factors.add(right.toMatrix(field));
                    return Numeric.log10Error(field, factors, a);
                })
                .given("P", p.toMatrix(QI))
                .given("A", a);
    }

    /** Returns P − D₁, …, P − Dⱼ and Dⱼ₊₁. */
    private static <T> List<Matrix<T>> factors(Field<T> field, Permutation p, List<List<T>> diagonals) {
        return Lists.tabulate(diagonals.size(), k -> {
            Matrix<T> d = Matrix.diagonal(field, diagonals.get(k));
            return k + 1 < diagonals.size() ? p.toMatrix(field).minus(d) : d;
        });
    }

    /** Finds D₁, …, Dⱼ₊₁ for a generic p(P), by Theorem 4.3 on each cycle. */
    private static List<List<Apcomplex>> diagonals(
            ApfloatField field, Matrix<GaussianRational> a, Permutation p, int degree) {
        List<List<Apcomplex>> diagonals =
                Lists.tabulate(degree + 1, k -> new ArrayList<>(Collections.nCopies(p.size(), field.of(2))));
        for (List<Integer> cycle : p.cycles()) {
            int m = cycle.size();
            int spare = Math.max(0, degree - (m - 1));
            Matrix<GaussianRational> block = Matrix.of(QI, m, m, (i, k) -> a.get(cycle.get(i), cycle.get(k)));
            for (int k = 0; k < spare; k++) {
                block = Elimination.solve(ShiftFactorization.linearFactor(QI, Collections.nCopies(m, QI.of(2))), block)
                        .orElseThrow();
            }
            ShiftFactorization<Apcomplex> found =
                    ShiftFactorization.of(field, Band.of(block.map(field, field::of), degree - spare));
            for (int k = spare; k <= degree; k++) {
                List<Apcomplex> entries = k < degree ? found.roots().get(k - spare) : found.last();
                for (int i = 0; i < m; i++) {
                    diagonals.get(k).set(cycle.get(i), entries.get(i));
                }
            }
        }
        return diagonals;
    }
}
