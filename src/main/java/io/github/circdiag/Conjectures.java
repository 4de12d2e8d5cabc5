package io.github.circdiag;

import io.github.circdiag.checker.Assertion;
import io.github.circdiag.checker.CertificateParser;
import io.github.circdiag.checker.Checker;
import io.github.circdiag.checker.MalformedCertificateException;
import io.github.circdiag.conjecture.Prover;
import io.github.circdiag.conjecture.Shard;
import io.github.circdiag.conjecture.Word;
import io.github.circdiag.model.Certificate;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.RankMethod;
import io.github.circdiag.model.RankResult;
import io.github.circdiag.model.Seeds;
import io.github.circdiag.run.Sweep;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether almost every n × n matrix is a product of structured factors, by an exact rank modulo a prime.
 * An instance is immutable, and starts as Conjecture 1 of Huhtanen and Perämäki: n + 1 factors, circulant and diagonal
 * in turn.
 *
 * <pre>{@code
 * RankResult result = Conjectures.standard().withWord("T", "n/2+1").decide(9);
 * boolean confirmed = Conjectures.check(result.certificate());
 * }</pre>
 *
 * <p>Every method throws {@link InvalidInputException} for a request that is malformed or will not fit in memory.
 */
public final class Conjectures {
    private final Prover prover;
    private final Progress progress;

    private Conjectures(Prover prover, Progress progress) {
        this.prover = prover;
        this.progress = progress;
    }

    /** Returns Conjecture 1, with the automatic method and the default seed. */
    public static Conjectures standard() {
        return new Conjectures(Prover.ofConjecture(RankMethod.AUTO, Seeds.DEFAULT), Progress.NONE);
    }

    /**
     * Asks about other factors.
     *
     * @param pattern is repeated to make the word: C circulant, D diagonal, T Toeplitz, H Hankel, L and U triangular
     * @param factors the word's length: a number, an integer expression in n such as {@code n/2+1}, or {@code min} for
     *     the fewest that can be proved
     */
    public Conjectures withWord(String pattern, String factors) {
        return new Conjectures(new Prover(new Word(pattern), factors, prover.method(), prover.seed()), progress);
    }

    public Conjectures withMethod(RankMethod method) {
        return new Conjectures(new Prover(prover.pattern(), prover.factors(), method, prover.seed()), progress);
    }

    /** Chooses the random point. The same seed gives the same certificates on any number of threads. */
    public Conjectures withSeed(long seed) {
        return new Conjectures(new Prover(prover.pattern(), prover.factors(), prover.method(), seed), progress);
    }

    public Conjectures withProgress(Progress listener) {
        return new Conjectures(prover, listener);
    }

    /** Decides one dimension, on all cores. */
    public RankResult decide(int n) {
        return run(List.of(n), null).get(0);
    }

    /**
     * Decides many dimensions, and returns the results by increasing n. Each certificate is written to the folder as
     * soon as it is found. Those that the folder holds already are not recomputed.
     */
    public List<RankResult> sweep(Collection<Integer> dimensions, Path folder) {
        return run(dimensions, folder);
    }

    /** Returns whether the independent checker confirms the certificate's rank, and that rank is n². */
    public static boolean check(Certificate certificate) {
        if (!certificate.word().chars().allMatch(Character::isLetter)) {
            throw new InvalidInputException("the certificate's word has a character that is not a letter");
        }
        try {
            Assertion assertion = CertificateParser.parse(certificate.toJson()).get(0);
            return assertion.isFullRank()
                    && Checker.recheck(assertion, () -> {}).isEmpty();
        } catch (MalformedCertificateException e) {
            throw new InvalidInputException("the certificate is malformed: " + e.getMessage(), e);
        }
    }

    private List<RankResult> run(Collection<Integer> dimensions, @Nullable Path folder) {
        return new Sweep(prover, Shard.WHOLE, folder, Runtime.getRuntime().availableProcessors(), progress)
                .run(dimensions, result -> {});
    }
}
