package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.Factor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;

/**
 * Multiplies factors out in decimal fixed point. That suits a balanced chain, whose numbers are all of about one size.
 * Sums of products are then exact, and many times faster than in apfloat.
 */
final class FixedPoint {
    private final ApfloatField field;
    private final BigInteger unit;

    /** Keeps as many places after the point as the field has digits. */
    FixedPoint(ApfloatField field) {
        this.field = field;
        this.unit = BigInteger.TEN.pow(field.digits());
    }

    /** Returns the block that counts of a chain's product, given each one's diagonal or first column. */
    Matrix<Apcomplex> product(LogSpectrumProduct chain, List<List<Apcomplex>> values) {
        int n = chain.n();
        List<BigInteger[]> factors = Lists.map(values, this::encode);
        Matrix<Apcomplex> identity = Matrix.identity(field, n);
        return Matrix.ofRows(
                field,
                IntStream.range(0, chain.rows())
                        .parallel()
                        .mapToObj(i -> {
                            BigInteger[] row = encode(identity.row(i));
                            for (int k = 0; k < chain.count(); k++) {
                                row = times(row, factors.get(k), chain.type(k));
                            }
                            return decode(row).subList(0, chain.columns());
                        })
                        .toList());
    }

    private BigInteger[] times(BigInteger[] row, BigInteger[] factor, Factor.Type type) {
        int terms = type == Factor.Type.CIRCULANT ? row.length / 2 : 1;
        BigInteger[] result = new BigInteger[row.length];
        for (int j = 0; j < row.length; j += 2) {
            BigInteger re = BigInteger.ZERO;
            BigInteger im = BigInteger.ZERO;
            for (int shift = 0; shift < 2 * terms; shift += 2) {
                int left = (j + shift) % row.length;
                int right = type == Factor.Type.CIRCULANT ? shift : j;
                re = re.add(row[left].multiply(factor[right])).subtract(row[left + 1].multiply(factor[right + 1]));
                im = im.add(row[left].multiply(factor[right + 1])).add(row[left + 1].multiply(factor[right]));
            }
            result[j] = re.divide(unit);
            result[j + 1] = im.divide(unit);
        }
        return result;
    }

    private BigInteger[] encode(List<Apcomplex> values) {
        return values.stream()
                .map(field::toComplex)
                .flatMap(value -> Stream.of(value.re(), value.im()))
                .map(part -> part.scaleByPowerOfTen(field.digits()).toBigInteger())
                .toArray(BigInteger[]::new);
    }

    private List<Apcomplex> decode(BigInteger[] parts) {
        return Lists.tabulate(
                parts.length / 2,
                j -> field.of(Complex.of(
                        new BigDecimal(parts[2 * j], field.digits()),
                        new BigDecimal(parts[2 * j + 1], field.digits()))));
    }
}
