package io.github.circdiag.conjecture;

import java.util.function.DoubleSupplier;

/** The invertible diagonal matrices P₀ = I, P₁, …, P_m of the proof, m = ⌊n/2⌋, and their inverses. */
final class Slots {
    private final int n;
    private final double[][] entries;
    private final double[][] inverses;

    /** Draws P₁ to P_m in turn from a source of reduced, nonzero values. */
    Slots(int n, DoubleSupplier coordinates) {
        this.n = n;
        this.entries = new double[n / 2 + 1][n];
        this.inverses = new double[n / 2 + 1][];
        for (int slot = 0; slot < entries.length; slot++) {
            for (int j = 0; j < n; j++) {
                entries[slot][j] = slot == 0 ? 1 : coordinates.getAsDouble();
            }
            inverses[slot] = invertAll(entries[slot]);
        }
    }

    int n() {
        return n;
    }

    /** Slot 0 exists only for odd n. */
    int first() {
        return 1 - n % 2;
    }

    int last() {
        return n / 2;
    }

    /** Writes the entries of P_i/P_k. */
    void divide(int i, int k, double[] quotient) {
        Residues.multiply(entries[i], inverses[k], quotient);
    }

    /** Returns entry j of r_d(P_i), which is p_{j+d}/p_j. */
    double ratio(int i, int d, int j) {
        return Residues.reduce(entries[i][(j + d) % n] * inverses[i][j]);
    }

    /** Inverts the product of all the values, and peels the single inverses off it. */
    private static double[] invertAll(double[] values) {
        double[] result = new double[values.length];
        double product = 1;
        for (int j = 0; j < values.length; j++) {
            result[j] = product;
            product = Residues.reduce(product * values[j]);
        }
        double inverse = Residues.inverse(product);
        for (int j = values.length - 1; j >= 0; j--) {
            result[j] = Residues.reduce(result[j] * inverse);
            inverse = Residues.reduce(inverse * values[j]);
        }
        return result;
    }
}
