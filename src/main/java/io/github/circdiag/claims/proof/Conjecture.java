package io.github.circdiag.claims.proof;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.PrimeField;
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
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.conjecture.Blocks;
import io.github.circdiag.conjecture.Prover;
import io.github.circdiag.conjecture.Residues;
import io.github.circdiag.conjecture.StoredCertificates;
import io.github.circdiag.conjecture.Word;
import io.github.circdiag.model.RankMethod;
import io.github.circdiag.model.UndecidedException;
import io.github.circdiag.wording.SizeLists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Conjecture 1: n + 1 factors suffice for almost every matrix. */
public final class Conjecture implements Claim {
    private static final Variant ONE_FEWER = Variant.twin("$n$ factors in place of $n+1$");
    private static final Variant REPEATED = Variant.twin("$n+1$ factors that start with two circulants");

    private static final Variant COINCIDING = Variant.twin("full rank where every diagonal factor is the identity");
    private static final Variant MODULO_TWO = Variant.twin("the same certificate for the blocks, with the prime 2");

    /** The stored certificates up to here go through the checker in every run. */
    private static final int RECHECKED = 50;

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
                        "The evidence is finite: each rank proves its own dimension, and no other.",
                        "proofs/conjecture.md gives a proof for all $n$. It is model-written and not peer reviewed;"
                                + " its steps are checked as claims of their own.",
                        "The paper checks $n \\le 20$. Those cases use its own method here, and rest on nothing new."
                                + " Larger ones rest on the reduction to blocks, but not on Lemmas A to C.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.EXACT, "the rank of the Jacobian modulo a prime, at a fresh point", 2, 20, 48)
                        .sampled(
                                1, (n, random) -> new Trial(n, RankMethod.JACOBIAN, random.nextLong()), Conjecture::law)
                        .refuting(ONE_FEWER, REPEATED),
                Check.of(Kind.EXACT, "the ranks of the blocks modulo a prime, at a fresh point", 21, 100, 1000)
                        .sampled(1, (n, random) -> new Trial(n, RankMethod.BLOCKS, random.nextLong()), Conjecture::law)
                        .refuting(COINCIDING),
                Check.of(Kind.EXACT, "stored certificates, recomputed by the independent checker", 2, RECHECKED, 1000)
                        .once(Conjecture::storedLaw)
                        .refuting(ONE_FEWER, MODULO_TWO));
    }

    /** A dimension, the method that decides it, and the seed of the point. */
    public record Trial(int n, RankMethod method, long seed) {}

    public static Outcome law(Trial trial, Variant variant) {
        int n = trial.n();
        if (variant.is(COINCIDING)) {
            return Proof.rankIs(
                    "The limit space",
                    Blocks.rank(Matrix.of(new PrimeField(Residues.PRIME), n / 2, n, (i, j) -> 1L)),
                    n * n);
        }
        Word word = new Word(misread(Word.conjecture(n).text(), variant));
        Prover prover = new Prover(word, Integer.toString(word.length()), trial.method(), trial.seed());
        return neverRefuting(
                variant,
                Proof.rankIs(
                        "At $n = " + n + "$, the derivative",
                        prover.decide(n).certificate().rank(),
                        n * n));
    }

    private static Outcome storedLaw(int n, Variant variant) {
        return Stored.CERTIFICATES.stream()
                .filter(stored -> stored.n() == n && stored.isOfConjecture() && stored.isFullRank())
                .findFirst()
                .filter(stored -> stored.blocks() || !variant.is(MODULO_TWO))
                .map(stored -> new Assertion(
                        n,
                        misread(stored.word(), variant),
                        stored.blocks(),
                        variant.is(MODULO_TWO) ? 2 : stored.prime(),
                        stored.seed(),
                        stored.rank()))
                .map(stored -> Checker.recheck(stored, () -> {}))
                .map(flaw -> flaw.isEmpty()
                        ? Outcome.HOLDS
                        : Outcome.fails("The certificate for $n = " + n + "$ is false: " + flaw.orElseThrow() + "."))
                .map(outcome -> neverRefuting(variant, outcome))
                .orElse(Outcome.VACUOUS);
    }

    /** A short rank or a damaged certificate says nothing against the conjecture, so it leaves the claim undecided. */
    private static Outcome neverRefuting(Variant variant, Outcome outcome) {
        if (variant.is(Variant.STATED) && outcome.counterexample().isPresent()) {
            throw new UndecidedException(outcome.counterexample().get().explanation());
        }
        return outcome;
    }

    private static String misread(String word, Variant variant) {
        String shorter = word.substring(0, word.length() - 1);
        return variant.is(ONE_FEWER) ? shorter : variant.is(REPEATED) ? "C" + shorter : word;
    }

    private static final class Stored {
        static final List<Assertion> CERTIFICATES = StoredCertificates.read();
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        List<Assertion> proofs = Stored.CERTIFICATES.stream()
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
