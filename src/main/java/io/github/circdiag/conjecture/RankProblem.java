package io.github.circdiag.conjecture;

import io.github.circdiag.lapack.Grid;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.RankMethod;

/** One rank to find: a dimension, a word spelled out in full, and the method, which is never {@code AUTO}. */
public record RankProblem(int n, Word word, RankMethod method) {
    /** The checker has the same limit. */
    static final int LARGEST_DIMENSION = 5000;

    /** The paper's own check ends here. */
    private static final int LARGEST_AUTO_JACOBIAN = 20;

    /**
     * Resolves {@code AUTO}, and refuses what cannot be done.
     *
     * @throws InvalidInputException if the method does not take the word, or the problem is too large
     */
    public static RankProblem of(int n, Word word, RankMethod method) {
        boolean conjecture = n >= 2 && word.equals(Word.conjecture(n));
        if (method == RankMethod.BLOCKS && !conjecture) {
            throw new InvalidInputException("the method blocks takes only the conjecture's word, CDC... with n+1"
                    + " letters and n >= 2, which is not what n = " + n + " has here; use the method jacobian");
        }
        boolean blocks =
                method == RankMethod.BLOCKS || (method == RankMethod.AUTO && conjecture && n > LARGEST_AUTO_JACOBIAN);
        RankProblem problem = new RankProblem(n, word, blocks ? RankMethod.BLOCKS : RankMethod.JACOBIAN);
        if (!blocks && Jacobian.entries(word, n) > Grid.MAX_ENTRIES) {
            throw new InvalidInputException("the Jacobian for n = " + n + " is " + word.dimensions(n) + " x " + n * n
                    + " and needs " + (Jacobian.entries(word, n) >> 17) + " MiB of memory; the limit is "
                    + Grid.MAX_ENTRIES
                    + " entries" + (conjecture ? ", so use the method blocks" : ""));
        }
        requireMemory("n = " + n, problem.bytes(1));
        return problem;
    }

    /** Refuses a dimension that no method takes. */
    static void requireDimension(int n) {
        if (n < 1) {
            throw new InvalidInputException("the dimension must be at least 1, not " + n);
        }
        if (n > LARGEST_DIMENSION) {
            throw new InvalidInputException("n = " + n + " is too large: it needs at least "
                    + mebibytes(Blocks.bytes(Math.min(n, 100_000_000), 1)) + " of memory; the limit is n = "
                    + LARGEST_DIMENSION);
        }
    }

    /** Refuses a need that exceeds the memory which Java may use. */
    public static void requireMemory(String what, long bytes) {
        if (bytes > memory()) {
            throw new InvalidInputException(what + " needs " + mebibytes(bytes) + " of memory, but only "
                    + mebibytes(memory()) + " can be used; raise Java's limit with -Xmx in CIRCDIAG_OPTS");
        }
    }

    /** Returns how many threads, up to those wanted, fit in memory if each needs so many bytes. */
    public static int threadsThatFit(int wanted, long bytes) {
        return (int) Math.max(1, Math.min(wanted, memory() / Math.max(1, bytes)));
    }

    /** Returns the rank at the point that a seed gives. {@code stepDone} runs {@link #steps} times. */
    public int rank(long seed, int threads, Runnable stepDone) {
        if (method == RankMethod.JACOBIAN) {
            int rank = Jacobian.rank(word, n, seed);
            stepDone.run();
            return rank;
        }
        int fitting = threads;
        while (fitting > 1 && bytes(fitting) > memory()) {
            fitting--;
        }
        return Blocks.rank(n, seed, fitting, stepDone);
    }

    /** Returns the number of equal steps in which progress is told. */
    public int steps() {
        return method == RankMethod.JACOBIAN ? 1 : (n - 1) / 2;
    }

    /** Estimates the time in multiply-adds of BLAS. It is the same on every machine, so that shards agree. */
    public long cost() {
        if (method == RankMethod.BLOCKS) {
            return (long) n * n * n * (n + 600) / 6;
        }
        long entries = Jacobian.entries(word, n);
        return entries * (Math.min(word.dimensions(n), (long) n * n) + 600) / 3;
    }

    public long bytes(int threads) {
        return method == RankMethod.BLOCKS ? Blocks.bytes(n, threads) : Jacobian.bytes(word, n);
    }

    public boolean usesBlas() {
        return method == RankMethod.JACOBIAN ? Jacobian.usesBlas(word, n) : Blocks.usesBlas(n);
    }

    /**
     * Bounds the degree of the matrix's entries in the point's coordinates. For {@code blocks}, that is after entry
     * (i, j) of every matrix in T is multiplied by the j-th entries of all the P_k.
     */
    int entryDegree() {
        return method == RankMethod.BLOCKS ? n / 2 : word.length() - 1;
    }

    /** Native memory is held to the heap's limit too. A quarter is left for everything else. */
    private static long memory() {
        return Runtime.getRuntime().maxMemory() / 4 * 3;
    }

    private static String mebibytes(long bytes) {
        return Math.max(1, bytes >> 20) + " MiB";
    }
}
