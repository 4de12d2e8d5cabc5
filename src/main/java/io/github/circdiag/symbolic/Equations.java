package io.github.circdiag.symbolic;

import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.model.UndecidedException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The equations of a matrix identity, one for each entry, from which unknowns are eliminated one at a time: an entry
 * that is linear in the unknown is solved for it, and the result is put into the others.
 */
final class Equations {
    private final SymjaField field = SymjaField.get();
    private final int columns;

    /** The equations that are left, as expressions that must vanish, by their place in the matrix. */
    private final Map<Integer, Expression> open = new TreeMap<>();

    /** Each eliminated unknown in terms of the later ones, the latest first. */
    private final Deque<Equation> solved = new ArrayDeque<>();

    Equations(Matrix<Expression> left, Matrix<Expression> right) {
        columns = left.columns();
        List<Expression> differences = left.minus(right).entries();
        IntStream.range(0, differences.size())
                .filter(k -> !field.isZero(differences.get(k)))
                .forEach(k -> open.put(k, differences.get(k)));
    }

    /**
     * Eliminates an unknown by means of one entry.
     *
     * @throws UndecidedException if that entry is not of degree 1 in it
     */
    void eliminate(Expression unknown, int row, int column) {
        Expression equation = Objects.requireNonNullElse(open.remove(row * columns + column), field.zero());
        List<Expression> line = field.coefficients(equation, unknown);
        if (line.size() != 2) {
            throw new UndecidedException("the equation " + equation + " = 0 is not linear in " + unknown);
        }
        Expression value = field.negate(field.divide(line.get(0), line.get(1)));
        Indeterminate variable = unknown.asVariable();
        open.replaceAll(
                (place, other) -> other.mentions(variable) ? field.substitute(other, Map.of(unknown, value)) : other);
        solved.addFirst(new Equation(unknown, value));
    }

    /** Returns the conditions that are left, row after row, as expressions that must vanish. */
    List<Expression> remaining() {
        return open.values().stream().filter(left -> !field.isZero(left)).toList();
    }

    /** Substitutes back, and returns the map that rids an expression of the eliminated unknowns. */
    UnaryOperator<Expression> solution() {
        Map<Indeterminate, Expression> values = new HashMap<>();
        UnaryOperator<Expression> resolve = expression -> expression.variables().anyMatch(values::containsKey)
                ? LowestTerms.of(expression).evaluate(field, v -> values.getOrDefault(v, Expression.of(v)))
                : expression;
        solved.forEach(step -> values.put(step.left().asVariable(), resolve.apply(step.right())));
        return resolve;
    }
}
