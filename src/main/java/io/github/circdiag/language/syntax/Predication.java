package io.github.circdiag.language.syntax;

import java.util.List;

/** A condition, as it follows {@code assume} or {@code check}. */
public sealed interface Predication {
    TextSpan span();

    /** Returns the one or two expressions that it speaks of. */
    List<FormulaNode> sides();

    /** Returns whether it says that some rational functions of the entries and their conjugates vanish. */
    boolean isEquation();

    /** Returns whether n and the counters decide it. */
    default boolean isConstant() {
        return this instanceof Comparison && sides().stream().allMatch(FormulaNode::isConstant);
    }

    /** {@code left == right} and the like. */
    record Comparison(FormulaNode left, Relation relation, FormulaNode right, TextSpan span) implements Predication {
        @Override
        public List<FormulaNode> sides() {
            return List.of(left, right);
        }

        @Override
        public boolean isEquation() {
            return relation == Relation.EQUAL;
        }

        /** Returns the equation between the same two sides. */
        public Comparison asEquation() {
            return new Comparison(left, Relation.EQUAL, right, span);
        }

        /** Returns whether it orders values that are not plainly rational, which takes characteristic 0. */
        public boolean needsSigns() {
            return relation.isOrder() && !(left.isRational() && right.isRational());
        }
    }

    /** {@code subject is [real] kind}. */
    record Membership(FormulaNode subject, boolean real, ValueKind kind, TextSpan span) implements Predication {
        @Override
        public List<FormulaNode> sides() {
            return List.of(subject);
        }

        @Override
        public boolean isEquation() {
            return kind != ValueKind.PERMUTATION && kind != ValueKind.MONOMIAL;
        }
    }
}
