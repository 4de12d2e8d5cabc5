package io.github.circdiag.arithmetic;

import io.github.circdiag.model.UndecidedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The one-sided Jacobi method: rotates pairs of columns of A·V until all are orthogonal, when A·V = U·Σ. */
final class JacobiSweeps<T> {
    /** Convergence is quadratic, so this is enough for any precision in use. */
    private static final int MAX_SWEEPS = 60;

    private final ComplexField<T> field;
    private final int n;

    /** A is divided by its largest modulus, so that squares stay in range. */
    private final T scale;

    /** log₁₀ of the relative size of a rounding error. */
    private final double noise;

    private final List<List<T>> columns;
    private final List<List<T>> right;

    JacobiSweeps(ComplexField<T> field, Matrix<T> square) {
        this.field = field;
        n = square.requireSquare();
        scale = square.isZero()
                ? field.one()
                : field.abs(Collections.max(square.entries(), Comparator.comparingDouble(field::log10Abs)));
        noise = Math.log10(100.0 * n) - field.digits();
        columns = new ArrayList<>(Lists.tabulate(n, j -> divide(square.column(j), scale)));
        right = new ArrayList<>(Lists.tabulate(n, Matrix.identity(field, n)::column));
    }

    Svd<T> decompose() {
        for (int sweeps = 0; sweep(); sweeps++) {
            if (sweeps == MAX_SWEEPS) {
                throw new UndecidedException("the singular values did not settle in " + MAX_SWEEPS + " sweeps");
            }
        }
        List<T> norms = Lists.map(columns, this::norm);
        List<Integer> order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -field.log10Abs(norms.get(j))))
                .toList();
        List<List<T>> left = new ArrayList<>();
        List<T> values = new ArrayList<>();
        for (int j : order) {
            boolean negligible = field.log10Abs(norms.get(j)) < noise;
            left.add(negligible ? unitVectorOrthogonalTo(left) : divide(columns.get(j), norms.get(j)));
            values.add(negligible ? field.zero() : field.multiply(scale, norms.get(j)));
        }
        return new Svd<>(
                Matrix.ofRows(field, left).transpose(),
                List.copyOf(values),
                Matrix.ofRows(field, Lists.map(order, right::get)).transpose());
    }

    /** Returns whether any pair was rotated. */
    private boolean sweep() {
        boolean rotated = false;
        for (int q = 1; q < n; q++) {
            for (int p = 0; p < q; p++) {
                rotated |= orthogonalise(p, q);
            }
        }
        return rotated;
    }

    private boolean orthogonalise(int p, int q) {
        T alpha = inner(columns.get(p), columns.get(p));
        T beta = inner(columns.get(q), columns.get(q));
        T gamma = inner(columns.get(p), columns.get(q));
        double sizeP = field.log10Abs(alpha) / 2;
        double sizeQ = field.log10Abs(beta) / 2;
        if (Math.min(sizeP, sizeQ) < noise || field.log10Abs(gamma) < noise + sizeP + sizeQ) {
            return false;
        }
        // The tangent is the smaller root of t² + 2ζt = 1, with ζ = (β − α) / 2|γ|.
        T modulus = field.abs(gamma);
        T zeta = field.divide(field.subtract(beta, alpha), field.add(modulus, modulus));
        T root = hypotenuse(zeta);
        T tangent = field.inverse(Collections.max(
                List.of(field.add(zeta, root), field.subtract(zeta, root)),
                Comparator.comparingDouble(field::log10Abs)));
        T cosine = field.inverse(hypotenuse(tangent));
        T sine = field.product(List.of(cosine, tangent, field.divide(gamma, modulus)));
        for (List<List<T>> matrix : List.of(columns, right)) {
            List<T> first = matrix.get(p);
            matrix.set(p, combine(cosine, first, field.negate(field.conjugate(sine)), matrix.get(q)));
            matrix.set(q, combine(sine, first, cosine, matrix.get(q)));
        }
        return true;
    }

    /** Projects each axis off the given orthonormal vectors, and takes the longest remainder. */
    private List<T> unitVectorOrthogonalTo(List<List<T>> basis) {
        Matrix<T> axes = Matrix.identity(field, n);
        List<List<T>> remainders = Lists.tabulate(n, j -> {
            List<T> rest = axes.column(j);
            for (List<T> known : basis) {
                rest = combine(field.one(), rest, field.negate(inner(known, rest)), known);
            }
            return rest;
        });
        List<T> longest = Collections.max(remainders, Comparator.comparingDouble(x -> field.log10Abs(inner(x, x))));
        return divide(longest, norm(longest));
    }

    private T hypotenuse(T x) {
        return field.sqrt(field.add(field.one(), field.multiply(x, x)));
    }

    private T inner(List<T> x, List<T> y) {
        return field.sum(Lists.tabulate(n, i -> field.multiply(field.conjugate(x.get(i)), y.get(i))));
    }

    private T norm(List<T> x) {
        return field.sqrt(inner(x, x));
    }

    private List<T> combine(T a, List<T> x, T b, List<T> y) {
        return Lists.tabulate(n, i -> field.add(field.multiply(a, x.get(i)), field.multiply(b, y.get(i))));
    }

    private List<T> divide(List<T> x, T divisor) {
        return Lists.map(x, entry -> field.divide(entry, divisor));
    }
}
