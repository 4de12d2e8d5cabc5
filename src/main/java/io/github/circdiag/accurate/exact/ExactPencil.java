package io.github.circdiag.accurate.exact;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The determinant of M(μ) = M₀ + μM₁ and a vector adj M(μ)·v, as exact polynomials, for square matrices of Gaussian
 * integers. They are interpolated modulo enough primes to cover Hadamard's bound, so nothing is left to chance.
 */
public final class ExactPencil {
    /** The entries of v have at most this many bits. */
    private static final int PROBE_BITS = 20;

    /** Any nodes will do, but structured matrices tend to be singular at small ones. */
    private static final long FIRST_NODE = 1_000_003;

    private final Matrix<GaussianRational> constant;
    private final Matrix<GaussianRational> slope;
    private final int n;
    private final int degree;
    private final boolean real;
    private final double bits;
    private final long[] probe;

    /**
     * The polynomials. At a root of the determinant the vector lies in the kernel of M. It is zero there if that
     * kernel has two dimensions or more, and otherwise only for an unlucky v.
     */
    public record Expansion(Polynomial<GaussianRational> determinant, List<Polynomial<GaussianRational>> vector) {}

    public ExactPencil(Matrix<GaussianRational> constant, Matrix<GaussianRational> slope) {
        this.constant = constant;
        this.slope = slope;
        n = constant.requireSquare();
        degree = (int) IntStream.range(0, n)
                .filter(i -> !slope.row(i).stream().allMatch(QI::isZero))
                .count();
        real = Stream.concat(constant.entries().stream(), slope.entries().stream())
                .allMatch(entry -> entry.im().signum() == 0);
        // A coefficient is at most the largest value on |μ| = 1. Expanding along v adds the sum of its entries.
        bits = IntStream.range(0, n).mapToDouble(this::rowBits).sum() + PROBE_BITS + Integer.SIZE;
        probe = new SplittableRandom(Seeds.DEFAULT)
                .longs(n, 1, 1L << PROBE_BITS)
                .toArray();
    }

    /** Returns the pencil with M₁ = 0, whose determinant is that of the matrix. */
    public static ExactPencil of(Matrix<GaussianRational> matrix) {
        GaussianRational zero = QI.zero();
        return new ExactPencil(matrix, matrix.map(QI, entry -> zero));
    }

    /** Bounds log₂ of the row's Euclidean norm for |μ| = 1, and is not negative. */
    private double rowBits(int i) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j < n; j++) {
            sum = sum.add(size(constant.get(i, j)).add(size(slope.get(i, j))).pow(2));
        }
        return sum.bitLength() / 2.0;
    }

    private static BigInteger size(GaussianRational entry) {
        return entry.re().abs().add(entry.im().abs());
    }

    /** Estimates the operations on words that {@link #expand} takes, for a cyclic band of this many diagonals. */
    public double work(int diagonals) {
        double primes = bits / SplitPrime.BITS;
        double elimination = (double) n * n * (8 + Math.min(n / 3.0, diagonals));
        return (real ? 1 : 2) * primes * (degree + 1) * (elimination + 4 * (n + 1) * primes);
    }

    /** Returns nothing if the determinant is zero for every μ. */
    public Optional<Expansion> expand() {
        return expand(Progress.NONE);
    }

    /** The same, counting the primes as it goes. */
    public Optional<Expansion> expand(Progress progress) {
        long primes = (long) Math.ceil(bits / SplitPrime.BITS);
        long done = 0;
        int length = degree + 1;
        RemainderLift lift = new RemainderLift((n + 1) * length);
        double dividingBits = 0;
        for (SplitPrime prime = SplitPrime.first(); !lift.covers(bits); prime = prime.next()) {
            Optional<long[]> image = image(prime);
            Optional<long[]> conjugate = real || image.isEmpty() ? image : image(prime.conjugate());
            if (image.isPresent() && conjugate.isPresent()) {
                lift.add(prime, image.get(), conjugate.get());
                progress.update("determinant", Math.min(++done, primes), primes);
            } else {
                // The prime divides the squared modulus of every coefficient.
                dividingBits += SplitPrime.BITS;
                if (dividingBits > 2 * bits) {
                    return Optional.empty();
                }
            }
        }
        List<GaussianRational> values = lift.values();
        List<Polynomial<GaussianRational>> all = Lists.tabulate(
                n + 1, i -> new Polynomial<>(QI, Lists.tabulate(length, k -> values.get(k * (n + 1) + i))));
        return Optional.of(new Expansion(all.get(n), all.subList(0, n)));
    }

    /** Returns the coefficients, power by power, or nothing if the determinant vanishes modulo the prime. */
    private Optional<long[]> image(SplitPrime prime) {
        long[] first = constant.entries().stream().mapToLong(prime::of).toArray();
        long[] second = slope.entries().stream().mapToLong(prime::of).toArray();
        long[] nodes = new long[degree + 1];
        long[][] values = new long[degree + 1][];
        long[][] rows = new long[n][n + 1];
        int found = 0;
        for (int tried = 0; found <= degree; tried++) {
            if (tried - found > degree) {
                return Optional.empty();
            }
            long node = FIRST_NODE + tried;
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    int k = i * n + j;
                    rows[i][j] = second[k] == 0 ? first[k] : (first[k] + node * second[k]) % prime.p();
                }
                rows[i][n] = probe[i];
            }
            nodes[found] = node;
            values[found] = cramer(prime, rows);
            found += values[found][n] == 0 ? 0 : 1;
        }
        return Optional.of(interpolate(prime, nodes, values));
    }

    /** Destroys [M | v], and returns det M·M⁻¹v and then det M, or zeros if M is singular. */
    private long[] cramer(SplitPrime prime, long[][] rows) {
        int p = prime.p();
        long[] result = new long[n + 1];
        long[] inverses = new long[n];
        long determinant = 1;
        for (int k = 0; k < n; k++) {
            int best = k;
            while (best < n && rows[best][k] == 0) {
                best++;
            }
            if (best == n) {
                return result;
            }
            long[] pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            determinant = determinant * (best == k ? pivot[k] : p - pivot[k]) % p;
            inverses[k] = prime.inverse(pivot[k]);
            for (int i = k + 1; i < n; i++) {
                if (rows[i][k] != 0) {
                    prime.subtractMultiple(rows[i], rows[i][k] * inverses[k] % p, pivot, k + 1);
                }
            }
        }
        for (int k = n - 1; k >= 0; k--) {
            long sum = determinant * rows[k][n] % p;
            for (int j = k + 1; j < n; j++) {
                sum = rows[k][j] == 0 ? sum : (sum + (p - rows[k][j]) * result[j]) % p;
            }
            result[k] = sum * inverses[k] % p;
        }
        result[n] = determinant;
        return result;
    }

    /** Takes divided differences in place, and then multiplies Newton's form out. */
    private long[] interpolate(SplitPrime prime, long[] nodes, long[][] values) {
        long[] inverses = new long[(int) (nodes[degree] - nodes[0]) + 1];
        Arrays.setAll(inverses, gap -> gap == 0 ? 0 : prime.inverse(gap));
        for (int order = 1; order <= degree; order++) {
            for (int k = degree; k >= order; k--) {
                long scale = inverses[(int) (nodes[k] - nodes[k - order])];
                for (int i = 0; i <= n; i++) {
                    values[k][i] = (values[k][i] - values[k - 1][i] + prime.p()) * scale % prime.p();
                }
            }
        }
        for (int order = degree - 1; order >= 0; order--) {
            for (int k = order; k < degree; k++) {
                prime.subtractMultiple(values[k], nodes[order], values[k + 1], 0);
            }
        }
        return Arrays.stream(values).flatMapToLong(Arrays::stream).toArray();
    }
}
