package io.github.circdiag.io;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.classic.DoubleFourier;
import io.github.circdiag.classic.Fourier;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.Factor;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;

/** The phases θ of a unitary factor, whose eigenvalues are e^(iθ): radians from −π to π, as precise as the factor. */
final class Phases {
    private Phases() {}

    static double[] inDoubles(Factor factor) {
        double[] parts = factor.values().toInterleaved();
        if (factor.type() == Factor.Type.CIRCULANT) {
            new DoubleFourier(parts.length / 2).forward(parts);
        }
        return IntStream.range(0, parts.length / 2)
                .mapToDouble(k -> Math.atan2(parts[2 * k + 1], parts[2 * k]))
                .toArray();
    }

    static List<BigDecimal> of(Factor factor) {
        ComplexVector vector = factor.values();
        if (vector.isDoublePrecision()) {
            return Arrays.stream(inDoubles(factor))
                    .mapToObj(BigDecimal::valueOf)
                    .toList();
        }
        ApfloatField field = new ApfloatField(IntStream.range(0, vector.size())
                .mapToObj(vector::get)
                .mapToInt(value -> Math.max(value.re().precision(), value.im().precision()))
                .reduce(DoubleField.DOUBLE.digits(), Math::max));
        List<Apcomplex> values = field.of(vector);
        return Lists.map(
                factor.type() == Factor.Type.CIRCULANT ? new Fourier<>(field, vector.size()).forward(values) : values,
                z -> field.isZero(z)
                        ? BigDecimal.ZERO
                        : field.toComplex(ApcomplexMath.arg(z)).re());
    }
}
