package io.github.circdiag.arithmetic;

import static io.github.circdiag.arithmetic.GaussianField.QI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.circdiag.testing.Generators;
import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Each field against an independent one. */
class FieldProperties {
    @Property
    void gaussianRationalsFormAField(
            @ForAll("scalars") GaussianRational a,
            @ForAll("scalars") GaussianRational b,
            @ForAll("nonzero") GaussianRational c) {
        assertThat(QI.multiply(QI.add(a, b), c)).isEqualTo(QI.add(QI.multiply(c, a), QI.multiply(c, b)));
        assertThat(QI.multiply(QI.divide(a, c), c)).isEqualTo(a);
        assertThat(QI.add(QI.subtract(a, b), b)).isEqualTo(a);
        assertThat(QI.multiply(c, QI.conjugate(c)).im()).isZero();
        assertThat(GaussianRational.of(a.toComplex())).isEqualTo(a);
    }

    @Property
    void residuesMatchBigIntegers(@ForAll("primes") int p, @ForAll long a, @ForAll long b) {
        PrimeField field = new PrimeField(p);
        BigInteger x = BigInteger.valueOf(a);
        BigInteger y = BigInteger.valueOf(b);
        BigInteger modulus = BigInteger.valueOf(p);
        assertThat(field.subtract(field.of(a), field.of(b)))
                .isEqualTo(x.subtract(y).mod(modulus).longValue());
        assertThat(field.equal(field.of(a), field.of(b)))
                .isEqualTo(x.mod(modulus).equals(y.mod(modulus)));
        if (b % p != 0) {
            assertThat(field.divide(field.of(a), field.of(b)))
                    .isEqualTo(x.multiply(y.modInverse(modulus)).mod(modulus).longValue());
        }
    }

    @Property
    void floatingPointMatchesExactArithmetic(
            @ForAll("fields") ComplexField<?> field,
            @ForAll("scalars") GaussianRational a,
            @ForAll("nonzero") GaussianRational b) {
        assertMatchesExact(field, a, b);
    }

    private static <T> void assertMatchesExact(ComplexField<T> field, GaussianRational a, GaussianRational b) {
        T x = field.of(a);
        T y = field.of(b);
        assertClose(field, field.add(x, y), QI.add(a, b));
        assertClose(field, field.subtract(x, y), QI.subtract(a, b));
        assertClose(field, field.multiply(x, field.conjugate(y)), QI.multiply(a, QI.conjugate(b)));
        assertClose(field, field.divide(field.negate(x), y), QI.divide(QI.negate(a), b));
        assertClose(field, field.power(field.abs(x), 2), QI.multiply(a, QI.conjugate(a)));
        assertThat(field.log10Abs(y)).isCloseTo(QI.log10Abs(b), within(1e-12));
    }

    @Property
    void rootsArePrincipal(
            @ForAll("fields") ComplexField<?> field,
            @ForAll("nonzero") GaussianRational a,
            @ForAll @IntRange(min = 1, max = 9) int n) {
        assertPrincipalRoot(field, a, n);
    }

    private static <T> void assertPrincipalRoot(ComplexField<T> field, GaussianRational a, int n) {
        T root = field.root(field.of(a), n);
        assertClose(field, field.power(root, n), a);
        assertThat(DoubleField.DOUBLE.of(field.toComplex(root)).angle() * n)
                .isCloseTo(Math.atan2(a.im().doubleValue(), a.re().doubleValue()), within(1e-9));
    }

    /** The exact values are below 200 in modulus, so the bound is on the absolute error. */
    private static <T> void assertClose(ComplexField<T> field, T found, GaussianRational exact) {
        assertThat(QI.log10Abs(QI.subtract(GaussianRational.of(field.toComplex(found)), exact)))
                .isLessThan(4.0 - field.digits());
    }

    @Provide
    Arbitrary<GaussianRational> scalars() {
        return Generators.scalars();
    }

    @Provide
    Arbitrary<GaussianRational> nonzero() {
        return Generators.nonzeroScalars();
    }

    @Provide
    Arbitrary<Integer> primes() {
        return Arbitraries.of(2, 3, 101, Integer.MAX_VALUE);
    }

    @Provide
    Arbitrary<ComplexField<?>> fields() {
        return Arbitraries.of(DoubleField.DOUBLE, new ApfloatField(18), new ApfloatField(37), new ApfloatField(100));
    }
}
