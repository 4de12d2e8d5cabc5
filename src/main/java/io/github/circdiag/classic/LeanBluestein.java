package io.github.circdiag.classic;

import java.util.Arrays;

/**
 * {@link Bluestein} in double precision, in a third of the memory that JTransforms takes. The convolution of length
 * 2M, where M is the power of two from n up, is the mean of a cyclic and a negacyclic one of length M. These are done
 * one after the other in the same two buffers, and the chirp is never stored.
 */
final class LeanBluestein {
    private final int size;
    private final int half;
    private final DoubleFourier fft;
    private final Rotations chirp;
    private final Rotations twist;

    /** Prepares a transform whose length is not a power of two. */
    LeanBluestein(int size) {
        this.size = size;
        this.half = Integer.highestOneBit(size) << 1;
        this.fft = new DoubleFourier(half);
        this.chirp = new Rotations(2 * size);
        this.twist = new Rotations(2 * half);
    }

    /** Replaces each xⱼ by scale·Σₖ xₖ·e^(sign·2πijk/n). */
    void transform(double[] x, int sign, double scale) {
        applyChirp(x, sign);
        double[] work = Arrays.copyOf(x, 2 * half);
        double[] filter = new double[2 * half];
        fold(filter, -sign, 1);
        convolve(work, filter);
        for (int k = 0; k < x.length; k++) {
            double cyclic = work[k];
            work[k] = x[k];
            x[k] = cyclic;
        }
        Arrays.fill(work, x.length, work.length, 0);
        fold(filter, -sign, -1);
        applyTwist(filter, 1);
        applyTwist(work, 1);
        convolve(work, filter);
        applyTwist(work, -1);
        Arrays.setAll(x, k -> (x[k] + work[k]) / 2 * scale);
        applyChirp(x, sign);
    }

    /** Sets entry k to h(k) + wrap·h(k − M), where h is the chirp at lags below n and zero beyond. */
    private void fold(double[] filter, int sign, int wrap) {
        Arrays.setAll(filter, k -> k % 2 == 0 && k < 2 * size ? 1 : 0);
        applyChirp(filter, sign);
        for (int k = 1; k <= half / 2; k++) {
            for (int part = 0; part < 2; part++) {
                double near = filter[2 * k + part];
                double far = filter[2 * (half - k) + part];
                filter[2 * k + part] = near + wrap * far;
                filter[2 * (half - k) + part] = far + wrap * near;
            }
        }
    }

    private void convolve(double[] work, double[] filter) {
        fft.forward(work);
        fft.forward(filter);
        for (int k = 0; k < half; k++) {
            Rotations.multiply(work, k, filter, k);
        }
        fft.inverse(work);
    }

    private void applyChirp(double[] parts, long sign) {
        for (int k = 0; k < size; k++) {
            chirp.rotate(parts, k, sign * k * k);
        }
    }

    private void applyTwist(double[] parts, long sign) {
        for (int k = 0; k < half; k++) {
            twist.rotate(parts, k, sign * k);
        }
    }
}
