package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.ShiftFactorization;
import io.github.circdiag.symbolic.SymjaField;
import java.util.Collections;
import java.util.List;

/** With scalar diagonals, (4.6) is the factorization of a circulant's polynomial. */
public final class ScalarFactors implements Claim {
    private static final Variant NEGATED = Variant.twin("the polynomial has the roots $-\\alpha_k$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "scalar-factors",
                        "Scalar factors give circulants",
                        Source.PAPER,
                        "after Theorem 4.3",
                        "If $D_k = \\alpha_k I$ for $k = 1, \\dots, n$, then the product (4.6) is the circulant whose first"
                                + " column holds the coefficients of $\\alpha_n (z - \\alpha_1) \\cdots (z - \\alpha_{n-1})$.")
                .restingOn("circulant-columns");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.SYMBOLIC, "the product of the matrices against that of the polynomials", 1, 6, 10)
                .once((n, variant) -> law(SymjaField.get(), SymjaField.get().symbols("alpha", n), variant))
                .refuting(NEGATED));
    }

    public static <T> Outcome law(Field<T> field, List<T> alphas, Variant variant) {
        int n = alphas.size();
        List<T> roots = alphas.subList(0, n - 1);
        Matrix<T> product = new ShiftFactorization<>(
                        field,
                        Lists.map(roots, root -> Collections.nCopies(n, root)),
                        Collections.nCopies(n, alphas.get(n - 1)))
                .toMatrix();
        Polynomial<T> polynomial = Polynomial.withRoots(
                        field, variant.is(NEGATED) ? Lists.map(roots, field::negate) : roots)
                .scaled(alphas.get(n - 1));
        return Outcome.equal(
                        "\\text{(4.6)}",
                        product,
                        "C",
                        Matrix.circulant(field, Lists.tabulate(n, polynomial::coefficient)))
                .given("\\alpha", field, alphas);
    }
}
