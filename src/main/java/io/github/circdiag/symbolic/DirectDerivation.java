package io.github.circdiag.symbolic;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.List;

/**
 * The equations of the direct route (4.8): (I + αS)⁻¹·diag(d)·A must vanish where Sⁿ⁻¹ has its ones. The inverse is
 * itself derived, and its denominator is dropped.
 *
 * @param a the matrix of indeterminates
 * @param alpha the unknown α
 * @param d the unknown diagonal
 * @param equations one polynomial for each column, which must vanish
 */
public record DirectDerivation(Matrix<Expression> a, Expression alpha, List<Expression> d, List<Expression> equations) {
    /** Derives the equations for n ≥ 2. */
    public static DirectDerivation of(int n) {
        SymjaField field = SymjaField.get();
        InverseDerivation circulant = InverseDerivation.circulant(n);
        Matrix<Expression> a = field.symbols("a", n, n);
        List<Expression> d = field.symbols("d", n);
        Matrix<Expression> left = circulant
                .inverse()
                .scaled(field.denominator(circulant.inverse().get(0, 0)))
                .times(Matrix.diagonal(field, d));
        List<Expression> equations = Lists.tabulate(
                n,
                column -> Matrix.ofRows(field, List.of(left.row(Math.floorMod(column - 1, n))))
                        .apply(a.column(column))
                        .get(0));
        return new DirectDerivation(a, circulant.d().get(0), d, equations);
    }

    public Section system() {
        return new Section(
                "system",
                "One equation for each column. They are homogeneous in d, so that d1 = 1 may be set:",
                Equation.zeros(equations));
    }
}
