package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.ExtensionField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.evaluation.CaseEvaluator;
import io.github.circdiag.language.syntax.ClaimStep.Variable;
import io.github.circdiag.language.syntax.FormulaNode;
import io.github.circdiag.language.syntax.Operator;
import io.github.circdiag.language.syntax.Predication;
import io.github.circdiag.language.syntax.ValueKind;
import io.github.circdiag.structure.sparse.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Moves a case onto the solutions of some equations. Most equations between matrices are affine in one variable, or in
 * one row or entry of it, once the rest is fixed: AB = BA in B, and det A = 1 in a row. It finds such entries by trial,
 * and solves for them exactly. Failing that, it solves a quadratic in one entry.
 */
final class AffineSolver {
    private static final int MOST_UNKNOWNS = 100;

    /** A change of one free entry by 1 or by i. */
    private record Direction(int place, Polynomial<GaussianRational> unit) {}

    private final Workbench bench;
    private final ExtensionField<GaussianRational> field;

    AffineSolver(Workbench bench) {
        this.bench = bench;
        field = bench.field;
    }

    /** Meets the equations one after the other, and keeps the earlier ones met. */
    Optional<Specimen> solve(Specimen start, List<Predication> equations) {
        Optional<Specimen> current = Optional.of(start);
        for (int k = 1; k <= equations.size(); k++) {
            List<Predication> some = equations.subList(0, k);
            current = current.flatMap(specimen -> meetLast(specimen, some));
        }
        return current;
    }

    private Optional<Specimen> meetLast(Specimen start, List<Predication> equations) {
        if (meets(start, equations)) {
            return Optional.of(start);
        }
        List<FormulaNode> used =
                FormulaNode.within(equations.get(equations.size() - 1).sides());
        List<Variable> candidates = bench.claim.variables().stream()
                .filter(variable -> places(start, variable).length > 0)
                .filter(variable -> used.stream()
                        .anyMatch(node -> node.operator() == Operator.VARIABLE && node.slot() == variable.index()))
                .toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Variable variable = bench.any(candidates);
        boolean real = variable.real()
                || variable.kind() == ValueKind.HERMITIAN
                || equations.stream().anyMatch(AffineSolver::conjugates);
        Optional<Specimen> solved = Optional.empty();
        for (int breadth = bench.random.nextInt(4) / 3; breadth < 3 && solved.isEmpty(); breadth++) {
            Attempt attempt = new Attempt(start, variable, equations, real, directions(start, variable, breadth, real));
            solved = breadth < 2 ? attempt.solve() : attempt.solve().or(attempt::solveQuadratic);
        }
        return solved;
    }

    private boolean meets(Specimen specimen, List<Predication> equations) {
        CaseEvaluator<Polynomial<GaussianRational>> evaluator = bench.exactly(specimen);
        return equations.stream().allMatch(evaluator::meets);
    }

    private static boolean conjugates(Predication equation) {
        return (equation instanceof Predication.Membership member
                        && (member.real()
                                || member.kind() == ValueKind.HERMITIAN
                                || member.kind() == ValueKind.UNITARY))
                || FormulaNode.within(equation.sides()).stream()
                        .anyMatch(node -> node.operator() == Operator.CONJ || node.operator() == Operator.ADJOINT);
    }

    /** Returns the places that may change: the free ones of a linear kind, or the pattern of a monomial matrix. */
    private int[] places(Specimen specimen, Variable variable) {
        if (variable.kind() == ValueKind.MONOMIAL) {
            List<Polynomial<GaussianRational>> entries =
                    specimen.values().get(variable.index()).entries();
            return IntStream.range(0, entries.size())
                    .filter(place -> !entries.get(place).isZero())
                    .toArray();
        }
        return variable.kind().isLinear() ? bench.freePlaces(variable) : new int[0];
    }

    /** Takes all the free places, those of one row or column, or a single one, in a random order. */
    private List<Direction> directions(Specimen start, Variable variable, int breadth, boolean real) {
        int[] free = places(start, variable);
        int columns = variable.kind().columns(bench.n);
        int chosen = free[bench.random.nextInt(free.length)];
        boolean row = bench.random.nextBoolean();
        Permutation order = Permutation.random(free.length, bench.random);
        List<Direction> directions = new ArrayList<>();
        for (int k = 0; k < free.length && directions.size() < MOST_UNKNOWNS; k++) {
            int place = free[order.image(k)];
            boolean inLine = row ? place / columns == chosen / columns : place % columns == chosen % columns;
            if (breadth == 0 || (breadth == 1 && inLine) || place == chosen) {
                directions.add(new Direction(place, field.one()));
                boolean onDiagonal = variable.kind() == ValueKind.HERMITIAN && place / columns == place % columns;
                if (real && !variable.real() && !onDiagonal) {
                    directions.add(new Direction(place, bench.exact.imaginaryUnit()));
                }
            }
        }
        return directions;
    }

    /** One linear system. If its unknowns must be real, the conjugate equations join it, and then the solution is. */
    private final class Attempt {
        private final Specimen start;
        private final Variable variable;
        private final List<Predication> equations;
        private final boolean real;
        private final List<Direction> directions;

        Attempt(Specimen start, Variable variable, List<Predication> equations, boolean real, List<Direction> all) {
            this.start = start;
            this.variable = variable;
            this.equations = equations;
            this.real = real;
            directions = all;
        }

        Optional<Specimen> solve() {
            int count = directions.size();
            Optional<Matrix<Polynomial<GaussianRational>>> base = residual(start);
            if (base.isEmpty() || !seemsAffine(base.get())) {
                return Optional.empty();
            }
            List<Matrix<Polynomial<GaussianRational>>> columns = new ArrayList<>();
            for (int k = 0; k < count; k++) {
                Optional<Matrix<Polynomial<GaussianRational>>> moved = residual(movedAlong(k, field.one()));
                if (moved.isEmpty()) {
                    return Optional.empty();
                }
                columns.add(moved.get().minus(base.get()));
            }
            columns.add(base.get());
            int[] rows = IntStream.range(0, base.get().rows())
                    .filter(j -> columns.stream()
                            .anyMatch(column -> !column.get(j, 0).isZero()))
                    .toArray();
            bench.effort.spend(10L * rows.length * count + (long) count * count * count / 2);
            return Elimination.kernel(Matrix.of(
                            field,
                            rows.length,
                            count + 1,
                            (j, k) -> columns.get(k).get(rows[j], 0)))
                    .stream()
                    .filter(solution -> !solution.get(count).isZero())
                    .findFirst()
                    .map(this::moved)
                    .filter(this::isSolution);
        }

        /** Treats the equations as quadratics along the first direction, and tries a root of the first that has any. */
        Optional<Specimen> solveQuadratic() {
            List<Matrix<Polynomial<GaussianRational>>> values = IntStream.rangeClosed(-1, 1)
                    .mapToObj(amount -> residual(movedAlong(0, field.of(amount))))
                    .flatMap(Optional::stream)
                    .toList();
            for (int j = 0; values.size() == 3 && j < values.get(0).rows(); j++) {
                int row = j;
                List<GaussianRational> at =
                        Lists.map(values, value -> value.get(row, 0).coefficient(0));
                List<GaussianRational> roots = GaussianQuadratic.roots(at.get(0), at.get(1), at.get(2));
                if (!roots.isEmpty()) {
                    return Optional.of(movedAlong(0, field.embed(bench.any(roots))))
                            .filter(this::isSolution);
                }
            }
            return Optional.empty();
        }

        private Specimen movedAlong(int direction, Polynomial<GaussianRational> amount) {
            return moved(Lists.tabulate(directions.size(), k -> k == direction ? amount : field.zero()));
        }

        private boolean isSolution(Specimen specimen) {
            return places(specimen, variable).length == places(start, variable).length && meets(specimen, equations);
        }

        /** The second difference along a random line tells most equations that are not affine. */
        private boolean seemsAffine(Matrix<Polynomial<GaussianRational>> base) {
            List<Polynomial<GaussianRational>> step =
                    Lists.tabulate(directions.size(), k -> field.of(bench.random.nextInt(1, 4)));
            return residual(moved(step))
                    .flatMap(ahead -> residual(moved(Lists.map(step, field::negate)))
                            .map(behind -> ahead.plus(behind).equalTo(base.plus(base))))
                    .orElse(false);
        }

        private Specimen moved(List<Polynomial<GaussianRational>> amounts) {
            List<Polynomial<GaussianRational>> entries =
                    new ArrayList<>(start.values().get(variable.index()).entries());
            for (int k = 0; k < directions.size(); k++) {
                int place = directions.get(k).place();
                entries.set(
                        place,
                        field.add(
                                entries.get(place),
                                field.multiply(amounts.get(k), directions.get(k).unit())));
            }
            return start.with(variable.index(), bench.project(variable, entries));
        }

        private Optional<Matrix<Polynomial<GaussianRational>>> residual(Specimen specimen) {
            CaseEvaluator<Polynomial<GaussianRational>> evaluator = bench.exactly(specimen);
            List<Polynomial<GaussianRational>> all = new ArrayList<>();
            for (Predication equation : equations) {
                Optional<List<Polynomial<GaussianRational>>> part = evaluator.residualOf(equation);
                if (part.isEmpty()) {
                    return Optional.empty();
                }
                all.addAll(part.get());
            }
            if (real) {
                all.addAll(Lists.map(all, bench.exact::conjugate));
            }
            return Optional.of(Matrix.ofColumn(field, all));
        }
    }
}
