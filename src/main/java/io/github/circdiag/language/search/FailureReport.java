package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.claims.kit.Counterexample;
import io.github.circdiag.claims.kit.Counterexample.NamedMatrix;
import io.github.circdiag.claims.kit.SizeFinding;
import io.github.circdiag.language.evaluation.CaseEvaluator;
import io.github.circdiag.language.evaluation.ExactDomain;
import io.github.circdiag.language.syntax.ClaimStep;
import io.github.circdiag.language.syntax.FormulaNode;
import io.github.circdiag.language.syntax.Operator;
import io.github.circdiag.language.syntax.Predication;
import io.github.circdiag.language.syntax.Predication.Comparison;
import io.github.circdiag.language.syntax.Predication.Membership;
import io.github.circdiag.language.syntax.Relation;
import io.github.circdiag.language.syntax.Typesetter;
import io.github.circdiag.language.syntax.ValueKind;
import io.github.circdiag.model.Refutation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts a confirmed counterexample into words: its values, the check that fails, its sides, and where they differ. */
final class FailureReport {
    private static final int LONGEST_NUMBER = 60;

    private final Workbench bench;
    private final Specimen specimen;
    private final CaseEvaluator<Polynomial<GaussianRational>> evaluator;
    private final List<NamedMatrix> typeset = new ArrayList<>();

    FailureReport(Workbench bench, Specimen specimen) {
        this.bench = bench;
        this.specimen = specimen;
        evaluator = bench.exactly(specimen);
    }

    SizeFinding.Failure write() {
        Map<String, List<List<String>>> values = values();
        Predication check = bench.claim.checks().stream()
                .filter(each -> !evaluator.meets(each))
                .findFirst()
                .orElseThrow();
        Map<String, List<List<String>>> sides = new LinkedHashMap<>();
        for (FormulaNode side : check.sides()) {
            List<List<String>> rows = rows(evaluator.value(side));
            sides.put(bench.claim.source().quote(side.span()), rows);
            if (side.operator() != Operator.VARIABLE && side.operator() != Operator.NUMBER) {
                typeset.add(new NamedMatrix(Typesetter.latex(side), rows));
            }
        }
        String explanation = "At n = " + bench.n + ", " + bench.claim.source().quote(check.span()) + " is false: "
                + (check instanceof Comparison comparison ? difference(comparison) : defect((Membership) check)) + ".";
        return new SizeFinding.Failure(
                new Refutation(bench.n, values, sides, explanation), new Counterexample(explanation, typeset));
    }

    private Map<String, List<List<String>>> values() {
        Map<String, List<List<String>>> values = new LinkedHashMap<>();
        int[] counters = bench.sized.choices().get(specimen.choice());
        int next = 0;
        for (ClaimStep step : bench.claim.steps()) {
            if (step instanceof ClaimStep.Variable variable) {
                put(values, variable.name(), rows(specimen.values().get(variable.index())));
            } else if (step instanceof ClaimStep.Counter counter) {
                put(values, counter.name(), List.of(List.of(Integer.toString(counters[next++]))));
            }
        }
        return values;
    }

    /** A name that is quantified again is numbered, as in {@code A (2)}. */
    private void put(Map<String, List<List<String>>> values, FormulaNode name, List<List<String>> rows) {
        String key = name.text();
        for (int k = 2; values.containsKey(key); k++) {
            key = name.text() + " (" + k + ")";
        }
        values.put(key, rows);
        typeset.add(new NamedMatrix(Typesetter.latex(name), rows));
    }

    private String difference(Comparison check) {
        Matrix<Polynomial<GaussianRational>> left = evaluator.value(check.left());
        Matrix<Polynomial<GaussianRational>> right = evaluator.value(check.right());
        if (check.relation() == Relation.UNEQUAL) {
            return "the two sides are equal";
        }
        if (left.entries().size() == 1 && right.entries().size() == 1) {
            return "the left side is " + entry(left, 0) + " and the right side is " + entry(right, 0);
        }
        int place = firstDefect(check);
        return "entry " + place(place, check.left().isZeroLiteral() ? right : left) + " is " + entry(left, place)
                + " on the left and " + entry(right, place) + " on the right";
    }

    private String defect(Membership check) {
        Matrix<Polynomial<GaussianRational>> a = evaluator.value(check.subject());
        int size = a.entries().size();
        int place = firstDefect(check);
        if (place < 0) {
            return patternDefect(a, check.kind());
        }
        if (place >= size) {
            return check.real() && place < 2 * size
                    ? "entry " + place(place - size, a) + " is " + entry(a, place - size) + ", which is not real"
                    : "it is " + a.rows() + " x " + a.columns();
        }
        int row = place / a.columns();
        int column = place % a.columns();
        if (check.kind() == ValueKind.UNITARY) {
            return "entry " + place(place, a) + " of its conjugate transpose times itself is "
                    + entry(bench.exact.conjugate(a).transpose().times(a), place) + ", not " + (row == column ? 1 : 0);
        }
        int origin = check.kind().origin(row, column, a.columns());
        return "entry " + place(place, a) + " is " + entry(a, place)
                + (origin == ValueKind.ZERO
                        ? ", not 0"
                        : origin == place
                                ? ", which is not real"
                                : ", but entry " + place(origin, a) + " is " + entry(a, origin));
    }

    private static String patternDefect(Matrix<Polynomial<GaussianRational>> a, ValueKind kind) {
        for (int k = 0; k < 2 * a.rows(); k++) {
            int line = k % a.rows();
            List<Polynomial<GaussianRational>> nonzero = (k < a.rows() ? a.row(line) : a.column(line))
                    .stream().filter(entry -> !entry.isZero()).toList();
            String name = (k < a.rows() ? "row " : "column ") + (line + 1);
            if (nonzero.size() != 1) {
                return name + " has " + nonzero.size() + " entries other than 0";
            }
            if (kind == ValueKind.PERMUTATION
                    && !a.field().equal(nonzero.get(0), a.field().one())) {
                return name + " holds " + brief(nonzero.get(0)) + ", not 1";
            }
        }
        throw new IllegalStateException("the matrix is " + kind.label());
    }

    private int firstDefect(Predication check) {
        return Lists.map(evaluator.residualOf(check).orElseThrow(), Polynomial::isZero)
                .indexOf(false);
    }

    private static String place(int place, Matrix<?> a) {
        return "(" + (place / a.columns() + 1) + "," + (place % a.columns() + 1) + ")";
    }

    /** A written zero stands for each entry of a zero matrix. */
    private static String entry(Matrix<Polynomial<GaussianRational>> a, int place) {
        return brief(a.entries().get(a.entries().size() == 1 ? 0 : place));
    }

    private static String brief(Polynomial<GaussianRational> number) {
        String text = ExactDomain.text(number);
        return text.length() <= 2 * LONGEST_NUMBER ? text : text.substring(0, LONGEST_NUMBER) + "...";
    }

    private static List<List<String>> rows(Matrix<Polynomial<GaussianRational>> a) {
        return Lists.tabulate(a.rows(), j -> Lists.map(a.row(j), ExactDomain::text));
    }
}
