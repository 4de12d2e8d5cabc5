package io.github.circdiag.structure.shift;

import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.SingularException;
import io.github.circdiag.model.UndecidedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The system (4.7), Σₖ B[k][c]·x[c]·x[c+1]⋯x[c+k−1] = 0 for every column c, which says that S − diag x is a left
 * factor of the band B. With xᵢ = yᵢ₊₁/yᵢ and yᵢ₊ₙ = μyᵢ it is linear in y: an eigenvalue problem for μ = ∏xᵢ.
 */
public record ShiftSystem<T>(Band<T> band) {
    public ShiftSystem {
        if (band.degree() == 0) {
            throw new IllegalArgumentException("a diagonal matrix has no linear factor");
        }
    }

    /** Returns the left sides of the equations. */
    public List<T> residual(List<T> x) {
        return Lists.tabulate(band.size(), c -> band.field().sum(terms(x, c)));
    }

    /** Returns log₁₀ of the largest residual, each relative to its equation's largest term. */
    public double log10Residual(List<T> x) {
        Field<T> field = band.field();
        return IntStream.range(0, band.size())
                .mapToObj(c -> terms(x, c))
                .mapToDouble(terms -> field.log10Abs(field.sum(terms))
                        - terms.stream().mapToDouble(field::log10Abs).max().orElseThrow())
                .max()
                .orElseThrow();
    }

    private List<T> terms(List<T> x, int column) {
        Field<T> field = band.field();
        List<T> terms = new ArrayList<>();
        T product = field.one();
        for (int k = 0; k <= band.degree(); k++) {
            terms.add(field.multiply(band.get(k, column), product));
            product = field.multiply(product, Lists.cyclic(x, column + k));
        }
        return terms;
    }

    /** Returns (L + μU)ᵀ, where U holds the band's entries that wrap round and L the others. Its kernel holds y. */
    public Matrix<T> pencil(T mu) {
        return band.weightedTranspose(
                (k, c) -> c + k < band.size() ? band.field().one() : mu);
    }

    /** Returns the x of an eigenpair, or nothing if y has a zero. */
    public Optional<List<T>> solution(T mu, List<T> y) {
        Field<T> field = band.field();
        if (y.stream().anyMatch(field::isZero)) {
            return Optional.empty();
        }
        return Optional.of(Lists.tabulate(
                y.size(), i -> field.divide(i + 1 < y.size() ? y.get(i + 1) : field.multiply(mu, y.get(0)), y.get(i))));
    }

    /**
     * Returns Newton's next iterate. It solves for the relative changes of x, whose Jacobian holds the tail sums of
     * the equations' terms.
     *
     * @throws SingularException if that Jacobian is singular
     */
    public List<T> newtonStep(List<T> x) {
        Field<T> field = band.field();
        int n = band.size();
        List<List<T>> terms = Lists.tabulate(n, c -> terms(x, c));
        Matrix<T> jacobian = Matrix.of(
                field,
                n,
                n,
                (c, i) -> field.sum(
                        terms.get(c).stream().skip(Math.floorMod(i - c, n) + 1L).toList()));
        Matrix<T> change = Elimination.solve(jacobian, Matrix.ofColumn(field, residual(x)))
                .orElseThrow(() -> new SingularException("the Jacobian of the system is singular"));
        return Lists.tabulate(n, i -> field.multiply(x.get(i), field.subtract(field.one(), change.get(i, 0))));
    }

    /**
     * Returns one solution for each eigenvalue that has one, polished by Newton's method to within three digits of the
     * precision. A generic band of degree j has j. This costs O(jn³), and suits small n.
     *
     * @throws UndecidedException if the first or the last diagonal has a zero
     */
    public List<List<T>> solutions(ComplexField<T> field) {
        return Eigenpair.all(field, this::pencil, band.degree(), field.power(meanModulus(field), band.size())).stream()
                .flatMap(pair -> solution(pair.value(), pair.vector()).stream())
                .flatMap(x -> Newton.solve(x, this::newtonStep, this::log10Residual, field.digits()).stream())
                .toList();
    }

    /** Returns the geometric mean of |xᵢ| over all solutions, from the outer coefficients of det(L + μU). */
    T meanModulus(ComplexField<T> field) {
        if (!band.hasInvertibleEdges()) {
            throw new UndecidedException(
                    "the matrix is not generic: diagonal 0 or " + band.degree() + " of its band has a zero");
        }
        int j = band.degree();
        T ratio = field.product(Lists.tabulate(band.size(), c -> field.divide(band.get(0, c), band.get(j, c))));
        return field.root(field.abs(ratio), band.size() * j);
    }
}
