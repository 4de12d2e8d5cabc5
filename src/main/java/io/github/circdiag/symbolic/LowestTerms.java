package io.github.circdiag.symbolic;

import io.github.circdiag.model.UndecidedException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.matheclipse.core.expression.F;

/** Cancels every common factor of a fraction, by Symja's greatest common divisor where one may be hidden. */
final class LowestTerms {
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
        if (Collections.disjoint(numerator.variables(), factor.variables()) || isPlainlyIrreducible(factor)) {
            return SymjaPolynomial.of(F.C1);
        }
        return Evaluator.call(both -> F.PolynomialGCD(both.get(0), both.get(1)), numerator, factor);
    }

    /**
     * A denominator's factor is a variable, or has none as a divisor. So if it is pv + q for a variable v, and p or q
     * is a single term, then p and q are coprime and it is irreducible.
     */
    private static boolean isPlainlyIrreducible(SymjaPolynomial factor) {
        List<Term> terms = factor.terms();
        return factor.variables().stream().anyMatch(v -> {
            long with = terms.stream().filter(term -> term.degree(v) > 0).count();
            return terms.stream().allMatch(term -> term.degree(v) <= 1) && (with == 1 || with == terms.size() - 1);
        });
    }

    private static SymjaPolynomial quotient(SymjaPolynomial multiple, SymjaPolynomial divisor) {
        return multiple.over(divisor)
                .orElseThrow(() -> new UndecidedException("Symja returned a common divisor that does not divide"));
    }
}
