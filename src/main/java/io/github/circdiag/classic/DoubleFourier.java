package io.github.circdiag.classic;

import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * {@link Fourier} in double precision, by JTransforms. It works in place on n complex numbers, with real and imaginary
 * parts in turn. Several threads may share a plan.
 */
public final class DoubleFourier {
    static {
        // The library's own threads are not daemons, and would keep a finished program alive for a minute.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final int size;
    private final DoubleFFT_1D plan;

    public DoubleFourier(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("the length must be positive, but is " + size);
        }
        this.size = size;
        this.plan = new DoubleFFT_1D(size);
    }

    /** Replaces x by Φx. */
    public void forward(double[] parts) {
        plan.complexForward(checked(parts));
    }

    /** Replaces y by Φ⁻¹y, which includes the factor 1/n. */
    public void inverse(double[] parts) {
        plan.complexInverse(checked(parts), true);
    }

    private double[] checked(double[] parts) {
        if (parts.length != 2 * size) {
            throw new IllegalArgumentException(
                    "a transform of length " + size + " needs " + 2 * size + " doubles, but got " + parts.length);
        }
        return parts;
    }
}
