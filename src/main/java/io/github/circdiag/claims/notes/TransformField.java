package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.classic.Fourier;
import java.util.List;
import java.util.random.RandomGenerator;

/** A prime field that has the roots of unity for the transforms that are checked exactly. */
public final class TransformField {
    /** p − 1 = 2¹³·3²·5·7·11·13, so there are transforms of every length up to 16, and of many beyond. */
    public static final PrimeField FIELD = new PrimeField(369_008_641);

    private static final long GENERATOR = 17;

    private TransformField() {}

    /** Returns the image of e^(2πik/n), where n divides p − 1. */
    public static Long root(long k, int n) {
        if ((FIELD.prime() - 1) % n != 0) {
            throw new IllegalArgumentException("there is no root of order " + n + " modulo " + FIELD.prime());
        }
        return FIELD.power(GENERATOR, (FIELD.prime() - 1L) / n * Math.floorMod(k, n));
    }

    public static Fourier<Long> fourier(int n) {
        return new Fourier<>(FIELD, TransformField::root, n);
    }

    static List<Long> vector(int n, RandomGenerator random) {
        return Lists.tabulate(n, k -> random.nextLong(FIELD.prime()));
    }
}
