package io.github.circdiag.classic;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import java.util.List;

/** Householder's reflection P = I − r·v·v*, with r = 2 / v*v. For v = 0 it is the identity. */
public final class Reflector<T> {
    private final Field<T> field;
    private final List<T> v;
    private final T r;

    public Reflector(Field<T> field, List<T> v) {
        this.field = field;
        this.v = List.copyOf(v);
        T length = inner(field, v, v);
        this.r = field.isZero(length) ? field.zero() : field.divide(field.of(2), length);
    }

    /** Returns the reflection with v = x + α·e₁. If |α| = ‖x‖ and α has the phase of ±x₁, it takes x to −α·e₁. */
    public static <T> Reflector<T> of(Field<T> field, List<T> x, T alpha) {
        return new Reflector<>(field, Lists.tabulate(x.size(), i -> i == 0 ? field.add(x.get(0), alpha) : x.get(i)));
    }

    /** Returns a*b. */
    public static <T> T inner(Field<T> field, List<T> a, List<T> b) {
        return field.sum(Lists.tabulate(a.size(), i -> field.multiply(field.conjugate(a.get(i)), b.get(i))));
    }

    /** Returns Px = x − r·(v*x)·v, in four operations an entry, without forming P. */
    public List<T> apply(List<T> x) {
        T weight = field.multiply(r, inner(field, v, x));
        return Lists.tabulate(x.size(), i -> field.subtract(x.get(i), field.multiply(weight, v.get(i))));
    }
}
