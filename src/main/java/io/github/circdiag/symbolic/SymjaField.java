package io.github.circdiag.symbolic;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.ParserConfig;

/** The field of rational functions in named indeterminates, computed by Symja. It starts Symja on first use. */
public final class SymjaField implements Field<Expression> {
    private static final SymjaField INSTANCE = start();

    private final Map<String, Expression> symbols = new ConcurrentHashMap<>();

    private SymjaField() {}

    public static SymjaField get() {
        return INSTANCE;
    }

    private static SymjaField start() {
        // By default Symja ignores case, so that d1 − D1 is 0, and its threads delay the exit by a minute.
        ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = false;
        Config.JAS_NO_THREADS = true;
        Config.THREAD_FACTORY = task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
        };
        F.initSymbols();
        return new SymjaField();
    }

    /** Returns the indeterminate of this name. */
    public Expression symbol(String name) {
        return symbols.computeIfAbsent(name, key -> new Expression(F.Dummy(key)));
    }

    /** Returns the indeterminates named by the stem and 1, 2, …, such as a1 and a2. */
    public List<Expression> symbols(String stem, int count) {
        return Lists.tabulate(count, k -> symbol(stem + (k + 1)));
    }

    /** Returns the matrix of the indeterminates named by the stem, the row and the column, such as a1x2. */
    public Matrix<Expression> symbols(String stem, int rows, int columns) {
        return Matrix.of(this, rows, columns, (i, j) -> symbol(stem + (i + 1) + "x" + (j + 1)));
    }

    @Override
    public Expression of(long value) {
        return new Expression(F.ZZ(value));
    }

    @Override
    public Expression add(Expression a, Expression b) {
        return normal(F.Plus(a.value, b.value));
    }

    @Override
    public Expression negate(Expression a) {
        return normal(F.Negate(a.value));
    }

    @Override
    public Expression multiply(Expression a, Expression b) {
        return normal(F.Times(a.value, b.value));
    }

    @Override
    public Expression divide(Expression a, Expression b) {
        if (isZero(b)) {
            throw new ArithmeticException("division by zero");
        }
        return normal(F.Divide(a.value, b.value));
    }

    @Override
    public boolean isZero(Expression a) {
        return a.value.isZero();
    }

    private static Expression normal(IExpr expression) {
        return new Expression(EvalEngine.get().evaluate(F.Together(F.ExpandAll(expression))));
    }
}
