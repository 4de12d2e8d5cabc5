package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.ExtensionField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.search.Alphabets.Alphabet;
import io.github.circdiag.structure.sparse.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Random n × n matrices of the sorts on which tempting statements fail. Each costs O(n²), unless n is small. */
final class SpecialMatrices {
    /** Up to this size, a matrix may cost O(n³). */
    static final int SMALL = 12;

    private final Workbench bench;
    private final ExtensionField<GaussianRational> field;
    private final RandomGenerator random;
    private final int n;

    /** The real ones come first. */
    private final List<Polynomial<GaussianRational>> phases;

    SpecialMatrices(Workbench bench) {
        this.bench = bench;
        field = bench.field;
        random = bench.random;
        n = bench.n;
        phases = List.of(
                field.one(),
                field.of(-1),
                bench.number(0, 1, 1),
                bench.number(0, -1, 1),
                bench.number(3, 4, 5),
                bench.number(-5, 12, 13));
    }

    Matrix<Polynomial<GaussianRational>> square(Matrix.Entries<Polynomial<GaussianRational>> entries) {
        bench.effort.spend(10 + 3L * n * n);
        return Matrix.of(field, n, n, entries);
    }

    Matrix<Polynomial<GaussianRational>> dense(Alphabet letters) {
        return square((j, k) -> letters.get());
    }

    Matrix<Polynomial<GaussianRational>> diagonal(Alphabet letters) {
        return square((j, k) -> j == k ? letters.get() : field.zero());
    }

    /** Returns a small dense block, continued by zeros, by the identity or by copies of itself. */
    Matrix<Polynomial<GaussianRational>> corner(Alphabet letters) {
        int size = random.nextInt(1, Math.min(n, 3) + 1);
        return continued(Matrix.of(field, size, size, (j, k) -> letters.get()), random.nextInt(3));
    }

    /** Continues a block or a column by zeros (0), by ones on the diagonal (1), or by as many copies as fit (2). */
    Matrix<Polynomial<GaussianRational>> continued(Matrix<Polynomial<GaussianRational>> block, int manner) {
        int size = block.rows();
        int covered = manner == 2 ? n - n % size : size;
        return square((j, k) -> {
            int column = block.columns() == 1 && size > 1 ? j : k;
            return Math.max(j, column) < covered && j / size == column / size
                    ? block.get(j % size, k % block.columns())
                    : field.of(j == column && manner > 0 ? 1 : 0);
        });
    }

    /** Returns a sum of outer products, which may be symmetric, or Hermitian and semidefinite. */
    Matrix<Polynomial<GaussianRational>> lowRank(Alphabet letters) {
        int rank = random.nextBoolean() ? 1 : random.nextInt(1, Math.min(n, SMALL) + 1);
        Matrix<Polynomial<GaussianRational>> left = Matrix.of(field, n, rank, (j, k) -> letters.get());
        return bench.exact.times(
                left,
                switch (random.nextInt(4)) {
                    case 0 -> left.transpose();
                    case 1 -> bench.exact.conjugate(left).transpose();
                    default -> Matrix.of(field, rank, n, (j, k) -> letters.get());
                });
    }

    /** Returns a matrix with one row repeated in another. */
    Matrix<Polynomial<GaussianRational>> repeatedRow(Alphabet letters) {
        Matrix<Polynomial<GaussianRational>> a = dense(letters);
        int from = random.nextInt(n);
        int to = random.nextInt(n);
        return square((j, k) -> a.get(j == to ? from : j, k));
    }

    /** Returns a Toeplitz or a Hankel matrix whose entries are periodic, or an arithmetic or geometric progression. */
    Matrix<Polynomial<GaussianRational>> progression(Alphabet letters) {
        List<Polynomial<GaussianRational>> terms = new ArrayList<>(List.of(letters.get()));
        Polynomial<GaussianRational> step = letters.get();
        int rule = random.nextInt(n <= SMALL ? 3 : 2);
        int period = random.nextInt(1, Math.max(2, n / 2 + 1));
        for (int k = 1; k < 2 * n - 1; k++) {
            terms.add(
                    switch (rule) {
                        case 0 -> k < period ? letters.get() : terms.get(k - period);
                        case 1 -> field.add(terms.get(k - 1), step);
                        default -> field.multiply(terms.get(k - 1), step);
                    });
        }
        boolean hankel = random.nextBoolean();
        return square((j, k) -> terms.get(hankel ? j + k : n - 1 + j - k));
    }

    /** Returns the signs of Sylvester's Hadamard matrices, or the powers of i as in a Fourier matrix. */
    Matrix<Polynomial<GaussianRational>> characters() {
        boolean signs = random.nextBoolean();
        return square(
                (j, k) -> signs ? phases.get(Integer.bitCount(j & k) % 2) : field.power(phases.get(2), j * k % 4));
    }

    /** Returns the orthogonal projection onto a line, or onto its complement. */
    Matrix<Polynomial<GaussianRational>> projection(boolean real, Alphabet letters) {
        Matrix<Polynomial<GaussianRational>> identity = diagonal(field::one);
        Matrix<Polynomial<GaussianRational>> complement = reflected(identity, real, letters, 1, field.zero());
        return random.nextBoolean() ? complement : identity.minus(complement);
    }

    /** Returns a matrix with so many ones, in different rows and columns. */
    Matrix<Polynomial<GaussianRational>> rooks(int count) {
        Permutation rows = Permutation.random(n, random);
        Permutation columns = Permutation.random(n, random);
        Polynomial<GaussianRational> one = field.one();
        return square((j, k) -> rows.image(j) < count && rows.image(j) == columns.image(k) ? one : field.zero());
    }

    /** Returns a Jordan form with repeated eigenvalues, which is often nilpotent. */
    Matrix<Polynomial<GaussianRational>> jordan(Alphabet letters) {
        Polynomial<GaussianRational> eigenvalue = random.nextBoolean() ? field.zero() : letters.get();
        int breaks = random.nextInt(3);
        return square((j, k) ->
                j == k ? eigenvalue : field.of(k == j + 1 && (breaks == 0 || random.nextInt(breaks + 1) > 0) ? 1 : 0));
    }

    /** Returns a random permutation, or one of few moved points, a shift or the reversal. */
    Permutation permutation() {
        int sort = random.nextInt(8);
        if (sort > 3) {
            return Permutation.random(n, random);
        }
        if (sort == 0) {
            return random.nextBoolean()
                    ? Permutation.shift(n, random.nextInt(n))
                    : Permutation.of(Lists.tabulate(n, j -> n - 1 - j));
        }
        List<Integer> lengths = new ArrayList<>();
        for (int left = n; left > 0; left -= lengths.get(lengths.size() - 1)) {
            lengths.add(random.nextInt(1, (sort == 1 ? left : Math.min(left, sort)) + 1));
        }
        Permutation names = Permutation.random(n, random);
        return names.times(Permutation.shifts(lengths)).times(names.inverse());
    }

    /** Puts a letter in place of each 1, or leaves the 1 where that letter is zero. */
    Matrix<Polynomial<GaussianRational>> monomial(Permutation pattern, Alphabet letters) {
        return square((j, k) -> {
            Polynomial<GaussianRational> entry = pattern.image(k) == j ? letters.get() : field.zero();
            return pattern.image(k) == j && entry.isZero() ? field.one() : entry;
        });
    }

    /** Returns a monomial matrix of phases, times a few reflections. */
    Matrix<Polynomial<GaussianRational>> unitary(boolean real, Alphabet letters) {
        int sorts = real ? 2 : random.nextInt(1, phases.size() / 2 + 1) * 2;
        Matrix<Polynomial<GaussianRational>> start = monomial(
                random.nextInt(3) == 0 ? Permutation.identity(n) : permutation(),
                () -> phases.get(random.nextInt(sorts)));
        return reflected(start, real, letters, random.nextInt(3), phases.get(random.nextInt(1, sorts)));
    }

    /** Returns a dense unitary matrix, which is almost surely generic if n is small. A real one has the given determinant. */
    Matrix<Polynomial<GaussianRational>> genericUnitary(boolean real, boolean negative) {
        Alphabet letters = () -> bench.number(random.nextInt(-5, 5) * 2 + 1, random.nextInt(-9, 10), 1);
        Alphabet phase = () -> {
            Polynomial<GaussianRational> z = bench.number(random.nextInt(1, 10), random.nextInt(-9, 10), 1);
            return real ? field.one() : field.divide(z, bench.exact.conjugate(z));
        };
        int count = n <= SMALL ? n : 2;
        return reflected(
                diagonal(phase),
                real,
                letters,
                real && (count % 2 == 1) != negative ? count + 1 : count,
                phases.get(1));
    }

    /** Each reflection multiplies one direction by the phase, and keeps those orthogonal to it. */
    private Matrix<Polynomial<GaussianRational>> reflected(
            Matrix<Polynomial<GaussianRational>> start,
            boolean real,
            Alphabet letters,
            int count,
            Polynomial<GaussianRational> phase) {
        Matrix<Polynomial<GaussianRational>> result = start;
        for (int k = 0; k < count; k++) {
            Matrix<Polynomial<GaussianRational>> v =
                    Matrix.of(field, n, 1, (j, column) -> real ? bench.madeReal(letters.get()) : letters.get());
            Matrix<Polynomial<GaussianRational>> adjoint =
                    bench.exact.conjugate(v).transpose();
            Polynomial<GaussianRational> norm = adjoint.times(v).get(0, 0);
            if (!norm.isZero()) {
                result = result.plus(v.scaled(field.divide(field.subtract(phase, field.one()), norm))
                        .times(adjoint.times(result)));
            }
        }
        return result;
    }

    /** Returns TAT⁻¹ for a unimodular T that the seed fixes, so that matrices of one seed keep their relations. */
    Matrix<Polynomial<GaussianRational>> similar(Matrix<Polynomial<GaussianRational>> a, long seed) {
        RandomGenerator steps = new SplittableRandom(seed);
        List<Polynomial<GaussianRational>> entries = new ArrayList<>(a.entries());
        for (int count = n == 1 ? 0 : steps.nextInt(1, 2 * n); count > 0; count--) {
            int to = steps.nextInt(n);
            int from = (to + steps.nextInt(1, n)) % n;
            Polynomial<GaussianRational> factor = phases.get(steps.nextInt(steps.nextInt(4) == 0 ? 4 : 2));
            for (int k = 0; k < n; k++) {
                entries.set(
                        to * n + k,
                        field.add(entries.get(to * n + k), field.multiply(factor, entries.get(from * n + k))));
            }
            for (int j = 0; j < n; j++) {
                entries.set(
                        j * n + from,
                        field.subtract(entries.get(j * n + from), field.multiply(factor, entries.get(j * n + to))));
            }
        }
        return square((j, k) -> entries.get(j * n + k));
    }
}
