package io.github.circdiag.structure.shift;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.structure.sparse.PdSum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cyclic system (4.2), xᵢ + aᵢ/xᵢ₋₁ = bᵢ, in which the last unknown precedes the first. No aᵢ is zero; unlike
 * the paper, this class allows zeros in b. {@link RecursionRoots} finds all its solutions.
 */
public record Recursion<T>(Field<T> field, List<T> a, List<T> b) {
    public Recursion {
        if (a.isEmpty() || a.size() != b.size()) {
            throw new IllegalArgumentException(
                    "a and b need one positive length, but have " + a.size() + " and " + b.size());
        }
        if (a.stream().anyMatch(field::isZero)) {
            throw new IllegalArgumentException("the recursion needs every entry of a to be nonzero");
        }
    }

    public int size() {
        return a.size();
    }

    /** Returns the same system in another field. */
    public <U> Recursion<U> map(Field<U> target, Function<T, U> function) {
        return new Recursion<>(target, Lists.map(a, function), Lists.map(b, function));
    }

    /** Returns the left sides less the right sides. Throws {@link ArithmeticException} if some xᵢ is zero. */
    public List<T> residual(List<T> x) {
        return Lists.tabulate(size(), i -> residual(x, i));
    }

    private T residual(List<T> x, int i) {
        return field.subtract(field.add(x.get(i), field.divide(a.get(i), Lists.cyclic(x, i - 1))), b.get(i));
    }

    /** Returns log₁₀ of the largest residual, each relative to the larger of |xᵢ| and |bᵢ|. */
    public double log10Residual(List<T> x) {
        return IntStream.range(0, size())
                .mapToDouble(i ->
                        field.log10Abs(residual(x, i)) - Math.max(field.log10Abs(x.get(i)), field.log10Abs(b.get(i))))
                .max()
                .orElseThrow();
    }

    /** Returns the derivative of the residual, I − diag(aᵢ/xᵢ₋₁²)·S. */
    public PdSum<T> jacobian(List<T> x) {
        return PdSum.bidiagonal(field, Collections.nCopies(size(), field.one()), Lists.tabulate(size(), i -> {
            T previous = Lists.cyclic(x, i - 1);
            return field.negate(field.divide(field.divide(a.get(i), previous), previous));
        }));
    }

    /** Returns Newton's next iterate, in O(n) by the sparse LU of Proposition 2.5. */
    public List<T> newtonStep(List<T> x) {
        List<T> correction = jacobian(x).solve(residual(x));
        return Lists.tabulate(size(), i -> field.subtract(x.get(i), correction.get(i)));
    }

    /**
     * Runs Newton's method until the residual is within three digits of the given precision. Where b outweighs a, b
     * itself is a good start.
     *
     * @throws UndecidedException if it does not converge
     */
    public List<T> newton(List<T> start, int digits) {
        return Newton.solve(start, this::newtonStep, this::log10Residual, digits)
                .orElseThrow(() -> new UndecidedException("Newton's method met a zero or a singular Jacobian, or did"
                        + " not converge in " + Newton.MAX_STEPS + " steps; try another start"));
    }

    /** Returns the polynomial whose roots include the last unknown of every solution. Its degree is at most 2. */
    public Polynomial<T> polynomial() {
        List<Polynomial<T>> last = pairs().skip(size()).findFirst().orElseThrow();
        return last.get(0).times(unknown()).minus(last.get(1));
    }

    /**
     * Returns N₀, …, Nₙ, of degree at most 1 in the last unknown t. Each equation is a Möbius map, so that N₀ = t and
     * xᵢ = Nᵢ/Nᵢ₋₁ for i from 1 to n.
     */
    List<Polynomial<T>> numerators() {
        return pairs().map(pair -> pair.get(1)).toList();
    }

    /** Returns (Nᵢ₋₁, Nᵢ) for i from 0 to n, with N₋₁ = 1, one at a time. */
    private Stream<List<Polynomial<T>>> pairs() {
        Iterator<T> as = a.iterator();
        Iterator<T> bs = b.iterator();
        return Stream.iterate(
                        List.of(new Polynomial<>(field, List.of(field.one())), unknown()),
                        pair -> List.of(
                                pair.get(1),
                                pair.get(1).scaled(bs.next()).minus(pair.get(0).scaled(as.next()))))
                .limit(size() + 1L);
    }

    private Polynomial<T> unknown() {
        return Polynomial.withRoots(field, List.of(field.zero()));
    }

    /** Solves every equation but the last, given the last unknown. Returns nothing if some xᵢ is zero. */
    public Optional<List<T>> forward(T last) {
        List<T> x = new ArrayList<>(Collections.nCopies(size(), last));
        for (int i = 0; i < size() - 1 && !field.isZero(Lists.cyclic(x, i - 1)); i++) {
            x.set(i, field.subtract(b.get(i), field.divide(a.get(i), Lists.cyclic(x, i - 1))));
        }
        return x.stream().anyMatch(field::isZero) ? Optional.empty() : Optional.of(List.copyOf(x));
    }

    /** Solves every equation but the first, given the last unknown. Returns nothing if some xᵢ is zero or infinite. */
    public Optional<List<T>> backward(T last) {
        List<T> x = new ArrayList<>(Collections.nCopies(size(), last));
        for (int i = size() - 1; i > 0; i--) {
            T gap = field.subtract(b.get(i), x.get(i));
            if (field.isZero(gap)) {
                return Optional.empty();
            }
            x.set(i - 1, field.divide(a.get(i), gap));
        }
        return field.isZero(last) ? Optional.empty() : Optional.of(List.copyOf(x));
    }
}
