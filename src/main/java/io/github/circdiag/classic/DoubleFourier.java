package io.github.circdiag.classic;

import java.util.function.Consumer;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * {@link Fourier} in double precision, by JTransforms. It works in place on n complex numbers, with real and imaginary
 * parts in turn. Several threads may share a plan.
 */
public final class DoubleFourier {
    /** JTransforms turns to Bluestein's method if this much is left of n without its factors 2, 3 and 5. */
    private static final int AWKWARD_PART = 211;

    /** From this length on, memory counts for more than speed. */
    private static final int LONG = 1 << 20;

    private final int size;
    private final Consumer<double[]> forward;
    private final Consumer<double[]> inverse;

    public DoubleFourier(int size) {
        this(size, size > LONG && CommonUtils.getReminder(size, new int[] {2, 3, 5}) >= AWKWARD_PART);
    }

    DoubleFourier(int size, boolean lean) {
        if (size < 1) {
            throw new IllegalArgumentException("the length must be positive, but is " + size);
        }
        this.size = size;
        if (lean) {
            LeanBluestein plan = new LeanBluestein(size);
            forward = parts -> plan.transform(parts, -1, 1);
            inverse = parts -> plan.transform(parts, 1, 1.0 / size);
        } else {
            DoubleFFT_1D plan = SerialFft.call(size, () -> new DoubleFFT_1D(size));
            forward = parts -> SerialFft.run(size, () -> plan.complexForward(parts));
            inverse = parts -> SerialFft.run(size, () -> plan.complexInverse(parts, true));
        }
    }

    /** Replaces x by Φx. */
    public void forward(double[] parts) {
        forward.accept(checked(parts));
    }

    /** Replaces y by Φ⁻¹y, which includes the factor 1/n. */
    public void inverse(double[] parts) {
        inverse.accept(checked(parts));
    }

    private double[] checked(double[] parts) {
        if (parts.length != 2 * size) {
            throw new IllegalArgumentException(
                    "a transform of length " + size + " needs " + 2 * size + " doubles, but got " + parts.length);
        }
        return parts;
    }
}
