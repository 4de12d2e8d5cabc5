package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.ExtensionField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.evaluation.CaseEvaluator;
import io.github.circdiag.language.evaluation.CaseEvaluator.Result;
import io.github.circdiag.language.evaluation.Effort;
import io.github.circdiag.language.evaluation.ExactDomain;
import io.github.circdiag.language.evaluation.ResidueDomain;
import io.github.circdiag.language.evaluation.SizedClaim;
import io.github.circdiag.language.syntax.ClaimStep;
import io.github.circdiag.language.syntax.ValueKind;
import io.github.circdiag.language.syntax.WrittenClaim;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What the parts of a search at one size share: the fields, the effort, the generator and the forms of the kinds. */
final class Workbench {
    /** After so many cases the prime changes. */
    private static final int CASES_PER_PRIME = 2000;

    /** What one case may cost in characteristic 0, unless it confirms a counterexample. */
    private static final long EXACT_CASE = 400_000_000;

    final SizedClaim sized;
    final WrittenClaim claim;
    final int n;
    final RandomGenerator random;
    final Effort effort = new Effort();
    final ExactDomain exact;
    final ExtensionField<GaussianRational> field;

    private final boolean needsSigns;
    private final List<int[]> freePlaces = new ArrayList<>();
    private @Nullable ResidueDomain residues;
    private long screened;

    Workbench(SizedClaim sized, RandomGenerator random) {
        this.sized = sized;
        this.random = random;
        claim = sized.claim();
        n = sized.n();
        exact = new ExactDomain(n, effort);
        field = exact.field();
        needsSigns = claim.needsSigns();
        claim.variables().forEach(variable -> freePlaces.add(variable.kind().freePlaces(n)));
    }

    /** Tries a case the quickest way: modulo a prime, unless signs are needed. It is open if the numbers grow too large. */
    Result screen(Specimen specimen) {
        if (needsSigns) {
            return effort.within(EXACT_CASE, () -> exactly(specimen).result()).orElse(Result.OPEN);
        }
        if (residues == null || screened % CASES_PER_PRIME == 0) {
            residues = new ResidueDomain(n, SizedClaim.withQuarterTurn(n), random, effort);
        }
        screened++;
        ResidueDomain domain = residues;
        return new CaseEvaluator<>(
                        sized,
                        sized.choices().get(specimen.choice()),
                        domain,
                        (variable, bar) -> domain.image(specimen.values().get(variable), bar))
                .result();
    }

    CaseEvaluator<Polynomial<GaussianRational>> exactly(Specimen specimen) {
        return new CaseEvaluator<>(sized, sized.choices().get(specimen.choice()), exact, (variable, bar) -> {
            Matrix<Polynomial<GaussianRational>> value = specimen.values().get(variable);
            return bar ? exact.conjugate(value) : value;
        });
    }

    /** Repeats a step until it returns false, or until it has run so often and the budget is spent. */
    void repeat(int least, long budget, BooleanSupplier step) {
        long end = effort.spent() + budget;
        boolean more = true;
        for (int k = 0; more && (k < least || effort.spent() < end); k++) {
            effort.spend(50);
            more = step.getAsBoolean();
        }
    }

    /** Returns the places, row after row, whose entries fix a variable of a linear kind. */
    int[] freePlaces(ClaimStep.Variable variable) {
        return freePlaces.get(variable.index());
    }

    /** Returns the value of a linear kind that has the given entries at its free places, made real where they must be. */
    Matrix<Polynomial<GaussianRational>> project(
            ValueKind kind, boolean real, Matrix.Entries<Polynomial<GaussianRational>> entries) {
        int columns = kind.columns(n);
        effort.spend(10 + 4L * kind.rows(n) * columns);
        return Matrix.of(field, kind.rows(n), columns, (j, k) -> {
            int origin = kind.origin(j, k, columns);
            if (origin == ValueKind.ZERO) {
                return field.zero();
            }
            Polynomial<GaussianRational> entry = entries.at(origin / columns, origin % columns);
            if (real || (kind == ValueKind.HERMITIAN && j == k)) {
                entry = madeReal(entry);
            }
            if (j > k && kind == ValueKind.HERMITIAN) {
                return exact.conjugate(entry);
            }
            return j > k && kind == ValueKind.SKEW ? field.negate(entry) : entry;
        });
    }

    /** Returns the value of a linear variable that has these entries, row after row, at its free places. */
    Matrix<Polynomial<GaussianRational>> project(
            ClaimStep.Variable variable, List<Polynomial<GaussianRational>> entries) {
        int columns = variable.kind().columns(n);
        return project(variable.kind(), variable.real(), (j, k) -> entries.get(j * columns + k));
    }

    /** Returns a specimen with one free entry of a linear variable changed. */
    Specimen with(Specimen specimen, ClaimStep.Variable variable, int place, Polynomial<GaussianRational> entry) {
        List<Polynomial<GaussianRational>> entries =
                new ArrayList<>(specimen.values().get(variable.index()).entries());
        entries.set(place, entry);
        return specimen.with(variable.index(), project(variable, entries));
    }

    /** Returns a real number that is the given one if that is real. */
    Polynomial<GaussianRational> madeReal(Polynomial<GaussianRational> a) {
        if (a.degree() > 0) {
            Polynomial<GaussianRational> conjugate = exact.conjugate(a);
            return field.equal(a, conjugate) ? a : field.add(a, conjugate);
        }
        GaussianRational c = a.coefficient(0);
        return c.im().signum() == 0
                ? a
                : field.embed(
                        new GaussianRational(c.re().signum() == 0 ? c.im() : c.re(), BigInteger.ZERO, c.denominator()));
    }

    Polynomial<GaussianRational> number(long re, long im, long denominator) {
        return field.embed(GaussianRational.of(re, im, denominator));
    }

    /** Returns the variables of a linear kind that have a free place. */
    List<ClaimStep.Variable> linearVariables() {
        return claim.variables().stream()
                .filter(variable -> variable.kind().isLinear() && freePlaces(variable).length > 0)
                .toList();
    }

    boolean hasEntriesToSolveFor() {
        return !linearVariables().isEmpty()
                || claim.variables().stream().anyMatch(variable -> variable.kind() == ValueKind.MONOMIAL);
    }

    <E> E any(List<E> items) {
        return items.get(random.nextInt(items.size()));
    }

    int anyPlace(ClaimStep.Variable variable) {
        int[] places = freePlaces(variable);
        return places[random.nextInt(places.length)];
    }
}
