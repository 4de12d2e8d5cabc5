package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.checker.Assertion;
import io.github.circdiag.checker.Checker;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Exhibit.Axis;
import io.github.circdiag.claims.kit.Exhibit.Point;
import io.github.circdiag.claims.kit.Exhibit.Series;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.SeededSize;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.conjecture.Prover;
import io.github.circdiag.conjecture.RankProblem;
import io.github.circdiag.conjecture.StoredCertificates;
import io.github.circdiag.conjecture.Word;
import io.github.circdiag.model.RankMethod;
import io.github.circdiag.model.RankResult;
import io.github.circdiag.wording.SizeLists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** Conjecture 1: n + 1 factors suffice for almost every matrix. */
public final class Conjecture implements Claim {
    private static final Variant ONE_FEWER = Variant.twin("$n$ factors in place of $n+1$");
    private static final Variant REPEATED = Variant.twin("$n+1$ factors that start with two circulants");

    private static final Variant UNLUCKY =
            Variant.twin("full rank at every point, even at one that was chosen to be degenerate");
    private static final Variant MODULO_TWO = Variant.twin("the same certificate with the prime 2");
    private static final Variant COMPOSITE = Variant.twin("the same certificate with a modulus that is not prime");

    /** The paper's own check, and the stored certificates of its method, end here. */
    private static final int BY_JACOBIAN = 20;

    /** The stored certificates up to here go through the checker in every run. */
    private static final int RECHECKED = 50;

    private final Supplier<List<Assertion>> certificates = StoredCertificates.lazily();

    @Override
    public Statement statement() {
        return Statement.of(
                        "conjecture",
                        "Conjecture 1: n+1 factors suffice",
                        Source.PAPER,
                        "Conjecture 1",
                        "For $n \\ge 2$, the products $B_1 B_2 \\cdots B_{n+1}$, with $B_i$ circulant for odd $i$ and"
                                + " diagonal for even $i$, contain a dense open subset of $\\mathbb{C}^{n \\times n}$."
                                + " For one $n$, it is enough that the derivative of the product has rank $n^2$ at"
                                + " an integer point modulo a prime.")
                .restingOn("rank-criterion", "proof-blocks")
                .withCaveats(
                        "The paper also asks that the set hold almost every matrix. The set misses only a hypersurface; that this has measure zero is classical, and has no formal proof here.",
                        "Each rank proves its own dimension, and no other. The argument for all $n$ is in proofs/conjecture.md. It is model-written and not peer reviewed.",
                        "The paper checks $n \\le 20$. Its own method is used here for those cases, and rests on nothing new."
                                + " The ranks for larger $n$ rest on the reduction to blocks of proofs/block-argument.md, but not on its Lemmas A to C.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.EXACT, "the rank of the Jacobian modulo a prime, at a fresh point", 2, BY_JACOBIAN, 48)
                        .sampled(1, SeededSize::draw, Conjecture::jacobianLaw)
                        .refuting(ONE_FEWER, REPEATED)
                        .orUndecided(),
                RankRoutes.derivative(),
                RankRoutes.elimination(),
                Check.of(Kind.EXACT, "the ranks of the blocks modulo a prime, at a fresh point", 2, 100, 1000)
                        .sampled(1, SeededSize::draw, Conjecture::blocksLaw)
                        .refuting(UNLUCKY)
                        .orUndecided(),
                Check.of(
                                Kind.EXACT,
                                "stored certificates of the Jacobian, recomputed by the independent checker",
                                2,
                                BY_JACOBIAN,
                                BY_JACOBIAN)
                        .once(this::storedLaw)
                        .refuting(ONE_FEWER, MODULO_TWO, COMPOSITE)
                        .orUndecided(),
                Check.of(
                                Kind.EXACT,
                                "stored certificates of the blocks, recomputed by the same",
                                BY_JACOBIAN + 1,
                                RECHECKED,
                                1000)
                        .once(this::storedLaw)
                        .refuting(ONE_FEWER, MODULO_TWO, COMPOSITE)
                        .orUndecided(),
                RankRoutes.checker());
    }

    public static Outcome jacobianLaw(SeededSize size, Variant variant) {
        int n = size.n();
        Word word = new Word(misread(Word.conjecture(n).text(), variant));
        Prover prover = new Prover(word, Integer.toString(word.length()), RankMethod.JACOBIAN, size.seed());
        RankResult found = prover.decide(n);
        int rank = found.certificate().rank();
        return Outcome.require(
                rank == n * n && found.verdict() == RankResult.Verdict.PROVED,
                "At $n = " + n + "$ the derivative has rank " + rank + ", and the verdict is "
                        + found.verdict().label() + ".");
    }

    public static Outcome blocksLaw(SeededSize size, Variant variant) {
        int n = size.n();
        Optional<Long> chosen = SeededPoints.unlucky(n).filter(seed -> variant.is(UNLUCKY));
        RankProblem problem = RankProblem.of(n, Word.conjecture(n), RankMethod.BLOCKS);
        int rank = Proof.genericRank(
                size.seed(), n * n, random -> problem.rank(chosen.orElseGet(random::nextLong), 1, () -> {}));
        return Proof.rankIs("At $n = " + n + "$, the limit space", rank, n * n);
    }

    private Outcome storedLaw(int n, Variant variant) {
        return certificates.get().stream()
                .filter(found -> found.n() == n
                        && found.word().equals(Word.conjecture(n).text())
                        && found.rank() == (long) n * n)
                .findFirst()
                .map(found -> SeededPoints.accepted(new Assertion(
                        n,
                        misread(found.word(), variant),
                        found.blocks(),
                        variant.is(MODULO_TWO) ? 2 : variant.is(COMPOSITE) ? 2039L * 2039 : found.prime(),
                        found.seed(),
                        found.rank())))
                .orElseGet(() -> Outcome.fails("No certificate for $n = " + n + "$ is on file."));
    }

    private static String misread(String word, Variant variant) {
        String shorter = word.substring(0, word.length() - 1);
        return variant.is(ONE_FEWER) ? shorter : variant.is(REPEATED) ? "C" + shorter : word;
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        List<Assertion> proofs = certificates.get().stream()
                .filter(stored -> stored.isOfConjecture() && stored.isFullRank())
                .filter(stored -> Checker.screen(stored).isEmpty())
                .toList();
        List<Assertion> checked = proofs.stream()
                .filter(stored -> stored.n() <= RECHECKED
                        && Checker.recheck(stored, () -> {}).isEmpty())
                .toList();
        List<Assertion> onFile =
                proofs.stream().filter(stored -> stored.n() > RECHECKED).toList();
        List<List<String>> rows = new ArrayList<>(rows(checked, "checked in this run"));
        rows.addAll(rows(onFile, "certificate on file"));
        return List.of(
                new Exhibit.Plot(
                        "conjecture",
                        "The number of factors that is known to suffice, by dimension. A certificate on file was not"
                                + " recomputed in this run.",
                        new Axis("n", true),
                        new Axis("factors", true),
                        List.of(
                                series("n+1, checked in this run", checked, n -> n + 1),
                                series("n+1, certificate on file", onFile, n -> n + 1),
                                series("2n-1, the paper's theorem", proofs, n -> 2 * n - 1))),
                new Exhibit.Table(
                        "The certificates in " + StoredCertificates.NAME + ". Those checked in this run were"
                                + " recomputed by the independent checker; the evidence lists what else was run.",
                        List.of("$n$", "method", "rank", "standing"),
                        rows));
    }

    private static Series series(String label, List<Assertion> certificates, IntUnaryOperator factors) {
        return new Series(
                label,
                Lists.map(
                        certificates,
                        stored -> new Point(
                                StrictMath.log10(stored.n()), StrictMath.log10(factors.applyAsInt(stored.n())))));
    }

    private static List<List<String>> rows(List<Assertion> certificates, String standing) {
        List<List<String>> rows = new ArrayList<>();
        for (RankMethod method : List.of(RankMethod.JACOBIAN, RankMethod.BLOCKS)) {
            List<Integer> dimensions = certificates.stream()
                    .filter(stored -> stored.blocks() == (method == RankMethod.BLOCKS))
                    .map(Assertion::n)
                    .toList();
            if (!dimensions.isEmpty()) {
                rows.add(List.of(SizeLists.asArgument(dimensions), method.label(), "$n^2$", standing));
            }
        }
        return rows;
    }
}
