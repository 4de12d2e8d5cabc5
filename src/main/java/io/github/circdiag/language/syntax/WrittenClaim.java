package io.github.circdiag.language.syntax;

import io.github.circdiag.arithmetic.Lists;
import java.util.ArrayList;
import java.util.List;

/** A claim as its author wrote it, with its names resolved. */
public final class WrittenClaim {
    /**
     * What a claim says about itself.
     *
     * @param span where it starts
     */
    public record Heading(String id, String title, TextSpan span, List<Integer> sizes, boolean expectsRefutation) {}

    private final ClaimSource source;
    private final Heading heading;
    private final List<ClaimStep> steps;
    private final List<String> listing;
    private final int slots;
    private final List<ClaimStep.Variable> variables;
    private final List<ClaimStep.Counter> counters;
    private final List<FormulaNode> definitions;
    private final List<Predication> assumptions;
    private final List<Predication> checks;
    private final List<FormulaNode> nodes;

    WrittenClaim(ClaimSource source, Heading heading, List<ClaimStep> steps, List<String> listing, int slots) {
        this.source = source;
        this.heading = heading;
        this.steps = List.copyOf(steps);
        this.listing = List.copyOf(listing);
        this.slots = slots;
        variables = steps(ClaimStep.Variable.class);
        counters = steps(ClaimStep.Counter.class);
        definitions = Lists.map(steps(ClaimStep.Definition.class), ClaimStep.Definition::name);
        assumptions = steps(ClaimStep.Assumption.class).stream()
                .map(ClaimStep.Assumption::condition)
                .filter(condition -> !condition.isConstant())
                .toList();
        checks = Lists.map(steps(ClaimStep.Goal.class), ClaimStep.Goal::condition);
        List<FormulaNode> roots = new ArrayList<>(definitions);
        conditions().forEach(condition -> roots.addAll(condition.sides()));
        nodes = FormulaNode.within(roots);
    }

    public ClaimSource source() {
        return source;
    }

    public Heading heading() {
        return heading;
    }

    public List<ClaimStep> steps() {
        return steps;
    }

    private <S extends ClaimStep> List<S> steps(Class<S> type) {
        return steps.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Returns the statements other than {@code claim} and {@code sizes}, in their plain spelling. */
    public List<String> listing() {
        return listing;
    }

    /** Returns how many slots its counters and definitions have. Variables are numbered apart. */
    public int slots() {
        return slots;
    }

    public List<ClaimStep.Variable> variables() {
        return variables;
    }

    public List<ClaimStep.Counter> counters() {
        return counters;
    }

    /** Returns the defined names. */
    public List<FormulaNode> definitions() {
        return definitions;
    }

    /** Returns the assumptions that n and the counters do not decide. The others only choose the counters' values. */
    public List<Predication> assumptions() {
        return assumptions;
    }

    public List<Predication> checks() {
        return checks;
    }

    /** Returns the {@link #assumptions}, and then the checks. */
    public List<Predication> conditions() {
        List<Predication> all = new ArrayList<>(assumptions);
        all.addAll(checks);
        return all;
    }

    /** Returns every node of the definitions and the conditions. */
    public List<FormulaNode> nodes() {
        return nodes;
    }

    public boolean uses(Operator... operators) {
        List<Operator> wanted = List.of(operators);
        return nodes.stream().anyMatch(node -> wanted.contains(node.operator()));
    }

    /** Returns whether some condition orders values that are not plainly rational. */
    public boolean needsSigns() {
        return conditions().stream()
                .anyMatch(condition -> condition instanceof Predication.Comparison order && order.needsSigns());
    }
}
