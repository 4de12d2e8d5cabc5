package io.github.circdiag.language.syntax;

import io.github.circdiag.arithmetic.GaussianRational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An expression whose names are resolved. Each name of a claim has a slot of its own, however it is spelt. */
public final class FormulaNode {
    /** What a value depends on, from least to most. */
    private enum Dependence {
        /** It is a rational number that n and the counters fix. */
        INTEGERS,
        /** It is a rational number that they and some ranks fix. */
        RANKS,
        ANYTHING
    }

    private final Operator operator;
    private final List<FormulaNode> operands;
    private final TextSpan span;
    private final String text;
    private final int slot;
    private final @Nullable GaussianRational number;
    private final Dependence dependence;
    private final int depth;

    private FormulaNode(
            Operator operator,
            List<FormulaNode> operands,
            TextSpan span,
            String text,
            int slot,
            @Nullable GaussianRational number) {
        this.operator = operator;
        this.operands = List.copyOf(operands);
        this.span = span;
        this.text = text;
        this.slot = slot;
        this.number = number;
        depth = 1 + operands.stream().mapToInt(operand -> operand.depth).max().orElse(0);
        dependence = switch (operator) {
            case NUMBER, SIZE, COUNTER -> Dependence.INTEGERS;
            case RANK -> Dependence.RANKS;
            case DEFINED, NEGATE, ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, RANGE_SUM, RANGE_PROD ->
                Collections.max(operands.stream().map(each -> each.dependence).toList());
            default -> Dependence.ANYTHING;
        };
    }

    public static FormulaNode of(Operator operator, TextSpan span, List<FormulaNode> operands) {
        return new FormulaNode(operator, operands, span, "", -1, null);
    }

    public static FormulaNode number(GaussianRational value, String text, TextSpan span) {
        return new FormulaNode(Operator.NUMBER, List.of(), span, text, -1, value);
    }

    static FormulaNode named(Operator operator, Lexeme name, int slot, List<FormulaNode> definition) {
        return new FormulaNode(operator, definition, name.span(), name.text(), slot, null);
    }

    /** Returns the same expression at another place in the text. */
    FormulaNode at(TextSpan place) {
        return new FormulaNode(operator, operands, place, text, slot, number);
    }

    public Operator operator() {
        return operator;
    }

    public List<FormulaNode> operands() {
        return operands;
    }

    public FormulaNode operand(int k) {
        return operands.get(k);
    }

    public TextSpan span() {
        return span;
    }

    /** Returns the spelling of a name or a number. */
    public String text() {
        return text;
    }

    public int slot() {
        return slot;
    }

    public GaussianRational number() {
        return Objects.requireNonNull(number);
    }

    /** Returns whether this is a rational number that n and the counters fix. */
    public boolean isConstant() {
        return dependence == Dependence.INTEGERS;
    }

    /** Returns whether this is a rational number that n, the counters and some ranks fix. */
    public boolean isRational() {
        return dependence != Dependence.ANYTHING;
    }

    /** Returns whether this is a written zero, which compares with a matrix of any shape. */
    public boolean isZeroLiteral() {
        return number != null && number.re().signum() == 0;
    }

    int depth() {
        return depth;
    }

    /** Returns the nodes of some expressions and of the definitions that they use, each once. */
    public static List<FormulaNode> within(List<FormulaNode> roots) {
        Set<FormulaNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<FormulaNode> nodes = new ArrayList<>();
        Deque<FormulaNode> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            FormulaNode node = open.poll();
            if (seen.add(node)) {
                nodes.add(node);
                open.addAll(node.operands);
            }
        }
        return nodes;
    }
}
