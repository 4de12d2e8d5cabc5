package io.github.circdiag.solve;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.accurate.exact.CommonDivisors;
import io.github.circdiag.accurate.exact.ExactPencil;
import io.github.circdiag.accurate.exact.MeteredField;
import io.github.circdiag.accurate.exact.RootField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.Seeds;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.ShiftSystem;
import io.github.circdiag.wording.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds, exactly, the nonzero μ at which the pencil M(μ) = (L + μU)ᵀ of a band has a kernel vector y with no zero among
 * its first entries. The system (4.7) needs all n to be nonzero, and (4.8) the first.
 */
final class PencilKernels {
    /** The limit on operations for the determinant and the adjugate. */
    private static final double MAX_WORK = 6e10;

    private final Field<GaussianRational> field = new MeteredField(SolverLog.EXACT_WORK);
    private final Matrix<GaussianRational> constant;
    private final Matrix<GaussianRational> slope;
    private final int n;
    private final int degree;
    private final int needed;
    private final SolverLog log;
    private final Optional<ExactPencil.Expansion> expansion;

    /**
     * Expands the determinant of a band of Gaussian integers.
     *
     * @throws InvalidInputException if that is too much work
     */
    PencilKernels(Band<GaussianRational> band, int needed, SolverLog log, Progress progress) {
        ShiftSystem<GaussianRational> system = new ShiftSystem<>(band);
        this.constant = system.pencil(QI.zero());
        this.slope = system.pencil(QI.one()).minus(constant);
        this.n = band.size();
        this.degree = band.degree();
        this.needed = needed;
        this.log = log;
        ExactPencil pencil = new ExactPencil(constant, slope);
        double work = pencil.work(degree + 1);
        if (work > MAX_WORK) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "the exact determinant of this band (n = %d, degree %d) would take %.1f times the limit on work,"
                            + " which grows with n, the degree and the digits that a column's entries span",
                    n,
                    degree,
                    work / MAX_WORK));
        }
        expansion = pencil.expand(progress);
    }

    /** Returns the degree of det M(μ), which is −1 if that is zero. */
    int determinantDegree() {
        return expansion.map(found -> found.determinant().degree()).orElse(-1);
    }

    /** Returns the branches whose kernel is one line of such vectors. Families and doubts go to the log. */
    List<KernelBranch> lines() {
        List<KernelBranch> branches = new ArrayList<>();
        try {
            if (expansion.isPresent()) {
                regular(expansion.get(), branches);
            } else {
                singular(branches);
            }
        } catch (UndecidedException tooLong) {
            log.undecided("det(L + mu U) has degenerate roots, and " + tooLong.getMessage());
        }
        List<KernelBranch> lines = new ArrayList<>();
        int rejected = 0;
        for (KernelBranch branch : branches) {
            if (!branch.covers(needed)) {
                rejected += branch.roots().degree();
            } else if (branch.basis().size() > 1) {
                log.infinitelyMany(
                        "L + mu U has a kernel of dimension " + branch.basis().size() + " at some mu");
            } else {
                lines.add(branch);
            }
        }
        if (rejected > 0 && expansion.isPresent()) {
            log.note("there is no solution at " + rejected + " of them, where "
                    + (needed == 1 ? "d1 would be zero" : "some x_i would be infinite"));
        }
        return lines;
    }

    private void regular(ExactPencil.Expansion found, List<KernelBranch> branches) {
        List<Polynomial<GaussianRational>> factors = nonzeroRoots(found.determinant());
        log.note("det(L + mu U) has exactly "
                + Prose.count(factors.stream().mapToInt(Polynomial::degree).sum(), "distinct nonzero root"));
        List<KernelBranch> open = new ArrayList<>();
        for (int m = 1; m <= factors.size(); m++) {
            if (factors.get(m - 1).degree() > 0) {
                // Where the adjugate is not zero the kernel is one line, and this vector spans it.
                for (KernelBranch branch : KernelBranch.split(factors.get(m - 1), m, List.of(found.vector()))) {
                    (branch.basis().get(0).stream().allMatch(Polynomial::isZero) ? open : branches).add(branch);
                }
            }
        }
        open.forEach(branch -> eliminate(branch.roots(), branch.multiplicity(), branches));
    }

    /** Returns the nonzero roots, by multiplicity. */
    private List<Polynomial<GaussianRational>> nonzeroRoots(Polynomial<GaussianRational> polynomial) {
        return CommonDivisors.byMultiplicity(new Polynomial<>(
                field, polynomial.coefficients().stream().dropWhile(QI::isZero).toList()));
    }

    private void eliminate(Polynomial<GaussianRational> roots, int multiplicity, List<KernelBranch> branches) {
        RootField extension = new RootField(roots);
        try {
            List<List<Polynomial<GaussianRational>>> basis = Elimination.kernel(
                    Matrix.of(extension, n, n, (i, j) -> extension.linear(constant.get(i, j), slope.get(i, j))));
            branches.addAll(KernelBranch.split(roots, multiplicity, basis));
        } catch (RootField.Split split) {
            eliminate(split.factor(), multiplicity, branches);
            eliminate(CommonDivisors.cofactor(roots, split.factor()), multiplicity, branches);
        }
    }

    /**
     * With a kernel at every μ, no solution is isolated. Entry i vanishes on the kernel exactly if leaving out column i
     * lowers the rank. No minor has more roots than the band's degree, so one more sample than that shows the generic
     * ranks. If an entry vanishes generically, it can revive only where the rank falls, at a root of a largest minor.
     */
    private void singular(List<KernelBranch> branches) {
        log.note("det(L + mu U) is zero for every mu");
        List<List<List<GaussianRational>>> kernels = new ArrayList<>();
        for (int k = 0; k <= degree; k++) {
            List<List<GaussianRational>> kernel = Elimination.kernel(sample(k));
            if (IntStream.range(0, needed).allMatch(i -> reaches(kernel, i))) {
                log.infinitelyMany("the kernel of L + mu U gives a family of them");
                return;
            }
            kernels.add(kernel);
        }
        List<List<GaussianRational>> generic = Collections.min(kernels, Comparator.comparingInt(List::size));
        if (IntStream.range(0, needed)
                .allMatch(i ->
                        kernels.stream().anyMatch(kernel -> kernel.size() == generic.size() && reaches(kernel, i)))) {
            log.infinitelyMany("almost every mu has one");
            return;
        }
        List<Integer> columns = pivots(generic);
        List<Integer> rows =
                pivots(Elimination.kernel(sample(kernels.indexOf(generic)).transpose()));
        UnaryOperator<Matrix<GaussianRational>> minor =
                whole -> Matrix.of(QI, rows.size(), rows.size(), (i, j) -> whole.get(rows.get(i), columns.get(j)));
        Polynomial<GaussianRational> candidates =
                CommonDivisors.gcd(determinant(minor), determinant(mixing(rows.size())));
        nonzeroRoots(candidates).stream()
                .filter(roots -> roots.degree() > 0)
                .forEach(roots -> eliminate(roots, 1, branches));
    }

    private Polynomial<GaussianRational> determinant(UnaryOperator<Matrix<GaussianRational>> part) {
        return new ExactPencil(part.apply(constant), part.apply(slope))
                .expand()
                .map(found -> new Polynomial<>(field, found.determinant().coefficients()))
                .orElse(new Polynomial<>(field, List.of()));
    }

    /** The determinant of a random compression is a combination of all the minors, and rules out most of those roots. */
    private UnaryOperator<Matrix<GaussianRational>> mixing(int rank) {
        SplittableRandom random = new SplittableRandom(Seeds.DEFAULT);
        Matrix<GaussianRational> left = Matrix.of(field, rank, n, (i, j) -> QI.of(random.nextInt(-99, 100)));
        Matrix<GaussianRational> right = Matrix.of(field, n, rank, (i, j) -> QI.of(random.nextInt(-99, 100)));
        return whole -> left.times(whole).times(right);
    }

    private Matrix<GaussianRational> sample(int k) {
        return constant.plus(slope.scaled(QI.of(k + 2L))).map(field, entry -> entry);
    }

    private static boolean reaches(List<List<GaussianRational>> kernel, int i) {
        return kernel.stream().anyMatch(y -> !QI.isZero(y.get(i)));
    }

    /** Each vector of an echelon basis ends at its own free column. The other columns are independent. */
    private List<Integer> pivots(List<List<GaussianRational>> kernel) {
        List<Integer> free = Lists.map(
                kernel,
                y -> IntStream.range(0, n)
                        .filter(i -> !QI.isZero(y.get(i)))
                        .max()
                        .orElseThrow());
        return IntStream.range(0, n).filter(i -> !free.contains(i)).boxed().toList();
    }
}
