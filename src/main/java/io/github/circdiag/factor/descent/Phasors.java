package io.github.circdiag.factor.descent;

/** e^(iθ) from a table and a short series: several times as fast as a sine and a cosine, and the same on every machine. */
final class Phasors {
    private static final int STEPS = 512;
    private static final double STEP = 2 * Math.PI / STEPS;

    /** What the double {@link #STEP} lacks of 2π/512. */
    private static final double STEP_ERROR = 2.4492935982947064e-16 / STEPS;

    private static final double[] TABLE = new double[2 * STEPS];

    static {
        for (int k = -STEPS / 2; k < STEPS / 2; k++) {
            TABLE[2 * (k & (STEPS - 1))] = StrictMath.cos(k * STEP);
            TABLE[2 * (k & (STEPS - 1)) + 1] = StrictMath.sin(k * STEP);
        }
    }

    private Phasors() {}

    /** Writes modulus·e^(i·angle), to a few units of rounding, as entry j of an array of real and imaginary parts. */
    static void set(double[] parts, int j, double modulus, double angle) {
        double steps = Math.rint(angle * (1 / STEP));
        double x = Math.fma(-steps, STEP, angle) - steps * STEP_ERROR;
        double square = x * x;
        double cosine = modulus * (1 - square * (0.5 - square * (1.0 / 24)));
        double sine = modulus * x * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
        int at = 2 * ((int) steps & (STEPS - 1));
        parts[2 * j] = TABLE[at] * cosine - TABLE[at + 1] * sine;
        parts[2 * j + 1] = TABLE[at] * sine + TABLE[at + 1] * cosine;
    }
}
