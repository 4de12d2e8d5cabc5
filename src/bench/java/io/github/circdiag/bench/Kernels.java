package io.github.circdiag.bench;

import io.github.circdiag.Conjectures;
import io.github.circdiag.arithmetic.DoubleComplex;
import io.github.circdiag.arithmetic.DoubleField;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.conjecture.Echelon;
import io.github.circdiag.conjecture.Residues;
import io.github.circdiag.factor.band.DoubleBand;
import io.github.circdiag.factor.band.PencilRoots;
import io.github.circdiag.factor.band.Polisher;
import io.github.circdiag.lapack.Grid;
import io.github.circdiag.model.RankMethod;
import io.github.circdiag.model.RankResult;
import io.github.circdiag.structure.shift.Band;
import io.github.circdiag.structure.shift.Recursion;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.structure.sparse.PdSum;
import io.github.circdiag.structure.sparse.Permutation;
import java.util.List;
import java.util.SplittableRandom;
import org.bytedeco.openblas.global.openblas;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The work that JMH times in process. Each kernel throws if its answer is wrong. {@link Jmh} sets the size n. */
public final class Kernels {
    private Kernels() {}

    /** A kernel's size. */
    @State(Scope.Thread)
    public static class Sized {
        @Param("8")
        public int n;
    }

    /** The rank of a random matrix modulo the prime. Elimination is in place, so each call needs its own iteration. */
    public static class Rank extends Sized {
        private Grid grid = Grid.plain(1, 1);

        @Setup(Level.Iteration)
        public void fill() {
            grid = Grid.fastest(n, n);
            SplittableRandom random = new SplittableRandom(1);
            for (int row = 0; row < n; row++) {
                grid.write(
                        row,
                        0,
                        random.ints(n, 0, Residues.PRIME).asDoubleStream().toArray(),
                        n);
            }
        }

        @Benchmark
        public void run() {
            require(Echelon.of(grid).rank() == n, "the rank is not full");
        }

        @TearDown(Level.Iteration)
        public void free() {
            grid.close();
        }
    }

    /** One dimension of the conjecture, by the block method. */
    public static class Blocks extends Sized {
        @Benchmark
        public void run() {
            RankResult result =
                    Conjectures.standard().withMethod(RankMethod.BLOCKS).decide(n);
            require(result.verdict() == RankResult.Verdict.PROVED, "the dimension is not proved");
        }
    }

    /** All n − 1 solutions of the system (4.7) for a full matrix, each polished. */
    public static class ShiftRoots extends Sized {
        private List<List<DoubleComplex>> columns = List.of();

        @Setup
        public void draw() {
            columns = BenchInputs.band(n);
        }

        @Benchmark
        public void run() {
            DoubleBand band = DoubleBand.of(DoubleField.DOUBLE, Band.ofColumns(DoubleField.DOUBLE, columns));
            try (Polisher polisher = new Polisher(n)) {
                long roots = PencilRoots.central(band).stream()
                        .flatMap(root -> polisher.polish(band, root).stream())
                        .count();
                require(roots == n - 1, "some solutions are missing");
            }
        }
    }

    /** Factors a PD + PD matrix with two random permutations, and solves with it. */
    public static class Solve extends Sized {
        private List<PdMatrix<DoubleComplex>> terms = List.of();
        private List<DoubleComplex> rightSide = List.of();

        @Setup
        public void draw() {
            SplittableRandom random = new SplittableRandom(1);
            terms = Lists.tabulate(
                    2,
                    k -> new PdMatrix<>(
                            DoubleField.DOUBLE, BenchInputs.vector(n, 10 * k, random), Permutation.random(n, random)));
            rightSide = BenchInputs.vector(n, 0, random);
            PdSum<DoubleComplex> sum = new PdSum<>(terms.get(0), terms.get(1));
            double error = Matrix.ofColumn(DoubleField.DOUBLE, sum.apply(run()))
                    .log10ErrorFrom(Matrix.ofColumn(DoubleField.DOUBLE, rightSide));
            require(error < -12, "the solution is wrong");
        }

        @Benchmark
        public List<DoubleComplex> run() {
            return new PdSum<>(terms.get(0), terms.get(1)).solve(rightSide);
        }
    }

    /** Newton's method on the recursion (4.2), from b to convergence. */
    public static class Newton extends Sized {
        private List<DoubleComplex> a = List.of();
        private List<DoubleComplex> b = List.of();

        @Setup
        public void draw() {
            SplittableRandom random = new SplittableRandom(1);
            a = BenchInputs.vector(n, 0, random);
            b = BenchInputs.vector(n, 10, random);
        }

        @Benchmark
        public List<DoubleComplex> run() {
            return new Recursion<>(DoubleField.DOUBLE, a, b).newton(b, DoubleField.DOUBLE.digits());
        }
    }

    /** LAPACK's QZ algorithm on a Gaussian pencil, with the eigenvectors on one side. It is a peer, not our work. */
    public static class Zggev extends Sized {
        @Benchmark
        public void run() {
            double[] a = BenchInputs.gaussian(n, 1).entries().toInterleaved();
            double[] b = BenchInputs.gaussian(n, 2).entries().toInterleaved();
            double[] vectors = new double[a.length];
            int info = openblas.LAPACKE_zggev(
                    openblas.LAPACK_COL_MAJOR,
                    (byte) 'V',
                    (byte) 'N',
                    n,
                    a,
                    n,
                    b,
                    n,
                    new double[2 * n],
                    new double[2 * n],
                    vectors,
                    n,
                    new double[2],
                    1);
            require(info == 0, "zggev failed");
        }
    }

    private static void require(boolean condition, String failure) {
        if (!condition) {
            throw new IllegalStateException(failure);
        }
    }
}
