package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;

/** Polynomials in a permutation add and multiply as their matrices do. */
public final class PolynomialAlgebra implements Claim {
    private static final Variant COMMUTATIVE = Variant.twin("the factors commute");
    private static final Variant DIFFERENCE = Variant.twin("adding the coefficients gives $p(P) - q(P)$");

    @Override
    public Statement statement() {
        return Statement.of(
                        "polynomial-algebra",
                        "Sums and products of polynomials in a permutation",
                        Source.PAPER,
                        "after Definition 3.1",
                        "Let $P$ be any permutation, $p(P) = \\sum_a D_aP^a$ and $q(P) = \\sum_b E_bP^b$, with diagonal coefficients."
                                + " Their sum is found coefficient by coefficient. Their product is the polynomial in $P$ whose $k$-th"
                                + " coefficient is the diagonal matrix $\\sum_{a+b=k} D_a (P^aE_bP^{-a})$.")
                .restingOn("commutation");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(
                        Kind.SYMBOLIC,
                        "a quadratic and a cubic polynomial in every $P$, against dense sums and products",
                        1,
                        3,
                        5)
                .enumerated(Permutation::all, (p, variant) -> law(general("d", p, 2), general("e", p, 3), variant))
                .refuting(DIFFERENCE, COMMUTATIVE));
    }

    /** Returns the polynomial of this degree whose entries are indeterminates. */
    static PermutationPolynomial<Expression> general(String stem, Permutation p, int degree) {
        Matrix<Expression> entries = SymjaField.get().symbols(stem, degree + 1, p.size());
        return new PermutationPolynomial<>(entries.field(), p, Lists.tabulate(degree + 1, entries::row));
    }

    public static <T> Outcome law(PermutationPolynomial<T> p, PermutationPolynomial<T> q, Variant variant) {
        Matrix<T> left = dense(p);
        Matrix<T> right = dense(q);
        return Outcome.equal(
                        "p(P) + q(P)",
                        variant.is(DIFFERENCE) ? left.minus(right) : left.plus(right),
                        "(p + q)(P)",
                        p.plus(q).toMatrix())
                .and(() -> Outcome.equal(
                        "p(P)q(P)",
                        left.times(right),
                        "(pq)(P)",
                        (variant.is(COMMUTATIVE) ? q.times(p) : p.times(q)).toMatrix()))
                .given("q(P)", right)
                .given("p(P)", left);
    }

    /** Evaluates by Horner's rule on dense matrices. */
    private static <T> Matrix<T> dense(PermutationPolynomial<T> p) {
        Matrix<T> permutation = p.permutation().toMatrix(p.field());
        int last = p.coefficients().size() - 1;
        Matrix<T> value = Matrix.diagonal(p.field(), p.coefficient(last));
        for (int k = last - 1; k >= 0; k--) {
            value = value.times(permutation).plus(Matrix.diagonal(p.field(), p.coefficient(k)));
        }
        return value;
    }
}
