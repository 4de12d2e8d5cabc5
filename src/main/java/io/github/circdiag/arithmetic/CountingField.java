package io.github.circdiag.arithmetic;

/** Another field, with a count of the additions, subtractions, multiplications and divisions done in it. */
public final class CountingField<T> implements Field<T> {
    private final Field<T> field;
    private long operations;

    public CountingField(Field<T> field) {
        this.field = field;
    }

    /** Returns the count so far. Changes of sign, conjugations and comparisons are free. */
    public long operations() {
        return operations;
    }

    private T counted(T result) {
        operations++;
        return result;
    }

    @Override
    public T of(long value) {
        return field.of(value);
    }

    @Override
    public T add(T a, T b) {
        return counted(field.add(a, b));
    }

    @Override
    public T negate(T a) {
        return field.negate(a);
    }

    @Override
    public T multiply(T a, T b) {
        return counted(field.multiply(a, b));
    }

    @Override
    public T divide(T a, T b) {
        return counted(field.divide(a, b));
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
    public boolean equal(T a, T b) {
        return field.equal(a, b);
    }

    @Override
    public double log10Abs(T a) {
        return field.log10Abs(a);
    }

    @Override
    public String format(T a) {
        return field.format(a);
    }
}
