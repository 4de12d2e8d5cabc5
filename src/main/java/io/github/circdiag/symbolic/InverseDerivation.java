package io.github.circdiag.symbolic;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The inverse of I + DS, from the identity (I + DS)·G = I (Theorem 2.9). The entries off the diagonal are the
 * recursion (2.9), which gives each diagonal of G from the one before. The main diagonal then closes the cycle.
 *
 * @param d the diagonal of D
 * @param inverse G
 */
public record InverseDerivation(List<Expression> d, Matrix<Expression> inverse) {
    /** Inverts I + DS with the indeterminates d₁, …, dₙ. */
    public static InverseDerivation bidiagonal(int n) {
        return of(SymjaField.get().symbols("d", n));
    }

    /** Inverts I + αS, without assuming that the inverse is circulant. */
    public static InverseDerivation circulant(int n) {
        return of(Collections.nCopies(n, SymjaField.get().symbol("alpha")));
    }

    private static InverseDerivation of(List<Expression> d) {
        SymjaField field = SymjaField.get();
        int n = d.size();
        Matrix<Expression> identity = Matrix.identity(field, n);
        Matrix<Expression> unknown = field.symbols("g", n, n);
        Equations equations = new Equations(
                identity.plus(Matrix.diagonal(field, d).times(Matrix.shift(field, n, 1)))
                        .times(unknown),
                identity);
        for (int k = 1; k <= n; k++) {
            for (int column = 0; column < n; column++) {
                int row = (column + k) % n;
                equations.eliminate(unknown.get(row, column), row, column);
            }
        }
        return new InverseDerivation(d, unknown.map(field, equations.solution()));
    }

    /** Returns the entries g of the inverse, diagonal after diagonal, over their denominator δ. */
    public Section diagonals() {
        return overDenominator(
                "bidiagonal",
                "The entries g of the inverse of I + D S, by diagonals from the main one down (Theorem 2.9):",
                "delta",
                byDiagonals(SymjaField.get().symbols("g", d.size(), d.size())),
                byDiagonals(inverse));
    }

    /** Returns the first row h of the inverse, over its denominator σ. */
    public Section firstRow() {
        return overDenominator(
                "circulant",
                "The first row h of the inverse of I + alpha S, which is circulant (4.9):",
                "sigma",
                SymjaField.get().symbols("h", d.size()),
                inverse.row(0));
    }

    private static List<Expression> byDiagonals(Matrix<Expression> matrix) {
        return PermutationPolynomial.expand(matrix).coefficients().stream()
                .flatMap(List::stream)
                .toList();
    }

    private Section overDenominator(
            String id, String description, String letter, List<Expression> names, List<Expression> entries) {
        SymjaField field = SymjaField.get();
        Equation denominator = new Equation(field.symbol(letter), field.denominator(inverse.get(0, 0)));
        List<Expression> shortened = Lists.map(
                entries, entry -> field.divide(field.multiply(entry, denominator.right()), denominator.left()));
        return new Section(
                id,
                description,
                Stream.concat(Stream.of(denominator), Equation.pairs(names, shortened).stream())
                        .toList());
    }
}
