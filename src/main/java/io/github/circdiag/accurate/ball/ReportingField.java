package io.github.circdiag.accurate.ball;

import io.github.circdiag.model.Complex;
import io.github.circdiag.model.Progress;

/**
 * Another field's arithmetic, which tells a {@link Progress} how many products have been taken. That gives an algorithm
 * that is written over a field a progress bar, as long as its cost is roughly known. Not for several threads.
 */
public final class ReportingField<T> implements NumberField<T> {
    private static final int PRODUCTS_PER_UNIT = 1000;

    private final NumberField<T> field;
    private final Progress progress;
    private final String stage;
    private final long total;
    private long products;

    private ReportingField(NumberField<T> field, Progress progress, String stage, double expected) {
        this.field = field;
        this.progress = progress;
        this.stage = stage;
        this.total = (long) (expected / PRODUCTS_PER_UNIT) + 1;
    }

    /** Starts a stage that should take about so many products. A ball field's stage is named with its precision. */
    public static <T> NumberField<T> of(NumberField<T> field, Progress progress, String stage, double expected) {
        return new ReportingField<>(
                field,
                progress,
                field instanceof BallField balls ? stage + ", " + balls.bits() + " bits" : stage,
                expected);
    }

    @Override
    public T multiply(T a, T b) {
        count();
        return field.multiply(a, b);
    }

    @Override
    public T divide(T a, T b) {
        count();
        return field.divide(a, b);
    }

    @Override
    public T of(long value) {
        return field.of(value);
    }

    @Override
    public T of(Complex value) {
        return field.of(value);
    }

    @Override
    public T get(long k, int n) {
        return field.get(k, n);
    }

    @Override
    public T add(T a, T b) {
        return field.add(a, b);
    }

    @Override
    public T negate(T a) {
        return field.negate(a);
    }

    @Override
    public T conjugate(T a) {
        return field.conjugate(a);
    }

    @Override
    public boolean isZero(T a) {
        return field.isZero(a);
    }

    @Override
    public double log10Abs(T a) {
        return field.log10Abs(a);
    }

    private void count() {
        if (++products % PRODUCTS_PER_UNIT == 0) {
            progress.update(stage, Math.min(products / PRODUCTS_PER_UNIT, total), total);
        }
    }
}
