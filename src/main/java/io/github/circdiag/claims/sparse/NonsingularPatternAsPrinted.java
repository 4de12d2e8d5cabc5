package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.Sparsity;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.Optional;

/** Proposition 2.4 for any subspace, which the skew-symmetric matrices of odd size refute. */
public final class NonsingularPatternAsPrinted implements Claim {
    @Override
    public Statement statement() {
        return Statement.of(
                        "nonsingular-pattern.as-printed",
                        "Nonsingular subspaces, as printed",
                        Source.PAPER,
                        "Proposition 2.4",
                        "Any subspace of $\\mathbb{C}^{n \\times n}$ contains an invertible matrix if and only if its"
                                + " sparsity pattern contains a monomial matrix.")
                .expecting(Status.REFUTED)
                .withUnstatedHypothesis(
                        "The subspace must be standard. The proposition follows the definition of those, so that is probably meant.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.SYMBOLIC, "the determinant of the general skew-symmetric matrix", 2, 3, 3)
                .once((n, variant) -> {
                    Matrix<Expression> free = SymjaField.get().symbols("a", n, n);
                    Matrix<Expression> upper = Sparsity.of(n, (i, j) -> i < j).fill(free.field(), free::get);
                    return law(upper.minus(upper.transpose()));
                }));
    }

    /** The matrix stands for a subspace: it is that subspace's general element. */
    public static <T> Outcome law(Matrix<T> general) {
        Field<T> field = general.field();
        Optional<Permutation> matching = Sparsity.of(general).perfectMatching();
        if (matching.isEmpty()) {
            return Outcome.VACUOUS;
        }
        T determinant = Elimination.determinant(general);
        return Outcome.require(
                        !field.isZero(determinant),
                        "$A$ is the general element of a subspace. Its pattern contains the permutation $P$, yet its"
                                + " determinant vanishes identically, so no element is invertible.")
                .given("\\det A", field, List.of(determinant))
                .given("P", matching.get().toMatrix(field))
                .given("A", general);
    }
}
