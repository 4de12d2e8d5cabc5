package io.github.circdiag.language.evaluation;

import io.github.circdiag.arithmetic.ExtensionField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.symbolic.Expression;
import io.github.circdiag.symbolic.SymjaField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The rational functions over ℚ(ζ), where ζ = e^(2πi/m). An element is a polynomial in ζ over {@link SymjaField}. */
public final class SymbolicDomain extends ValueDomain<Polynomial<Expression>> {
    private static final SymjaField SYMJA = SymjaField.get();

    private final int n;
    private final int order;
    private final ExtensionField<Expression> field;
    private final List<Expression> symbols = new ArrayList<>();
    private final Set<Expression> nonzero = new HashSet<>();
    private int used;

    /** ω exists if n divides the order m, and i if 4 does. */
    public SymbolicDomain(int n, int order, Effort effort) {
        super(n, effort);
        this.n = n;
        this.order = order;
        field = new ExtensionField<>(ExtensionField.cyclotomic(SYMJA, order));
    }

    /** Starts another case, which may use the same indeterminates for other things. */
    public void restart() {
        used = 0;
        nonzero.clear();
    }

    /** Returns an indeterminate that this case has not used. It may be promised never to be zero. */
    public Polynomial<Expression> fresh(boolean neverZero) {
        if (used == symbols.size()) {
            effort().spend(1000);
            symbols.add(SYMJA.symbol("x" + used));
        }
        Expression symbol = symbols.get(used++);
        if (neverZero) {
            nonzero.add(symbol);
        }
        return field.embed(symbol);
    }

    @Override
    public ExtensionField<Expression> field() {
        return field;
    }

    @Override
    Polynomial<Expression> rational(GaussianRational value) {
        Expression numerator = SYMJA.of(value.re());
        return field.embed(
                MeteredGaussians.isWhole(value) ? numerator : SYMJA.divide(numerator, SYMJA.of(value.denominator())));
    }

    @Override
    Polynomial<Expression> imaginaryUnit() {
        return field.power(field.root(), order / 4);
    }

    @Override
    Polynomial<Expression> omega() {
        return field.power(field.root(), order - order / n);
    }

    /** A function that is not zero may still vanish somewhere, unless it is a constant times factors that never do. */
    @Override
    Truth isZero(Polynomial<Expression> value) {
        if (value.isZero()) {
            return Truth.YES;
        }
        List<Expression> terms =
                value.coefficients().stream().filter(c -> !SYMJA.isZero(c)).toList();
        boolean unit = terms.size() == 1
                && SYMJA.monomialSymbols(terms.get(0))
                        .filter(nonzero::containsAll)
                        .isPresent();
        return unit || isConstant(value) ? Truth.NO : Truth.OPEN;
    }

    @Override
    public Optional<Matrix<Polynomial<Expression>>> inverse(Matrix<Polynomial<Expression>> square) {
        return isConstant(square) ? super.inverse(square) : new Minors<>(square, effort()).inverse();
    }

    @Override
    Polynomial<Expression> determinant(Matrix<Polynomial<Expression>> square) {
        return isConstant(square) ? super.determinant(square) : new Minors<>(square, effort()).determinant();
    }

    @Override
    OptionalInt rank(Matrix<Polynomial<Expression>> matrix) {
        return isConstant(matrix) ? super.rank(matrix) : OptionalInt.empty();
    }

    private static boolean isConstant(Matrix<Polynomial<Expression>> matrix) {
        return matrix.entries().stream().allMatch(SymbolicDomain::isConstant);
    }

    private static boolean isConstant(Polynomial<Expression> value) {
        return value.coefficients().stream()
                .allMatch(c -> SYMJA.isZero(c)
                        || SYMJA.monomialSymbols(c).filter(List::isEmpty).isPresent());
    }
}
