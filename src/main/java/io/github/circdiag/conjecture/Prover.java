package io.github.circdiag.conjecture;

import io.github.circdiag.model.Certificate;
import io.github.circdiag.model.RankMethod;
import io.github.circdiag.model.RankResult;
import io.github.circdiag.model.RankResult.Verdict;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Decides, one dimension at a time, whether the products of a word's factors are dense.
 *
 * @param pattern is repeated to make the word
 * @param factors the word's length: an expression in n, or {@link #FEWEST}
 * @param method the method, which may be {@code AUTO}
 * @param seed gives the first point
 */
public record Prover(Word pattern, String factors, RankMethod method, long seed) {
    /** Asks for the shortest word that can be proved. */
    public static final String FEWEST = "min";

    /** How many points are tried before a word is left undecided. */
    public static final int POINTS = 3;

    /** Returns the prover of Conjecture 1. */
    public static Prover ofConjecture(RankMethod method, long seed) {
        return new Prover(new Word("CD"), "n+1", method, seed);
    }

    public boolean searches() {
        return factors.equals(FEWEST);
    }

    /**
     * Returns the problem for a dimension. A search starts with the shortest word that has n² parameters.
     *
     * @throws InvalidInputException if it is malformed or too large
     */
    public RankProblem problem(int n) {
        RankProblem.requireDimension(n);
        if (!searches()) {
            return RankProblem.of(n, pattern.repeatedTo(CountExpression.evaluate(factors, n)), method);
        }
        int length = 0;
        long parameters = 1;
        do {
            parameters += pattern.letter(length++ % pattern.length()).dimension(n) - 1;
        } while (parameters < (long) n * n);
        return RankProblem.of(n, pattern.repeatedTo(length), method);
    }

    /** Decides a dimension on the caller's thread. */
    public RankResult decide(int n) {
        return decide(problem(n), 1, () -> {});
    }

    /**
     * Decides a problem of this prover. A search lengthens the word until it is proved, or until a whole repetition of
     * the pattern has not raised the rank.
     *
     * @param stepDone runs after each step of each rank, on any thread
     */
    public RankResult decide(RankProblem problem, int threads, Runnable stepDone) {
        int n = problem.n();
        Certificate best = bestPoint(problem, threads, stepDone);
        for (int length = problem.word().length() + 1;
                searches() && best.rank() < n * n && length <= best.word().length() + pattern.length();
                length++) {
            Certificate longer = bestPoint(RankProblem.of(n, pattern.repeatedTo(length), method), threads, stepDone);
            best = longer.rank() > best.rank() ? longer : best;
        }
        return result(best, false);
    }

    /** Returns the result that a certificate stands for, if this prover could have made it for the problem. */
    public Optional<RankResult> resume(RankProblem problem, Certificate found) {
        int length = searches()
                ? Math.max(found.word().length(), problem.word().length())
                : problem.word().length();
        Word word = pattern.repeatedTo(length);
        boolean ours = found.n() == problem.n()
                && found.word().equals(word.text())
                && found.method() == problem.method()
                && found.prime() == Residues.PRIME
                && found.rank() >= 1
                && found.rank() <= Math.min((long) found.n() * found.n(), word.parameters(found.n()))
                && IntStream.range(0, POINTS).anyMatch(attempt -> seedOf(attempt) == found.seed());
        return ours ? Optional.of(result(found, true)) : Optional.empty();
    }

    private long seedOf(int attempt) {
        return seed + ((long) attempt << 32);
    }

    /** Tries further points only while one of them could change the verdict. */
    private Certificate bestPoint(RankProblem problem, int threads, Runnable stepDone) {
        int n = problem.n();
        int points = problem.word().parameters(n) < (long) n * n ? 1 : POINTS;
        int bestRank = -1;
        long bestSeed = seed;
        for (int attempt = 0; attempt < points && bestRank < n * n; attempt++) {
            int rank = problem.rank(seedOf(attempt), threads, stepDone);
            if (rank > bestRank) {
                bestRank = rank;
                bestSeed = seedOf(attempt);
            }
        }
        return new Certificate(n, problem.word().text(), problem.method(), Residues.PRIME, bestSeed, bestRank);
    }

    private static RankResult result(Certificate certificate, boolean resumed) {
        int n = certificate.n();
        int full = n * n;
        Word word = new Word(certificate.word());
        long parameters = word.parameters(n);
        if (parameters < full) {
            return new RankResult(certificate, Verdict.REFUTED, parameters, false, OptionalDouble.empty(), resumed);
        }
        if (certificate.rank() == full) {
            boolean fewest =
                    word.length() == 1 || word.repeatedTo(word.length() - 1).parameters(n) < full;
            return new RankResult(certificate, Verdict.PROVED, parameters, fewest, OptionalDouble.empty(), resumed);
        }
        // A higher rank elsewhere means a nonzero minor of the next size, which vanished at every point.
        double degree = (certificate.rank() + 1.0) * new RankProblem(n, word, certificate.method()).entryDegree();
        double chance = StrictMath.pow(Math.min(1, degree / (Residues.PRIME - 1)), POINTS);
        return new RankResult(certificate, Verdict.UNDECIDED, parameters, false, OptionalDouble.of(chance), resumed);
    }
}
