package io.github.circdiag.symbolic;

import edu.jas.arith.BigRational;
import edu.jas.poly.ExpVector;
import edu.jas.poly.ExpVectorLong;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.UndecidedException;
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

/**
 * An immutable, expanded polynomial over ℚ. JAS, the polynomial library of Symja, does the arithmetic and needs no
 * evaluator; this class brings two operands into one ring.
 * The form is canonical, so a polynomial is zero exactly if it has no term.
 */
final class SymjaPolynomial {
    /** The rings, by number of variables. */
    private static final Map<Integer, GenPolynomialRing<BigRational>> RINGS = new ConcurrentHashMap<>();

    /** Low degrees first; within a degree, in the order of the variables. */
    private static final Comparator<ExpVector> READING_ORDER = Comparator.comparingLong(ExpVector::totalDeg)
            .thenComparing((a, b) -> Arrays.compare(b.getVal(), a.getVal()));

    /** The variables that occur, sorted. The k-th exponent of a term belongs to the k-th of them. */
    private final List<Indeterminate> variables;

    private final GenPolynomial<BigRational> value;

    /** The length of the longest coefficient, in machine words. */
    private final long words;

    private SymjaPolynomial(List<Indeterminate> variables, GenPolynomial<BigRational> value) {
        this.variables = variables;
        this.value = value;
        long longest = 1;
        for (BigRational coefficient : value.getMap().values()) {
            longest = Math.max(longest, words(coefficient));
        }
        this.words = longest;
    }

    static SymjaPolynomial of(BigRational constant) {
        return new SymjaPolynomial(List.of(), new GenPolynomial<>(ring(0), constant));
    }

    static SymjaPolynomial of(Indeterminate variable) {
        return new SymjaPolynomial(List.of(variable), ring(1).univariate(0));
    }

    static SymjaPolynomial of(List<Term> terms) {
        List<Indeterminate> all = sorted(terms.stream().flatMap(term -> term.powers().keySet().stream()));
        GenPolynomial<BigRational> sum = new GenPolynomial<>(ring(all.size()));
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

    /** Returns the number of terms. */
    int length() {
        return value.length();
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
        TermMeter.spend(length() + (long) other.length(), all.size(), Math.max(words, other.words));
        return trimmed(all, in(all).sum(other.in(all)));
    }

    SymjaPolynomial times(SymjaPolynomial other) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        List<Indeterminate> all = union(other);
        TermMeter.spend(length() * (long) other.length(), all.size(), words * other.words);
        return trimmed(all, in(all).multiply(other.in(all)));
    }

    SymjaPolynomial times(BigRational factor) {
        TermMeter.spend(length(), variables.size(), words * words(factor));
        return trimmed(variables, value.multiply(factor));
    }

    /** Returns the quotient by a polynomial other than zero, or nothing if there is a remainder. */
    Optional<SymjaPolynomial> over(SymjaPolynomial divisor) {
        if (!isZero() && !variables.containsAll(divisor.variables)) {
            return Optional.empty();
        }
        List<Indeterminate> all = union(divisor);
        GenPolynomial<BigRational> by = divisor.in(all);
        TermMeter.spend(length(), all.size(), 1);
        // Long division in place, since the library's own copies the whole remainder for each term.
        GenPolynomial<BigRational> rest = in(all).copy();
        GenPolynomial<BigRational> quotient = new GenPolynomial<>(ring(all.size()));
        while (!rest.isZERO()) {
            if (!rest.leadingExpVector().multipleOf(by.leadingExpVector())) {
                return Optional.empty();
            }
            ExpVector powers = rest.leadingExpVector().subtract(by.leadingExpVector());
            BigRational factor = rest.leadingBaseCoefficient().divide(by.leadingBaseCoefficient());
            TermMeter.spend(by.length(), all.size(), words(factor) * divisor.words);
            quotient.doPutToMap(powers, factor);
            rest.doAddTo(by.multiply(factor.negate(), powers));
        }
        return Optional.of(trimmed(all, quotient));
    }

    <T> T evaluate(Field<T> field, Function<Indeterminate, T> values) {
        return field.sum(Lists.map(terms(), term -> term.evaluate(field, values)));
    }

    private Term term(ExpVector exponents) {
        SortedMap<Indeterminate, Integer> powers = new TreeMap<>();
        for (int k = 0; k < variables.size(); k++) {
            if (exponents.getVal(k) > 0) {
                powers.put(variables.get(k), Math.toIntExact(exponents.getVal(k)));
            }
        }
        return new Term(value.coefficient(exponents), powers);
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
    private GenPolynomial<BigRational> in(List<Indeterminate> others) {
        if (others.size() == variables.size()) {
            return value;
        }
        int[] source = others.stream()
                .mapToInt(variable -> Collections.binarySearch(variables, variable))
                .toArray();
        GenPolynomial<BigRational> moved = new GenPolynomial<>(ring(others.size()));
        value.getMap().forEach((exponents, coefficient) -> {
            long[] placed = new long[source.length];
            Arrays.setAll(placed, k -> source[k] < 0 ? 0 : exponents.getVal(source[k]));
            moved.doPutToMap(new ExpVectorLong(placed), coefficient);
        });
        return moved;
    }

    /** Drops the variables that have cancelled. */
    private static SymjaPolynomial trimmed(List<Indeterminate> variables, GenPolynomial<BigRational> value) {
        long[] degrees = new long[variables.size()];
        for (ExpVector exponents : value.getMap().keySet()) {
            for (int k = 0; k < degrees.length; k++) {
                degrees[k] = Math.max(degrees[k], exponents.getVal(k));
                if (degrees[k] > Integer.MAX_VALUE) {
                    throw new UndecidedException("a polynomial's degree is too large");
                }
            }
        }
        List<Indeterminate> used = IntStream.range(0, variables.size())
                .filter(k -> degrees[k] > 0)
                .mapToObj(variables::get)
                .toList();
        return new SymjaPolynomial(used, new SymjaPolynomial(variables, value).in(used));
    }

    private static GenPolynomialRing<BigRational> ring(int size) {
        return RINGS.computeIfAbsent(size, count -> new GenPolynomialRing<>(BigRational.ONE, count));
    }

    private static long words(BigRational number) {
        return 1 + (number.numerator().bitLength() + (long) number.denominator().bitLength()) / Long.SIZE;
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
