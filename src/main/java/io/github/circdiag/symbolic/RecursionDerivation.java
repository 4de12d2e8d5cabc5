package io.github.circdiag.symbolic;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.structure.shift.PeriodicTridiagonal;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The elimination of Example 2, from T = (I + diag(l)·S)(diag(x) + diag(u)·Sᵀ) for a periodic tridiagonal T. The
 * sides are compared by powers of S. For n ≥ 3 that is entry by entry; for smaller n it keeps apart the diagonals that
 * would fall together.
 *
 * @param matrix T
 * @param x the unknown diagonal
 * @param l the left factor's other diagonal, in terms of x
 * @param u the right factor's other diagonal
 * @param system the equations in x that are left, as expressions that must vanish
 */
public record RecursionDerivation(
        PeriodicTridiagonal<Expression> matrix,
        List<Expression> x,
        List<Expression> l,
        List<Expression> u,
        List<Expression> system) {
    /** Derives (4.2) in the paper's letters, which a T with a below its diagonal b and ones above it gives. */
    public static RecursionDerivation of(int n) {
        SymjaField field = SymjaField.get();
        return of(new PeriodicTridiagonal<>(
                field, field.symbols("a", n), field.symbols("b", n), Collections.nCopies(n, field.one())));
    }

    /** Eliminates l and u. */
    public static RecursionDerivation of(PeriodicTridiagonal<Expression> matrix) {
        SymjaField field = SymjaField.get();
        int n = matrix.diagonal().size();
        List<Expression> x = field.symbols("x", n);
        List<Expression> l = field.symbols("l", n);
        List<Expression> u = field.symbols("u", n);
        // Both sides are multiplied by S on the right, which makes them polynomials in S.
        PermutationPolynomial<Expression> product = PermutationPolynomial.inShift(
                        field, List.of(Collections.nCopies(n, field.one()), l))
                .times(PermutationPolynomial.inShift(field, List.of(u, x)));
        Equations equations = new Equations(
                Matrix.ofRows(field, product.coefficients()),
                Matrix.ofRows(field, List.of(matrix.above(), matrix.diagonal(), matrix.below())));
        for (int i = 0; i < n; i++) {
            equations.eliminate(u.get(i), 0, i);
            equations.eliminate(l.get(i), 2, i);
        }
        UnaryOperator<Expression> solution = equations.solution();
        return new RecursionDerivation(
                matrix, x, Lists.map(l, solution), Lists.map(u, solution), equations.remaining());
    }

    /** Goes on to eliminate all of x but its last entry. */
    public Reduced reduced() {
        SymjaField field = SymjaField.get();
        int n = x.size();
        Equations equations = new Equations(
                Matrix.ofColumn(field, system), Matrix.ofColumn(field, Collections.nCopies(n, field.zero())));
        IntStream.range(0, n - 1).forEach(i -> equations.eliminate(x.get(i), i, 0));
        Expression left = field.numerator(equations.remaining().get(0));
        List<Term> terms = left.numerator.terms();
        Expression polynomial = terms.get(terms.size() - 1).coefficient().signum() < 0 ? field.negate(left) : left;
        return new Reduced(x, polynomial, Lists.map(x, equations.solution()));
    }

    /** Returns the system, with each unknown xᵢ on the left. */
    public Section recursion() {
        SymjaField field = SymjaField.get();
        return new Section(
                "recursion",
                "Eliminating l and u leaves the system (4.2):",
                Equation.pairs(x, Lists.tabulate(x.size(), i -> field.subtract(x.get(i), system.get(i)))));
    }

    /**
     * The system in its last unknown alone.
     *
     * @param x the unknowns
     * @param polynomial the polynomial that must vanish
     * @param values the unknowns in terms of the last
     */
    public record Reduced(List<Expression> x, Expression polynomial, List<Expression> values) {
        public Expression last() {
            return x.get(x.size() - 1);
        }

        /** Returns the polynomial in letters c₀, c₁, …, and then their values. */
        public Section univariate() {
            SymjaField field = SymjaField.get();
            List<Expression> coefficients = field.coefficients(polynomial, last());
            List<Expression> names = Lists.tabulate(coefficients.size(), k -> field.symbol("c" + k));
            Equation form = new Equation(new Polynomial<>(field, names).at(last()), field.zero());
            return new Section(
                    "polynomial",
                    "Eliminating the other unknowns leaves a polynomial of degree " + (names.size() - 1) + " in "
                            + last() + ":",
                    Stream.concat(Stream.of(form), Equation.pairs(names, coefficients).stream())
                            .toList());
        }

        public Section substitution() {
            return new Section(
                    "substitution",
                    "A root gives a solution unless it makes an unknown zero" + (x.size() == 1 ? "." : ":"),
                    Equation.pairs(x, values).subList(0, x.size() - 1));
        }
    }
}
