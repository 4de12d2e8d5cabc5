package io.github.circdiag.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The names that a claim can use at some point. A later name hides an earlier one of the same spelling. */
final class NameScope {
    private static final Map<String, Operator> CONSTANTS = Map.of(
            "n", Operator.SIZE,
            "i", Operator.IMAGINARY_UNIT,
            "omega", Operator.OMEGA,
            "I", Operator.IDENTITY,
            "S", Operator.SHIFT,
            "J", Operator.REVERSAL,
            "F", Operator.FOURIER);

    private final ClaimSource source;
    private final List<FormulaNode> names = new ArrayList<>();
    private int slots;
    private int variables;

    NameScope(ClaimSource source) {
        this.source = source;
    }

    FormulaNode variable(Lexeme name) {
        return add(FormulaNode.named(Operator.VARIABLE, name, variables++, List.of()));
    }

    FormulaNode counter(Lexeme name) {
        return add(FormulaNode.named(Operator.COUNTER, name, slots++, List.of()));
    }

    FormulaNode definition(Lexeme name, FormulaNode value) {
        return add(FormulaNode.named(Operator.DEFINED, name, slots++, List.of(value)));
    }

    /** Ends the scope of the latest name. */
    void drop() {
        names.remove(names.size() - 1);
    }

    int slots() {
        return slots;
    }

    Optional<FormulaNode> find(Lexeme name) {
        for (int k = names.size() - 1; k >= 0; k--) {
            if (name.is(names.get(k).text())) {
                return Optional.of(names.get(k).at(name.span()));
            }
        }
        return Optional.ofNullable(CONSTANTS.get(name.text()))
                .map(constant -> FormulaNode.named(constant, name, -1, List.of()));
    }

    List<String> spellings() {
        return Stream.concat(
                        names.stream().map(FormulaNode::text),
                        CONSTANTS.keySet().stream().sorted())
                .toList();
    }

    private FormulaNode add(FormulaNode name) {
        if (name.text().equals("n")) {
            throw source.mistake(
                    name.span(),
                    "n is the size, and cannot be redefined. Choose another name, or"
                            + " set the sizes as in 'sizes 3'");
        }
        names.add(name);
        return name;
    }
}
