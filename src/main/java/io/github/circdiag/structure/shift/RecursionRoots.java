package io.github.circdiag.structure.shift;

import io.github.circdiag.arithmetic.Aberth;
import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.model.SingularException;
import io.github.circdiag.model.UndecidedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * All solutions of the recursion (4.2). Rounding cannot tell the degenerate cases apart, so they are decided in an
 * exact field, and only the values are computed in floating point.
 *
 * @param recursion the system, over an exact field
 * @param admissible the factor of its polynomial whose roots give solutions; zero if all but finitely many numbers do
 * @param rejected the other roots, with multiplicity. Each makes some xᵢ zero, and so lies in the field
 */
public record RecursionRoots<T>(Recursion<T> recursion, Polynomial<T> admissible, List<T> rejected) {
    /** How many solutions there are over the complex numbers. */
    public enum Count {
        /** Two simple roots, which is the generic case. */
        TWO,
        /** One simple root. The other makes some xᵢ zero, or lies at infinity. */
        ONE,
        /** One solution, at which the Jacobian is singular. */
        DOUBLE,
        NONE,
        /** Every last unknown for which {@link Recursion#forward} meets no zero. */
        INFINITELY_MANY
    }

    public static <T> RecursionRoots<T> of(Recursion<T> exact) {
        Field<T> field = exact.field();
        Polynomial<T> admissible = exact.polynomial();
        List<T> rejected = new ArrayList<>();
        for (Polynomial<T> numerator : exact.numerators().subList(0, exact.size())) {
            while (numerator.degree() == 1
                    && !admissible.isZero()
                    && admissible.remainder(numerator).isZero()) {
                admissible = admissible.quotient(numerator);
                rejected.add(field.negate(field.divide(numerator.coefficient(0), numerator.coefficient(1))));
            }
        }
        return new RecursionRoots<>(exact, admissible, List.copyOf(rejected));
    }

    public Count count() {
        return switch (admissible.degree()) {
            case -1 -> Count.INFINITELY_MANY;
            case 0 -> Count.NONE;
            case 1 -> Count.ONE;
            default -> admissible.isCoprimeTo(admissible.derivative()) ? Count.TWO : Count.DOUBLE;
        };
    }

    /**
     * Returns each solution once, in floating point. One root attracts the recursion and the other repels it, so each
     * is substituted in the direction that leaves the smaller residual.
     *
     * @throws SingularException if there are infinitely many
     * @throws UndecidedException if some xᵢ rounds to zero
     */
    public <U> List<List<U>> solutions(ComplexField<U> field, Function<T, U> rounding) {
        Count count = count();
        if (count == Count.INFINITELY_MANY) {
            throw new SingularException("the recursion has infinitely many solutions");
        }
        Polynomial<T> simple = count == Count.DOUBLE ? admissible.derivative() : admissible;
        Recursion<U> rounded = recursion.map(field, rounding);
        return Lists.map(
                Aberth.roots(field, simple.map(field, rounding)),
                last -> Stream.of(rounded.forward(last), rounded.backward(last))
                        .flatMap(Optional::stream)
                        .min(Comparator.comparingDouble(rounded::log10Residual))
                        .orElseThrow(() -> new UndecidedException("an unknown rounds to zero; use more digits")));
    }
}
