package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.language.syntax.FormulaNode;
import io.github.circdiag.language.syntax.Operator;
import io.github.circdiag.language.syntax.Predication;
import io.github.circdiag.language.syntax.Predication.Comparison;
import io.github.circdiag.language.syntax.Relation;
import io.github.circdiag.language.syntax.WrittenClaim;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The equations worth solving for a claim: its assumptions, and the places where a check that is no identity can turn. */
final class Boundaries {
    private final List<Predication> assumed;
    private final List<Predication> ties = new ArrayList<>();
    private final List<FormulaNode> ranked = new ArrayList<>();
    private final Set<Integer> visited = new HashSet<>();

    Boundaries(WrittenClaim claim) {
        assumed = claim.assumptions().stream()
                .filter(condition -> condition.isEquation() && isRankFree(condition))
                .toList();
        for (Predication condition : claim.conditions()) {
            boolean checked = claim.checks().contains(condition);
            if (condition instanceof Comparison sides) {
                boolean turns = sides.relation().isOrder() || (checked && !sides.isEquation());
                if (turns && isRankFree(sides)) {
                    ties.add(sides.asEquation());
                }
            } else if (checked && !condition.isEquation()) {
                ranked.addAll(condition.sides());
            }
            condition.sides().forEach(this::collectRanks);
        }
    }

    /** Returns the inequalities among some conditions, but for those that n decides or that speak of ranks. */
    static List<Comparison> orders(List<Predication> conditions) {
        return margins(conditions).stream().filter(Comparison::needsSigns).toList();
    }

    /** Returns the same, and the conditions that say that two sides differ. */
    static List<Comparison> margins(List<Predication> conditions) {
        return conditions.stream()
                .filter(condition -> condition instanceof Comparison sides
                        && (sides.needsSigns() || sides.relation() == Relation.UNEQUAL)
                        && isRankFree(sides))
                .map(Comparison.class::cast)
                .toList();
    }

    /** Returns the assumptions that are equations. */
    List<Predication> assumed() {
        return assumed;
    }

    boolean isEmpty() {
        return assumed.isEmpty() && ties.isEmpty() && ranked.isEmpty();
    }

    /** Returns a random equation that makes two compared sides equal, or lowers a rank. It may return none. */
    Optional<Predication> any(Workbench bench, Specimen specimen) {
        int pick = bench.random.nextInt(ties.size() + ranked.size() + (assumed.isEmpty() ? 0 : 1));
        if (pick < ties.size()) {
            return Optional.of(ties.get(pick));
        }
        if (pick == ties.size() + ranked.size()) {
            return Optional.empty();
        }
        FormulaNode matrix = ranked.get(pick - ties.size());
        FormulaNode vanishing = bench.random.nextInt(3) > 0
                        && bench.exactly(specimen)
                                .valueOf(matrix)
                                .filter(a -> a.rows() == a.columns())
                                .isPresent()
                ? FormulaNode.of(Operator.DET, matrix.span(), List.of(matrix))
                : matrix;
        FormulaNode zero = FormulaNode.number(GaussianField.QI.zero(), "0", matrix.span());
        return Optional.of(new Comparison(vanishing, Relation.EQUAL, zero, matrix.span()));
    }

    /** What stands inside a sum or a product has no value outside it. */
    private void collectRanks(FormulaNode node) {
        Operator operator = node.operator();
        if (operator == Operator.RANK) {
            ranked.add(node.operand(0));
        }
        boolean binds =
                operator == Operator.RANGE_SUM || operator == Operator.RANGE_PROD || operator == Operator.TABULATE;
        if (!binds && (operator != Operator.DEFINED || visited.add(node.slot()))) {
            node.operands().forEach(this::collectRanks);
        }
    }

    private static boolean isRankFree(Predication condition) {
        return FormulaNode.within(condition.sides()).stream().noneMatch(node -> node.operator() == Operator.RANK);
    }
}
