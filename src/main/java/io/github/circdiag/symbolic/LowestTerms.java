package io.github.circdiag.symbolic;

import edu.jas.arith.BigRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.arithmetic.PrimeField;
import io.github.circdiag.model.UndecidedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.matheclipse.core.expression.F;

/** Cancels every common factor of a fraction, by Symja's greatest common divisor where one may be hidden. */
final class LowestTerms {
    private static final PrimeField RESIDUES = new PrimeField(Integer.MAX_VALUE);

    private LowestTerms() {}

    static Expression of(Expression fraction) {
        Expression result = Expression.of(fraction.numerator);
        for (Map.Entry<SymjaPolynomial, Integer> factor : fraction.factors.entrySet()) {
            for (int k = 0; k < factor.getValue(); k++) {
                SymjaPolynomial common = commonDivisor(result.numerator, factor.getKey());
                result = result.withNumerator(quotient(result.numerator, common))
                        .over(Expression.of(quotient(factor.getKey(), common)));
            }
        }
        return result;
    }

    private static SymjaPolynomial commonDivisor(SymjaPolynomial numerator, SymjaPolynomial factor) {
        if (numerator.over(factor).isPresent()) {
            return factor;
        }
        if (arePlainlyCoprime(numerator, factor)) {
            return SymjaPolynomial.of(BigRational.ONE);
        }
        return Evaluator.call(both -> F.PolynomialGCD(both.get(0), both.get(1)), numerator, factor);
    }

    /**
     * A quick proof, which usually succeeds where it can. Fix all variables but v modulo a prime. If the factor keeps
     * its degree in v, then so does a common divisor. So if the two images are coprime, v is in no common divisor.
     */
    private static boolean arePlainlyCoprime(SymjaPolynomial numerator, SymjaPolynomial factor) {
        List<Indeterminate> shared = factor.variables().stream()
                .filter(numerator.variables()::contains)
                .toList();
        if (shared.isEmpty()) {
            return true;
        }
        try {
            Image above = new Image(numerator.terms());
            Image below = new Image(factor.terms());
            return shared.stream().allMatch(v -> {
                Polynomial<Long> line = below.along(v);
                return line.degree() == below.degree(v) && line.isCoprimeTo(above.along(v));
            });
        } catch (ArithmeticException e) {
            // The prime divides a coefficient's denominator.
            return false;
        }
    }

    private static SymjaPolynomial quotient(SymjaPolynomial multiple, SymjaPolynomial divisor) {
        return multiple.over(divisor)
                .orElseThrow(() -> new UndecidedException("Symja returned a common divisor that does not divide"));
    }

    /** A polynomial's terms, and their values at one fixed point modulo the prime. */
    private record Image(List<Term> terms, List<Long> values) {
        Image(List<Term> terms) {
            this(terms, Lists.map(terms, term -> term.evaluate(RESIDUES, Image::coordinate)));
        }

        private static Long coordinate(Indeterminate variable) {
            return RESIDUES.of(new SplittableRandom(variable.name().hashCode()).nextLong());
        }

        int degree(Indeterminate variable) {
            return terms.stream().mapToInt(term -> term.degree(variable)).max().orElse(0);
        }

        /** Returns the polynomial in t that results from multiplying one coordinate by t. */
        Polynomial<Long> along(Indeterminate variable) {
            List<Long> sums = new ArrayList<>(Collections.nCopies(degree(variable) + 1, 0L));
            for (int k = 0; k < terms.size(); k++) {
                int power = terms.get(k).degree(variable);
                sums.set(power, RESIDUES.add(sums.get(power), values.get(k)));
            }
            return new Polynomial<>(RESIDUES, sums);
        }
    }
}
