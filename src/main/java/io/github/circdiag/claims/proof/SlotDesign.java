package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The matrices G_0, …, G_n of proofs/every-matrix.md, which are near the identity for small t. Indices start at 0.
 *
 * @param b nonzero numbers, with n + 1 rows and columns
 * @param t the parameter
 */
record SlotDesign<T>(Matrix<T> b, T t) {
    /** Returns G_q: the slot for an even q, and at the two ends the factors for the three middle diagonals. */
    Matrix<T> stage(int q) {
        Field<T> f = b.field();
        Matrix<T> g = q % 2 == 0 ? slot(q) : Matrix.identity(f, n());
        Matrix<T> level = twisted(i -> f.one(), d -> f.negate(t(3)));
        if (q == 0) {
            Matrix<T> main = Matrix.diagonal(
                    f, Lists.tabulate(n(), i -> f.add(f.one(), f.multiply(t(3), f.add(b.get(i, i), f.one())))));
            Matrix<T> below = twisted(i -> product(0, i, l -> b.get(l + 1, l)), d -> d == 1 ? t(3) : f.zero());
            return main.times(below).times(level).times(g);
        }
        if (q == n()) {
            Matrix<T> above = twisted(
                    i -> f.inverse(product(0, i, l -> b.get(l, l + 1))), d -> d == n() - 1 && d > 0 ? t(3) : f.zero());
            return g.times(above).times(level);
        }
        return g;
    }

    /** Whether entry (i, j) of G_q reaches the product, at first order. */
    static boolean sees(int q, int i, int j) {
        return i > j ? q <= j : i == j || j <= q;
    }

    int n() {
        return b.rows() - 1;
    }

    private Matrix<T> slot(int q) {
        Field<T> f = b.field();
        return twisted(i -> f.multiply(ratio(q, i), t(Math.abs(i - q) <= 1 ? 2 : 0)), d -> {
            int r = (d + q) % n();
            return Math.abs(r - q) <= 1 ? f.zero() : f.multiply(t(5), f.divide(b.get(r, q), ratio(q, r)));
        });
    }

    private T ratio(int q, int i) {
        Field<T> f = b.field();
        return f.multiply(
                product(q + 2, i, l -> f.divide(b.get(l + 1, q + 1), b.get(l, q))),
                product(i, q - 2, l -> f.divide(b.get(l, q - 1), b.get(l + 1, q))));
    }

    /** Returns diag(p) (I + circ(c)) diag(p)⁻¹. */
    private Matrix<T> twisted(IntFunction<T> p, IntFunction<T> c) {
        Field<T> f = b.field();
        return Matrix.diagonal(f, Lists.tabulate(n(), p))
                .times(Matrix.identity(f, n()).plus(Matrix.circulant(f, Lists.tabulate(n(), c))))
                .times(Matrix.diagonal(f, Lists.tabulate(n(), i -> f.inverse(p.apply(i)))));
    }

    private T product(int from, int until, IntFunction<T> factor) {
        return b.field().product(IntStream.range(from, until).mapToObj(factor).toList());
    }

    private T t(int power) {
        return b.field().power(t, power);
    }
}
