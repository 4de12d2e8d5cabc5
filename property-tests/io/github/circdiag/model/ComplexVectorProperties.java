package io.github.circdiag.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class ComplexVectorProperties {
    @Property(tries = 3000)
    void roundsADecimalAsTheJdkDoes(
            @ForAll long digits,
            @ForAll @IntRange(max = 63) int shift,
            @ForAll @IntRange(min = -330, max = 345) int scale) {
        assertThat(NearestDouble.of(digits >>> shift, scale))
                .isEqualTo(Double.parseDouble(Long.toUnsignedString(digits >>> shift) + "e" + -scale));
    }

    /** An odd number of 54 bits lies exactly between two doubles. */
    @Property(tries = 500)
    void roundsATieToEven(@ForAll long bits, @ForAll @IntRange(max = 3) int scale) {
        long tie = bits >>> 11 | 1L << 53 | 1;
        assertThat(NearestDouble.of(tie * (long) Math.pow(10, scale), scale)).isEqualTo((double) tie);
    }

    @Property
    void packingLosesNothing(@ForAll("values") List<Complex> values) {
        ComplexVector vector = ComplexVector.of(values);
        assertThat(IntStream.range(0, vector.size()).mapToObj(vector::get)).containsExactlyElementsOf(values);
        assertThat(vector.isReal()).isEqualTo(values.stream().allMatch(z -> z.im().signum() == 0));
        for (int k = 0; k < values.size(); k++) {
            assertThat(vector.imaginary(k))
                    .isCloseTo(values.get(k).imaginary(MathContext.DECIMAL128).doubleValue(), within(0.0));
        }
    }

    @Provide
    Arbitrary<List<Complex>> values() {
        BigInteger bound = BigInteger.ONE.shiftLeft(65);
        Arbitrary<BigDecimal> parts = Combinators.combine(
                        Arbitraries.bigIntegers().between(bound.negate(), bound),
                        Arbitraries.of(0, 3, -5, 20_000, -16_383))
                .as((digits, scale) -> new BigDecimal(digits, scale));
        return Combinators.combine(parts, parts, Arbitraries.of(BigInteger.ONE, BigInteger.ONE, BigInteger.TEN))
                .as(Complex::new)
                .list()
                .ofMaxSize(30);
    }
}
