package io.github.circdiag.symbolic;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.polynomials.longexponent.ExpVectorLong;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomial;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomialRing;

/**
 * An immutable, expanded polynomial over ℚ. Symja's {@link ExprPolynomial} does the arithmetic; this class only
 * brings two operands into one ring. The form is canonical, so a polynomial is zero exactly if it has no term.
 */
final class SymjaPolynomial {
    /** Symja's rings, by number of variables. */
    private static final Map<Integer, ExprPolynomialRing> RINGS = new ConcurrentHashMap<>();

    /** Low degrees first; within a degree, in the order of the variables. */
    private static final Comparator<ExpVectorLong> READING_ORDER = Comparator.comparingLong(ExpVectorLong::totalDeg)
            .thenComparing((a, b) -> Arrays.compare(b.getVal(), a.getVal()));

    /** The variables that occur, sorted. The k-th exponent of a term belongs to the k-th of them. */
    private final List<Indeterminate> variables;

    private final ExprPolynomial value;

    private SymjaPolynomial(List<Indeterminate> variables, ExprPolynomial value) {
        this.variables = variables;
        this.value = value;
    }

    static SymjaPolynomial of(IRational constant) {
        return new SymjaPolynomial(List.of(), new ExprPolynomial(ring(0), constant));
    }

    static SymjaPolynomial of(Indeterminate variable) {
        return new SymjaPolynomial(List.of(variable), ring(1).univariate(0));
    }

    static SymjaPolynomial of(List<Term> terms) {
        List<Indeterminate> all = sorted(terms.stream().flatMap(term -> term.powers().keySet().stream()));
        ExprPolynomial sum = new ExprPolynomial(ring(all.size()));
        for (Term term : terms) {
            sum.doAddTo(
                    term.coefficient(),
                    new ExpVectorLong(all.stream().mapToLong(term::degree).toArray()));
        }
        return trimmed(all, sum);
    }

    List<Indeterminate> variables() {
        return variables;
    }

    boolean isZero() {
        return value.isZERO();
    }

    /** Returns the terms, in the order in which they are printed. */
    List<Term> terms() {
        return value.getMap().keySet().stream()
                .sorted(READING_ORDER)
                .map(this::term)
                .toList();
    }

    /** Returns the first of the terms. That of a product is the product of those of the factors. */
    Term firstTerm() {
        return term(Collections.min(value.getMap().keySet(), READING_ORDER));
    }

    SymjaPolynomial plus(SymjaPolynomial other) {
        List<Indeterminate> all = union(other);
        return trimmed(all, in(all).sum(other.in(all)));
    }

    SymjaPolynomial times(SymjaPolynomial other) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        List<Indeterminate> all = union(other);
        return trimmed(all, in(all).multiply(other.in(all)));
    }

    SymjaPolynomial times(IRational factor) {
        return trimmed(variables, value.multiply(factor));
    }

    /** Returns the quotient by a polynomial other than zero, or nothing if there is a remainder. */
    Optional<SymjaPolynomial> over(SymjaPolynomial divisor) {
        if (!isZero() && !variables.containsAll(divisor.variables)) {
            return Optional.empty();
        }
        List<Indeterminate> all = union(divisor);
        ExprPolynomial by = divisor.in(all);
        if (by.length() == 1) {
            // Long division would copy the whole remainder for each term.
            ExpVectorLong powers = by.leadingExpVectorLong();
            return value.getMap().keySet().stream().allMatch(term -> term.multipleOf(powers))
                    ? Optional.of(trimmed(
                            all, in(all).multiply(by.leadingBaseCoefficient().inverse(), powers.negate())))
                    : Optional.empty();
        }
        ExprPolynomial[] division = in(all).quotientRemainder(by);
        return division[1].isZERO() ? Optional.of(trimmed(all, division[0])) : Optional.empty();
    }

    <T> T evaluate(Field<T> field, Function<Indeterminate, T> values) {
        return field.sum(Lists.map(terms(), term -> term.evaluate(field, values)));
    }

    private Term term(ExpVectorLong exponents) {
        SortedMap<Indeterminate, Integer> powers = new TreeMap<>();
        for (int k = 0; k < variables.size(); k++) {
            if (exponents.getVal(k) > 0) {
                powers.put(variables.get(k), Math.toIntExact(exponents.getVal(k)));
            }
        }
        return new Term(Evaluator.rational(value.coefficient(exponents)), powers);
    }

    private List<Indeterminate> union(SymjaPolynomial other) {
        return variables.equals(other.variables)
                ? variables
                : sorted(Stream.concat(variables.stream(), other.variables.stream()));
    }

    private static List<Indeterminate> sorted(Stream<Indeterminate> variables) {
        return variables.sorted().distinct().toList();
    }

    /** Returns this polynomial in the ring of other variables, which include all that occur. */
    private ExprPolynomial in(List<Indeterminate> others) {
        if (others.size() == variables.size()) {
            return value;
        }
        int[] source = others.stream()
                .mapToInt(variable -> Collections.binarySearch(variables, variable))
                .toArray();
        ExprPolynomial moved = new ExprPolynomial(ring(others.size()));
        value.getMap().forEach((exponents, coefficient) -> {
            long[] placed = new long[source.length];
            Arrays.setAll(placed, k -> source[k] < 0 ? 0 : exponents.getVal(source[k]));
            moved.doPutToMap(new ExpVectorLong(placed), coefficient);
        });
        return moved;
    }

    /** Drops the variables that have cancelled. */
    private static SymjaPolynomial trimmed(List<Indeterminate> variables, ExprPolynomial value) {
        ExpVectorLong degrees = value.degreeVector();
        List<Indeterminate> used = IntStream.range(0, variables.size())
                .filter(k -> degrees.getVal(k) > 0)
                .mapToObj(variables::get)
                .toList();
        return new SymjaPolynomial(used, new SymjaPolynomial(variables, value).in(used));
    }

    private static ExprPolynomialRing ring(int size) {
        return RINGS.computeIfAbsent(size, count -> new ExprPolynomialRing(Evaluator.placeholders(count)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SymjaPolynomial that
                && variables.equals(that.variables)
                && value.getMap().equals(that.value.getMap());
    }

    @Override
    public int hashCode() {
        return Objects.hash(variables, value.length());
    }
}
