package io.github.circdiag.symbolic;

import org.matheclipse.core.interfaces.IExpr;

/** A rational function in Symja. Only {@link SymjaField} makes them and decides whether two are equal. */
public final class Expression {
    final IExpr value;

    Expression(IExpr value) {
        this.value = value;
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
