package io.github.circdiag.arithmetic;

import io.github.circdiag.model.Complex;
import io.github.circdiag.model.UndecidedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All complex roots of a polynomial at once, by Aberth's iteration from the circles of the Newton polygon. A root is
 * accepted when the polynomial's value is within three digits of the rounding error of its largest term.
 */
public final class Aberth<T> {
    private static final int GUARD_DIGITS = 3;

    /** Turns the starting circles off the real axis, which a real polynomial's iterates could never leave. */
    private static final Complex TURN = Complex.of(0.8, 0.6);

    private final ComplexField<T> field;
    private final Polynomial<T> polynomial;
    private final Polynomial<T> derivative;
    private final double[] sizes;
    private final List<T> roots = new ArrayList<>();

    private Aberth(ComplexField<T> field, Polynomial<T> polynomial) {
        this.field = field;
        this.polynomial = polynomial;
        derivative = polynomial.derivative();
        sizes = polynomial.coefficients().stream().mapToDouble(field::log10Abs).toArray();
    }

    /**
     * Returns the roots, each as often as its multiplicity. One of multiplicity m has about 1/m of the digits.
     *
     * @throws UndecidedException if the iteration does not converge
     */
    public static <T> List<T> roots(ComplexField<T> field, Polynomial<T> polynomial) {
        if (polynomial.isZero()) {
            throw new IllegalArgumentException("every number is a root of the zero polynomial");
        }
        return new Aberth<>(field, polynomial).iterate();
    }

    private List<T> iterate() {
        while (field.isZero(polynomial.coefficient(roots.size()))) {
            roots.add(field.zero());
        }
        List<Integer> open = new ArrayList<>(
                IntStream.range(roots.size(), polynomial.degree()).boxed().toList());
        while (roots.size() < polynomial.degree()) {
            addCircle(roots.size());
        }
        // At a multiple root the convergence is only linear.
        for (int sweep = 0; sweep < 10 * field.digits(); sweep++) {
            open.removeIf(this::improve);
            if (open.isEmpty()) {
                return List.copyOf(roots);
            }
        }
        throw new UndecidedException(
                "the roots of a polynomial of degree " + polynomial.degree() + " did not converge");
    }

    /** Follows one edge of the upper convex hull of the points (k, log|cₖ|). */
    private void addCircle(int from) {
        int to = IntStream.rangeClosed(from + 1, polynomial.degree())
                .map(k -> polynomial.degree() + from + 1 - k)
                .boxed()
                .max(Comparator.comparingDouble(k -> (sizes[k] - sizes[from]) / (k - from)))
                .orElseThrow();
        T radius = field.root(
                field.abs(field.divide(polynomial.coefficient(from), polynomial.coefficient(to))), to - from);
        T first = field.multiply(radius, field.power(field.of(TURN), to));
        for (int k = 0; k < to - from; k++) {
            roots.add(field.multiply(first, field.rootOfUnity(k, to - from)));
        }
    }

    /** Moves one root, unless it is good already, and returns whether it was. */
    private boolean improve(int i) {
        T z = roots.get(i);
        T value = polynomial.at(z);
        double size = field.log10Abs(z);
        double largestTerm = IntStream.range(1, sizes.length)
                .mapToDouble(k -> sizes[k] + k * size)
                .reduce(sizes[0], Math::max);
        if (field.log10Abs(value) <= largestTerm + GUARD_DIGITS - field.digits()) {
            return true;
        }
        T pull = field.divide(derivative.at(z), value);
        for (T other : roots) {
            T gap = field.subtract(z, other);
            pull = field.isZero(gap) ? pull : field.subtract(pull, field.inverse(gap));
        }
        roots.set(i, field.isZero(pull) ? field.multiply(z, field.of(TURN)) : field.subtract(z, field.inverse(pull)));
        return false;
    }
}
