package io.github.circdiag.solve;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.accurate.ball.Ball;
import io.github.circdiag.accurate.ball.BallField;
import io.github.circdiag.accurate.ball.Digits;
import io.github.circdiag.accurate.exact.GaussianIntegers;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.certify.Krawczyk;
import io.github.circdiag.certify.PolynomialZeros;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.SolutionSet;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.DirectStep;
import io.github.circdiag.structure.shift.ShiftSystem;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import io.github.circdiag.wording.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves (4.7) and (4.8) for a matrix. Both are linear in a vector y once a number μ is known, and μ is a root of the
 * exact polynomial det(L + μU). Exact arithmetic counts the solutions and gives y as polynomials in μ. Krawczyk's test
 * encloses μ, and ball arithmetic carries that to the unknowns.
 */
public final class BandSolver {
    public static final int MAX_SIZE = 256;

    private final Band<GaussianRational> band;
    private final int n;
    private final int degree;
    private final SolverLog log;

    /** A root of the determinant, and the vector that spans the kernel there. */
    private record Line(Ball mu, List<Ball> y, boolean proved, OptionalInt multiplicity) {}

    private BandSolver(SolutionSet.Problem problem, ComplexMatrix matrix) {
        n = matrix.rows();
        if (n == 0 || n != matrix.columns()) {
            throw new InvalidInputException(
                    "the matrix must be square and not empty, but is " + n + " x " + matrix.columns());
        }
        if (n > MAX_SIZE) {
            throw new InvalidInputException("n = " + n + " is too large: the limit is " + MAX_SIZE);
        }
        Digits.requireModerate("the matrix", matrix.entries());
        Matrix<GaussianRational> exact = Matrix.of(QI, n, n, (i, j) -> GaussianRational.of(matrix.get(i, j)));
        degree = Math.max(0, PermutationPolynomial.expand(exact).degree());
        Band<GaussianRational> given = Band.of(exact, degree);
        // Each column is one equation, which may be scaled.
        band = Band.ofColumns(QI, Lists.tabulate(n, c -> GaussianIntegers.primitive(given.column(c))));
        log = new SolverLog(problem, n, OptionalInt.of(degree));
        for (int k : degree == 0 ? List.of(0) : List.of(0, degree)) {
            if (!zeros(k).isEmpty()) {
                log.zeroOnOuterDiagonal((k == 0 ? "the main diagonal" : "the diagonal of S^" + k) + " is zero at "
                        + Prose.list(Lists.map(zeros(k), c -> "(" + ((c + k) % n + 1) + "," + (c + 1) + ")"), ", "));
            }
        }
    }

    /** Solves A = (S − diag x)E, where E has a lower degree than A. */
    public static SolutionSet system(ComplexMatrix matrix, int digits, Progress progress) {
        return new BandSolver(SolutionSet.Problem.SYSTEM, matrix).system(digits, progress);
    }

    /** Solves diag(d)·A = (I + αS)E with d₁ = 1, where E has a lower degree than A. */
    public static SolutionSet direct(ComplexMatrix matrix, int digits, Progress progress) {
        return new BandSolver(SolutionSet.Problem.DIRECT, matrix).direct(digits, progress);
    }

    /** Returns the columns in which a diagonal of the band is zero. */
    private List<Integer> zeros(int k) {
        return IntStream.range(0, n)
                .filter(c -> QI.isZero(band.get(k, c)))
                .boxed()
                .toList();
    }

    private SolutionSet diagonal(boolean solvable) {
        log.note("the matrix is diagonal, so E would have to be zero");
        if (solvable) {
            log.infinitelyMany("the zeros on the diagonal leave an unknown free");
        }
        return log.conclude();
    }

    private SolutionSet system(int digits, Progress progress) {
        if (degree == 0) {
            return diagonal(zeros(0).size() == n);
        }
        PrecisionLadder ladder = new PrecisionLadder(digits, (long) n * degree);
        List<KernelBranch> branches = new PencilKernels(band, n, log, progress).lines();
        Optional<Function<BallField, Enclosure>> withZeros = withZeros();
        int count = roots(branches) + (withZeros.isPresent() ? 1 : 0);
        return log.conclude(
                ladder.climb(count, field -> {
                    ShiftSystem<Ball> system = new ShiftSystem<>(band.map(field, field::of));
                    return Stream.concat(
                                    lines(field, branches).map(line -> factor(system, line)),
                                    withZeros.stream().map(solution -> solution.apply(field)))
                            .toList();
                }),
                count);
    }

    private static Enclosure factor(ShiftSystem<Ball> system, Line line) {
        List<Ball> x = system.solution(line.mu(), line.y())
                .orElseThrow(() -> new ArithmeticException("an entry rounds to zero"));
        return new Enclosure(Map.of("mu", line.mu()), Map.of("x", x), line.proved(), line.multiplicity())
                .satisfying(system.residual(x));
    }

    /** Returns the isolated solution of (4.7) with μ = 0, if there is one. */
    private Optional<Function<BallField, Enclosure>> withZeros() {
        if (zeros(0).isEmpty()) {
            return Optional.empty();
        }
        try {
            CutCycle cut = new CutCycle(band);
            if (cut.hasFamily()) {
                log.infinitelyMany("there is a family in which some x_i is zero");
            }
            Optional<List<GaussianRational>> solution = cut.solution();
            boolean simple = solution.isPresent() && cut.isSimple();
            if (solution.isEmpty() || (!simple && log.isInfinite())) {
                return Optional.empty();
            }
            log.note("one solution has mu = 0: its x is zero where the main diagonal is");
            return Optional.of(field -> {
                List<Ball> x = Lists.map(solution.get(), field::of);
                return new Enclosure(
                                Map.of("mu", field.zero()),
                                Map.of("x", x),
                                true,
                                simple ? Enclosure.SIMPLE : OptionalInt.empty())
                        .satisfying(new ShiftSystem<>(band.map(field, field::of)).residual(x));
            });
        } catch (UndecidedException tooLong) {
            log.undecided("some x_i may be zero, and " + tooLong.getMessage());
            return Optional.empty();
        }
    }

    private SolutionSet direct(int digits, Progress progress) {
        if (degree == 0) {
            return diagonal(zeros(0).contains(0));
        }
        PrecisionLadder ladder = new PrecisionLadder(digits, (long) n * n * degree);
        PencilKernels kernels = new PencilKernels(band, 1, log, progress);
        List<KernelBranch> branches = kernels.lines();
        if (!branches.isEmpty()) {
            log.note("a root mu that gives solutions gives " + n + ", with (-alpha)^" + n + " = 1/mu");
        }
        if (branches.stream().anyMatch(branch -> !branch.covers(n))) {
            log.note("a solution with a zero in d solves the equations, but gives no factorization of the matrix");
        }
        if (branches.stream().anyMatch(branch -> QI.isZero(QI.sum(branch.roots().coefficients())))) {
            log.note("the matrix is singular, and so is I + alpha S in the solutions with mu = 1");
        }
        int atZero = multiplicityAtZero(kernels.determinantDegree());
        int count = n * roots(branches) + (atZero > 0 ? 1 : 0);
        return log.conclude(
                ladder.climb(count, field -> {
                    Band<Ball> balls = band.map(field, field::of);
                    List<Enclosure> found = new ArrayList<>();
                    lines(field, branches).forEach(line -> found.addAll(steps(field, balls, line)));
                    if (atZero > 0) {
                        found.add(new Enclosure(
                                Map.of("alpha", field.zero()),
                                Map.of("d", Lists.tabulate(n, i -> field.of(i == 0 ? 1 : 0))),
                                true,
                                OptionalInt.of(atZero)));
                    }
                    return found;
                }),
                count);
    }

    /**
     * For α = 0 the equations say that d vanishes in every row where the last diagonal does not. Their determinant is
     * (−α)ⁿʲ·det M((−α)⁻ⁿ), which gives the multiplicity. Returns 0 unless the solution exists and is isolated.
     */
    private int multiplicityAtZero(int determinantDegree) {
        if (!zeros(degree).contains(n - degree)) {
            return 0;
        }
        if (zeros(degree).size() > 1 || determinantDegree < 0) {
            log.infinitelyMany("a family passes through alpha = 0");
            return 0;
        }
        log.note("alpha = 0 with d = (1, 0, ..., 0) solves the equations, but gives no factorization of the matrix");
        return n * (degree - determinantDegree);
    }

    /** Returns the n solutions of (4.8) with (−α)ⁿ = 1/μ, in which dᵢ = (−α)ⁱ·yᵢ/y₀. */
    private List<Enclosure> steps(BallField field, Band<Ball> balls, Line line) {
        List<Ball> y = Lists.map(line.y(), entry -> field.divide(entry, line.y().get(0)));
        List<Enclosure> found = new ArrayList<>();
        for (Krawczyk.Zero zero : PolynomialZeros.ofPower(field, field.inverse(line.mu()), n)) {
            List<Ball> d = new ArrayList<>(List.of(field.one()));
            Ball power = field.one();
            for (int i = 1; i < n; i++) {
                power = field.multiply(power, zero.disc());
                d.add(field.multiply(power, y.get(i)));
            }
            Ball alpha = field.negate(zero.disc());
            Enclosure step = new Enclosure(
                    Map.of("alpha", alpha), Map.of("d", d), line.proved() && zero.certified(), line.multiplicity());
            // The others differ from the first by roots of unity.
            found.add(
                    found.isEmpty()
                            ? step.satisfying(DirectStep.equations(balls, alpha).apply(d))
                            : step);
        }
        return found;
    }

    private static int roots(List<KernelBranch> branches) {
        return branches.stream().mapToInt(branch -> branch.roots().degree()).sum();
    }

    private static Stream<Line> lines(BallField field, List<KernelBranch> branches) {
        return branches.stream().flatMap(branch -> {
            List<Polynomial<Ball>> y = Lists.map(branch.basis().get(0), entry -> entry.map(field, field::of));
            return PolynomialZeros.of(field, branch.roots()).stream()
                    .map(zero -> new Line(
                            zero.disc(),
                            Lists.map(y, entry -> entry.at(zero.disc())),
                            zero.certified(),
                            OptionalInt.of(branch.multiplicity())));
        });
    }
}
