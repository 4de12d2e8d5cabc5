package io.github.circdiag.language.evaluation;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.arithmetic.PrimeField;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The integers modulo a random prime between 2³⁰ and 2³¹ that has the m-th roots of unity. What is not zero here is not
 * zero in characteristic 0. No constant of a claim can be chosen to be a multiple of more than a few such primes.
 */
public final class ResidueDomain extends ValueDomain<Long> {
    /** The primes lie between this and twice this. */
    public static final int SMALLEST = 1 << 30;

    private final int n;
    private final int order;
    private final PrimeField field;
    private final long root;
    private final long quarterTurn;

    /** Draws the prime. ω exists if n divides the order, and i if 4 does. */
    public ResidueDomain(int n, int order, RandomGenerator random, Effort effort) {
        super(n, effort);
        this.n = n;
        this.order = order;
        effort.spend(20_000);
        int prime;
        do {
            prime = random.nextInt(SMALLEST / order + 1, (Integer.MAX_VALUE - 1) / order) * order + 1;
        } while (!isPrime(prime));
        field = new PrimeField(prime);
        root = primitiveRoot(field, order);
        quarterTurn = field.power(root, order / 4);
    }

    /** Trial division has no random choices, so the seed alone fixes the prime. */
    private static boolean isPrime(int candidate) {
        for (int divisor = 3; divisor <= 46_341; divisor += 2) {
            if (candidate % divisor == 0) {
                return false;
            }
        }
        return candidate % 2 != 0;
    }

    private static long primitiveRoot(PrimeField field, int order) {
        for (long base = 2; ; base++) {
            long root = field.power(base, (field.prime() - 1) / order);
            if (IntStream.rangeClosed(2, order).noneMatch(d -> order % d == 0 && field.power(root, order / d) == 1)) {
                return root;
            }
        }
    }

    @Override
    public PrimeField field() {
        return field;
    }

    /** Returns the image of a matrix over ℚ(i, ω), or of its conjugate. */
    public Matrix<Long> image(Matrix<Polynomial<GaussianRational>> exact, boolean conjugated) {
        effort().spend(20 + 4L * exact.entries().size());
        long unit = conjugated ? field.prime() - quarterTurn : quarterTurn;
        return exact.map(field, number -> {
            long sum = 0;
            for (int k = 0; k <= number.degree(); k++) {
                long term = image(number.coefficient(k), unit);
                sum = k == 0 ? term : (sum + term * omega(conjugated ? -k : k)) % field.prime();
            }
            return sum;
        });
    }

    @Override
    Long rational(GaussianRational value) {
        return image(value, 0);
    }

    @Override
    Long imaginaryUnit() {
        return quarterTurn;
    }

    @Override
    Long omega() {
        return field.power(root, order - order / n);
    }

    @Override
    public Matrix<Long> times(Matrix<Long> a, Matrix<Long> b) {
        effort().spend(20 + (long) a.rows() * (a.columns() + 20) * (b.columns() + 4) / 6);
        return ResidueRows.product(field, a, b);
    }

    @Override
    public Optional<Matrix<Long>> inverse(Matrix<Long> square) {
        spendOnRows(square, 2);
        return ResidueRows.inverse(field, square);
    }

    @Override
    Long determinant(Matrix<Long> square) {
        spendOnRows(square, 1);
        return ResidueRows.determinant(field, square);
    }

    @Override
    OptionalInt rank(Matrix<Long> matrix) {
        spendOnRows(matrix, 1);
        return OptionalInt.of(ResidueRows.rank(field, matrix));
    }

    private void spendOnRows(Matrix<Long> a, int passes) {
        effort().spend(a.rows() * (30 + (long) passes * (a.rows() + 20) * a.columns() / 8));
    }

    private long image(GaussianRational value, long unit) {
        long numerator = (residue(value.re()) + unit * residue(value.im())) % field.prime();
        if (MeteredGaussians.isWhole(value)) {
            return numerator;
        }
        long denominator = residue(value.denominator());
        if (denominator == 0) {
            throw new UndefinedValue();
        }
        effort().spend(10);
        return numerator * ResidueRows.reciprocal(denominator, field.prime()) % field.prime();
    }

    private long residue(BigInteger value) {
        return value.bitLength() < Integer.SIZE
                ? Math.floorMod(value.intValue(), field.prime())
                : value.mod(BigInteger.valueOf(field.prime())).longValue();
    }
}
