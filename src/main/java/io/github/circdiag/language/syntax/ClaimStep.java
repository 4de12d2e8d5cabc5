package io.github.circdiag.language.syntax;

/** What a {@code let}, an {@code assume} or a {@code check} says. A {@code let} of several names gives one for each. */
public sealed interface ClaimStep {
    /**
     * {@code let A: real matrix}.
     *
     * @param index its place among the claim's variables, which is also the slot of its name
     */
    record Variable(FormulaNode name, int index, boolean real, ValueKind kind) implements ClaimStep {}

    /** {@code let k in low..high}. */
    record Counter(FormulaNode name, FormulaNode low, FormulaNode high) implements ClaimStep {}

    /** {@code let M = expression}. The name's operand is the expression. */
    record Definition(FormulaNode name) implements ClaimStep {}

    /** {@code assume condition}. */
    record Assumption(Predication condition) implements ClaimStep {}

    /** {@code check condition}. */
    record Goal(Predication condition) implements ClaimStep {}
}
