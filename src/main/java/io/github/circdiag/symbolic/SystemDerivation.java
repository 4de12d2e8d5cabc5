package io.github.circdiag.symbolic;

import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.ShiftFactorization;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is left of (S − diag x)·E = A when the entries of E are eliminated: the system (4.7).
 *
 * @param band A, of degree j, with indeterminate entries
 * @param x the unknown diagonal
 * @param equations one polynomial for each column, which must vanish
 * @param quotient E, of degree j − 1, in terms of A and x
 */
public record SystemDerivation(
        Band<Expression> band, List<Expression> x, List<Expression> equations, Band<Expression> quotient) {
    /** Derives the system for a degree from 1 to n − 1. */
    public static SystemDerivation of(int n, int degree) {
        SymjaField field = SymjaField.get();
        Band<Expression> band = Band.of(field.symbols("a", n, n), degree);
        Band<Expression> unknown = Band.of(field.symbols("e", n, n), degree - 1);
        List<Expression> x = field.symbols("x", n);
        Equations equations = new Equations(
                band.toMatrix(), ShiftFactorization.linearFactor(field, x).times(unknown.toMatrix()));
        for (int k = degree; k > 0; k--) {
            for (int column = 0; column < n; column++) {
                equations.eliminate(unknown.get(k - 1, column), (column + k) % n, column);
            }
        }
        return new SystemDerivation(band, x, equations.remaining(), unknown.map(field, equations.solution()));
    }

    public Section system() {
        return new Section("system", "Eliminating E leaves one equation for each column:", Equation.zeros(equations));
    }

    public Section substitution() {
        Band<Expression> names = Band.of(SymjaField.get().symbols("e", x.size(), x.size()), quotient.degree());
        return new Section(
                "substitution",
                "A solution gives the entries of E, by diagonals from the outer one up:",
                IntStream.rangeClosed(0, quotient.degree())
                        .map(k -> quotient.degree() - k)
                        .mapToObj(k -> Equation.pairs(
                                names.diagonals().get(k), quotient.diagonals().get(k)))
                        .flatMap(List::stream)
                        .toList());
    }
}
