package io.github.circdiag.factor.phase;

import io.github.circdiag.arithmetic.ApfloatField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.arithmetic.RealArrays;
import io.github.circdiag.factor.descent.ApfloatArrays;
import io.github.circdiag.factor.descent.ComplexArrays;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apfloat.ApcomplexMath;

/** A matrix A of any range as a scale times B, where B is in doubles and has the norm of a unitary matrix or isometry. */
final class Normalized {
    /** Entries with logarithms in this range have squares that doubles can add. */
    private static final int SAFE_LOG = 140;

    private static final int PROBES = 4;

    final int rows;
    final int columns;

    /** B, row after row and with real and imaginary parts in turn. It is zero if A is. */
    final double[] parts;

    /** A over B. */
    final BigDecimal scale;

    Normalized(ComplexMatrix matrix) {
        rows = matrix.rows();
        columns = matrix.columns();
        double log = Log10.largest(matrix.entries());
        int shift = Double.isFinite(log) && Math.abs(log) > SAFE_LOG ? (int) log : 0;
        double[] raw = shift == 0 ? matrix.entries().toInterleaved() : shifted(matrix.entries(), shift);
        // A stream's sum is compensated, so that the scale is good to the last bit.
        double size = Math.sqrt(Arrays.stream(raw).map(part -> part * part).sum() / rank());
        parts = size == 0 ? raw : RealArrays.times(1 / size, raw);
        scale = BigDecimal.valueOf(size).scaleByPowerOfTen(shift);
    }

    private static double[] shifted(ComplexVector entries, int shift) {
        ApfloatField field = new ApfloatField(20);
        return ApfloatArrays.of(Lists.map(field.of(entries), entry -> ApcomplexMath.scale(entry, -shift)));
    }

    /** Returns the shorter side. */
    int rank() {
        return Math.min(rows, columns);
    }

    /** Estimates ‖B*B − I‖ / ‖I‖, or that of BB* if B is wide, from a few random vectors. */
    double defect() {
        double[] adjoint = ComplexArrays.adjoint(parts, rows);
        double[] tall = rows >= columns ? parts : adjoint;
        double[] wide = rows >= columns ? adjoint : parts;
        SplittableRandom random = new SplittableRandom(rows);
        double worst = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            double[] x = random.doubles(2L * rank(), -1, 1).toArray();
            double[] back = ComplexArrays.times(wide, ComplexArrays.times(tall, x));
            worst = Math.max(worst, RealArrays.norm(RealArrays.plus(back, -1, x)) / RealArrays.norm(x));
        }
        return worst;
    }
}
