package io.github.circdiag.inspect;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.accurate.exact.GaussianIntegers;
import io.github.circdiag.accurate.exact.MeteredField;
import io.github.circdiag.accurate.exact.SplitPrime;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Inspection;
import io.github.circdiag.model.Seeds;
import io.github.circdiag.model.UndecidedException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides exactly whether A is unitarily similar to a PD matrix (2.2), also where singular values repeat.
 *
 * <p>Let V be the smallest space of matrices that holds I, and with X also AXA* and A*XA. For a PD matrix, V is diagonal.
 * Conversely, if V is commutative, then A maps each of its joint eigenspaces to zero or, as a multiple of an isometry,
 * onto another. The chains and cycles of those spaces give a basis in which A is PD. If the singular values are distinct,
 * it is enough that AA* and A*A commute, which is the paper's test.
 */
final class OrbitCriterion {
    private static final double MAX_WORK = 8e9;
    private static final int MAX_EXACT = 256;
    private static final String NOT_COMMUTING = "AA* and A*A do not commute";

    private final Field<GaussianRational> field = new MeteredField(MAX_WORK);
    private final Matrix<GaussianRational> a;
    private final Matrix<GaussianRational> adjoint;
    private final int n;

    private OrbitCriterion(ComplexMatrix matrix) {
        n = matrix.rows();
        a = GaussianIntegers.cleared(Matrix.of(field, n, n, (i, j) -> GaussianRational.of(matrix.get(i, j))));
        adjoint = a.adjoint();
    }

    static Inspection.Finding decide(ComplexMatrix matrix, PatternGraph graph) {
        if (graph.longestLine() <= 1) {
            return answer(true, "it is a PD matrix");
        }
        if (isHermitian(matrix, graph)) {
            return answer(true, "it is Hermitian");
        }
        OrbitEstimate estimate = new OrbitEstimate(matrix);
        if (estimate.refutes()) {
            return answer(false, NOT_COMMUTING);
        }
        Inspection.Finding exact = exactly(matrix);
        return exact.answer() == Inspection.Answer.YES
                ? exact
                : estimate.nearly()
                        .map(how -> new Inspection.Finding(
                                Inspection.Answer.NEARLY,
                                how + "; as written, " + exact.answer().label()))
                        .orElse(exact);
    }

    private static boolean isHermitian(ComplexMatrix matrix, PatternGraph graph) {
        return graph.rows().equals(graph.columns())
                && IntStream.range(0, graph.size())
                        .allMatch(i -> graph.rows().get(i).stream().allMatch(j -> {
                            Complex entry = matrix.get(i, j);
                            Complex mirror = matrix.get(j, i);
                            return entry.denominator().equals(mirror.denominator())
                                    && entry.re().compareTo(mirror.re()) == 0
                                    && entry.im().compareTo(mirror.im().negate()) == 0;
                        }));
    }

    private static Inspection.Finding answer(boolean yes, String reason) {
        return new Inspection.Finding(yes ? Inspection.Answer.YES : Inspection.Answer.NO, reason);
    }

    private static Inspection.Finding exactly(ComplexMatrix matrix) {
        try {
            if (matrix.rows() > MAX_EXACT) {
                throw new UndecidedException("the exact test is made up to n = " + MAX_EXACT);
            }
            return new OrbitCriterion(matrix).test();
        } catch (UndecidedException tooLong) {
            return new Inspection.Finding(Inspection.Answer.UNDECIDED, String.valueOf(tooLong.getMessage()));
        }
    }

    private Inspection.Finding test() {
        List<GaussianRational> probe = new SplittableRandom(Seeds.DEFAULT)
                .longs(n, 1, 1 << 20)
                .mapToObj(QI::of)
                .toList();
        UnaryOperator<List<GaussianRational>> left = x -> a.apply(adjoint.apply(x));
        UnaryOperator<List<GaussianRational>> right = x -> adjoint.apply(a.apply(x));
        if (!left.apply(right.apply(probe)).equals(right.apply(left.apply(probe)))) {
            return answer(false, NOT_COMMUTING);
        }
        Matrix<GaussianRational> outer = a.times(adjoint);
        Matrix<GaussianRational> inner = adjoint.times(a);
        if (outer.equalTo(inner)) {
            return answer(true, "it is normal");
        }
        if (!commute(outer, inner)) {
            return answer(false, NOT_COMMUTING);
        }
        if (isCyclic(inner, probe)) {
            return answer(true, "AA* and A*A commute, and the singular values are distinct");
        }
        boolean commutative = closureCommutes();
        return answer(
                commutative,
                "the matrices that X -> AXA* and X -> A*XA make from I "
                        + (commutative ? "commute" : "do not commute"));
    }

    /** Two Hermitian matrices commute exactly if their product is Hermitian. */
    private static boolean commute(Matrix<GaussianRational> x, Matrix<GaussianRational> y) {
        Matrix<GaussianRational> product = x.times(y);
        return product.equalTo(product.adjoint());
    }

    /** If the powers take a vector through n independent ones, even modulo a prime, no eigenvalue repeats. */
    private boolean isCyclic(Matrix<GaussianRational> hermitian, List<GaussianRational> probe) {
        SplitPrime prime = SplitPrime.first();
        PrimeField residues = new PrimeField(prime.p());
        List<List<Long>> powers = Stream.iterate(Lists.map(probe, prime::of), hermitian.map(residues, prime::of)::apply)
                .limit(n)
                .toList();
        return Elimination.rank(Matrix.ofRows(residues, powers)) == n;
    }

    /** Builds V. Commuting Hermitian matrices span at most n dimensions, so this ends. */
    private boolean closureCommutes() {
        List<Matrix<GaussianRational>> basis = new ArrayList<>(List.of(Matrix.identity(field, n)));
        List<List<GaussianRational>> echelon =
                new ArrayList<>(List.of(basis.get(0).entries()));
        for (int next = 0; next < basis.size(); next++) {
            Matrix<GaussianRational> x = basis.get(next);
            for (Matrix<GaussianRational> image :
                    List.of(a.times(x).times(adjoint), adjoint.times(x).times(a))) {
                if (enlarges(echelon, image.entries())) {
                    if (!basis.stream().allMatch(known -> commute(known, image))) {
                        return false;
                    }
                    basis.add(image);
                }
            }
        }
        return true;
    }

    /** Reduces a vector by the rows, and keeps what is left unless that is zero. */
    private boolean enlarges(List<List<GaussianRational>> echelon, List<GaussianRational> vector) {
        List<GaussianRational> rest = vector;
        for (List<GaussianRational> row : echelon) {
            int pivot = IntStream.range(0, row.size())
                    .filter(k -> !QI.isZero(row.get(k)))
                    .findFirst()
                    .orElseThrow();
            List<GaussianRational> before = rest;
            GaussianRational ratio = field.divide(before.get(pivot), row.get(pivot));
            rest = Lists.tabulate(row.size(), k -> field.subtract(before.get(k), field.multiply(ratio, row.get(k))));
        }
        return !rest.stream().allMatch(QI::isZero) && echelon.add(rest);
    }
}
