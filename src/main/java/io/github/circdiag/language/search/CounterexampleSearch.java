package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.evaluation.Branches;
import io.github.circdiag.language.evaluation.Branches.Branch;
import io.github.circdiag.language.evaluation.CaseEvaluator.Result;
import io.github.circdiag.language.search.Alphabets.Alphabet;
import io.github.circdiag.language.syntax.ClaimStep.Variable;
import io.github.circdiag.language.syntax.Predication;
import io.github.circdiag.language.syntax.Predication.Comparison;
import io.github.circdiag.language.syntax.ValueKind;
import io.github.circdiag.structure.sparse.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks for a counterexample at one size. A case that seems to fail is shrunk, and counts once it fails exactly. */
final class CounterexampleSearch {
    /** The effort of one stage. Small sizes get a multiple, as a small counterexample is the worst to miss. */
    private static final long STAGE = 400_000;

    private static final long GLANCE = 100_000;
    private static final long EVERY_CHOICE = 40_000_000;
    private static final int REMEMBERED = 32;

    private final Workbench bench;
    private final Alphabets alphabets;
    private final SpecialMatrices matrices;
    private final long stage;

    /** Some cases that met the assumptions. */
    private final List<Specimen> admitted = new ArrayList<>();

    private @Nullable Specimen found;
    private long cases;
    private boolean overflowed;
    private boolean unconfirmed;
    private boolean notReal;
    private boolean polishing;

    CounterexampleSearch(Workbench bench) {
        this.bench = bench;
        alphabets = new Alphabets(bench);
        matrices = new SpecialMatrices(bench);
        stage = STAGE * (bench.n == 2 || bench.n == 3 ? 5 : bench.n == 4 ? 4 : 1);
    }

    Optional<Specimen> counterexample() {
        return Optional.ofNullable(found);
    }

    /** Returns how many cases were defined and met the assumptions. */
    long cases() {
        return cases;
    }

    /** Returns whether a failure could not be confirmed, or no case be computed, because the numbers grew too large. */
    boolean wasOverwhelmed() {
        return unconfirmed || (overflowed && cases == 0);
    }

    /** Returns whether a case was left out because it asked for the order of numbers that are not real. */
    boolean metNonReal() {
        return notReal;
    }

    /** Returns whether the search goes on. One that needs a root of unity is kept only until a plainer one is found. */
    boolean isOpen() {
        return found == null || !(polishing ? found.isPlain() : found.isGaussian());
    }

    /** Tries a counterexample of a smaller size, continued by zeros, by the identity or by copies of itself. */
    void lift(Specimen smaller) {
        for (int round = 0; round < 5 && isOpen() && smaller.isGaussian(); round++) {
            List<Matrix<Polynomial<GaussianRational>>> values = new ArrayList<>();
            for (Variable variable : bench.claim.variables()) {
                int manner = round < 3 ? round : (round + variable.index()) % 2;
                boolean linear = variable.kind().isLinear();
                Matrix<Polynomial<GaussianRational>> larger = matrices.continued(
                        smaller.values()
                                .get(variable.index())
                                .map(bench.field, entry -> bench.field.embed(entry.coefficient(0))),
                        linear ? manner : Math.max(1, manner));
                values.add(linear ? bench.project(variable.kind(), variable.real(), larger::get) : larger);
            }
            offer(new Specimen(Math.min(smaller.choice(), bench.sized.choices().size() - 1), values));
        }
    }

    /** Looks for a counterexample with smaller entries, since assumptions can keep the one in hand from shrinking. */
    void polish() {
        polishing = true;
        if (found != null && bench.n <= SpecialMatrices.SMALL) {
            enumerate();
            run(0, stage, () -> Optional.of(draw(alphabets.small()).special()));
        }
    }

    /** Tries a few cases with the smallest entries. */
    void glance() {
        run(2, GLANCE, () -> Optional.of(draw(alphabets.small()).special()));
    }

    /** Tries every sort of case, each within its share of the budget. */
    void thoroughly() {
        enumerate();
        everyChoice();
        if (bench.claim.variables().isEmpty()) {
            return;
        }
        run(12, 2 * stage, () -> Optional.of(nextCase()));
        if (bench.n > 2 && bench.claim.variables().stream().anyMatch(variable -> variable.kind() == ValueKind.MATRIX)) {
            run(
                    0,
                    bench.n == 4 ? 2 * stage : stage / 2,
                    () -> Optional.of(draw(alphabets.small()).rooks()));
        }
        solve();
        descend();
        if (bench.n > 2 && bench.n != 4 && bench.n <= SpecialMatrices.SMALL && found == null) {
            run(0, stage / 4, () -> Optional.of(draw(alphabets.roots()).special()));
        }
        if (bench.n > 1
                && bench.n <= SpecialMatrices.SMALL
                && found == null
                && !bench.claim.assumptions().isEmpty()) {
            UnitaryDraw unitaries = new UnitaryDraw(bench, matrices);
            run(4, stage / 4, () -> unitaries.cayley(draw(alphabets.small()).special()));
            run(
                    16,
                    stage / 4,
                    () -> Optional.of(
                            unitaries.clockAndShift(draw(alphabets.small()).special())));
        }
    }

    /** Tries generic cases of a branch, after a test modulo a prime has shown that it holds a counterexample. */
    void insist(Branch branch) {
        run(4, stage, () -> Optional.of(draw(alphabets.any()).dense(branch)));
        run(8, 20 * stage, () -> Optional.of(draw(alphabets.wide()).dense(branch)));
    }

    /** Tries a case, and returns whether the search goes on. */
    boolean offer(Specimen specimen) {
        Result result = bench.effort
                .within(Long.MAX_VALUE / 2, () -> bench.screen(specimen))
                .orElse(Result.OPEN);
        overflowed |= result == Result.OPEN;
        notReal |= result == Result.NOT_REAL;
        if (result == Result.HOLDS) {
            cases++;
            if (admitted.size() < REMEMBERED) {
                admitted.add(specimen);
            } else {
                admitted.set(bench.random.nextInt(REMEMBERED), specimen);
            }
        } else if (result == Result.FAILS && (found == null || specimen.isGaussian())) {
            Specimen shrunk = bench.effort
                    .within(Long.MAX_VALUE / 2, () -> new Shrinker(bench, alphabets, matrices, specimen).shrink())
                    .orElse(specimen);
            if (isSimpler(shrunk) && !confirm(shrunk) && isSimpler(specimen)) {
                confirm(specimen);
            }
        }
        return isOpen();
    }

    private void enumerate() {
        SmallCases small = new SmallCases(
                bench, alphabets.ordered(), () -> draw(alphabets.small()).special());
        bench.repeat(
                0, stage, () -> isOpen() && small.next().filter(this::offer).isPresent());
    }

    private boolean isSimpler(Specimen specimen) {
        return found == null || Shrinker.cost(specimen) < Shrinker.cost(found);
    }

    private boolean confirm(Specimen specimen) {
        Result result = bench.effort
                .within(Long.MAX_VALUE / 2, () -> bench.exactly(specimen).result())
                .orElse(Result.OPEN);
        unconfirmed |= result == Result.OPEN;
        if (result == Result.FAILS) {
            cases++;
            found = specimen;
        }
        return result == Result.FAILS;
    }

    /** Tries a generic case with each choice of the counters, as far as the budget allows, and then on random branches. */
    private void everyChoice() {
        Branches branches = new Branches(bench.sized);
        int count = bench.sized.choices().size();
        Permutation order = Permutation.random(count, bench.random);
        int[] next = {0};
        bench.repeat(1, EVERY_CHOICE, () -> {
            Branch any = branches.random(bench.random);
            Branch branch = new Branch(order.image(next[0]++), any.patterns(), any.reflected());
            return isOpen() && offer(draw(alphabets.wide()).dense(branch)) && next[0] < count;
        });
        if (!bench.claim.variables().isEmpty()) {
            run(1, stage / 4, () -> Optional.of(draw(alphabets.wide()).dense(branches.random(bench.random))));
        }
    }

    /** Returns a new case, or now and then a variation on one that met the assumptions. */
    private Specimen nextCase() {
        Alphabet letters = alphabets.any();
        if (admitted.isEmpty() || bench.claim.assumptions().isEmpty() || bench.random.nextBoolean()) {
            return draw(letters).special();
        }
        Specimen known = bench.any(admitted);
        Variable variable = bench.any(bench.claim.variables());
        return variable.kind().isLinear() && bench.freePlaces(variable).length > 1 && bench.random.nextBoolean()
                ? bench.with(known, variable, bench.anyPlace(variable), letters.get())
                : draw(letters).varied(known, variable);
    }

    private void solve() {
        Boundaries boundaries = new Boundaries(bench.claim);
        if (boundaries.isEmpty() || !bench.hasEntriesToSolveFor()) {
            return;
        }
        AffineSolver solver = new AffineSolver(bench);
        int stages = boundaries.assumed().isEmpty() || bench.n == 1 || bench.n > 4 ? 2 : 3;
        run(
                3,
                stages * stage,
                () -> bench.effort
                        .within(2 * stage, () -> {
                            Specimen start = bench.random.nextInt(3) > 0
                                    ? draw(alphabets.small()).special()
                                    : nextCase();
                            List<Predication> equations = new ArrayList<>(boundaries.assumed());
                            boundaries.any(bench, start).ifPresent(equations::add);
                            Permutation order = Permutation.random(equations.size(), bench.random);
                            return solver.solve(start, order.apply(equations));
                        })
                        .flatMap(solved -> solved));
    }

    private void descend() {
        List<Comparison> margins = Boundaries.margins(bench.claim.checks());
        if (margins.isEmpty() || admitted.isEmpty() || bench.linearVariables().isEmpty()) {
            return;
        }
        bench.repeat(1, 2 * stage, () -> {
            Specimen start =
                    bench.random.nextBoolean() && bench.claim.assumptions().isEmpty()
                            ? draw(alphabets.rough()).dense(new Branches(bench.sized).random(bench.random))
                            : bench.any(admitted);
            return isOpen()
                    && bench
                            .effort
                            .within(2 * stage, () -> new MarginDescent(bench, bench.any(margins), start).candidates())
                            .orElse(List.of())
                            .stream()
                            .allMatch(this::offer);
        });
    }

    private void run(int least, long budget, Supplier<Optional<Specimen>> source) {
        bench.repeat(
                least, budget, () -> isOpen() && source.get().map(this::offer).orElse(true));
    }

    private SpecimenDraw draw(Alphabet letters) {
        return new SpecimenDraw(bench, matrices, letters);
    }
}
