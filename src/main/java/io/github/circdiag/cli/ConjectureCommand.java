package io.github.circdiag.cli;

import io.github.circdiag.conjecture.Dimensions;
import io.github.circdiag.conjecture.Prover;
import io.github.circdiag.conjecture.Shard;
import io.github.circdiag.conjecture.Word;
import io.github.circdiag.lapack.OpenBlas;
import io.github.circdiag.model.Certificate;
import io.github.circdiag.model.RankMethod;
import io.github.circdiag.model.RankResult;
import io.github.circdiag.model.RankResult.Verdict;
import io.github.circdiag.model.Seeds;
import io.github.circdiag.run.Sweep;
import io.github.circdiag.wording.Prose;
import io.github.circdiag.wording.SizeLists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "conjecture",
        sortOptions = false,
        description = {
            "Decide whether almost every n x n matrix is a product of given factors.",
            "By default that is Conjecture 1: n+1 factors, circulant and diagonal in turn. An exact rank of n^2"
                    + " modulo a prime proves it for that n."
        },
        footer = {
            "",
            "Exit 0: all proved. 1: refuted, by too few parameters. 3: undecided.",
            "",
            "Examples:",
            "  circdiag conjecture 2..20",
            "  circdiag conjecture 2..200 --out certificates",
            "  circdiag conjecture 2..12 --word T --factors n/2+1"
        })
final class ConjectureCommand extends Subcommand {
    @Parameters(paramLabel = "DIMENSIONS", description = "Such as 7, 2..20 or 2..20,64.")
    String dimensions;

    @Option(
            names = "--word",
            paramLabel = "LETTERS",
            description = "Repeated to make the factors: C circulant, D diagonal, T Toeplitz, H Hankel, L and U"
                    + " triangular. Default: CD.")
    String word = "CD";

    @Option(
            names = "--factors",
            paramLabel = "COUNT",
            description = "A number, an expression such as n/2+1 (rounded down), or min for the fewest that can be"
                    + " proved. Default: n+1.")
    String factors = "n+1";

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "jacobian (the paper's, for any word), blocks (much faster, for Conjecture 1), or auto:"
                    + " blocks where it applies beyond n = 20. Default: auto.")
    RankMethod method = RankMethod.AUTO;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write a certificate for each n. Dimensions that are there already are not recomputed.")
    @Nullable
    Path folder;

    @Option(names = "--shard", paramLabel = "I/K", description = "Do only part I of K parts of equal cost.")
    @Nullable
    String shard;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "S", description = "Chooses the random point. Default: ${DEFAULT-VALUE}.")
    long seed = Seeds.DEFAULT;

    @Override
    public Integer call() {
        Prover prover = new Prover(new Word(word.toUpperCase(Locale.ROOT)), factors.strip(), method, seed);
        List<Integer> sizes = Dimensions.parse(dimensions);
        if (prover.problem(Collections.max(sizes)).usesBlas() && !OpenBlas.isAvailable()) {
            note("the native OpenBLAS library could not be loaded, so this runs several times slower");
        }
        List<RankResult> results;
        try (TerminalProgress progress = new TerminalProgress()) {
            Sweep sweep =
                    new Sweep(prover, shard == null ? Shard.WHOLE : Shard.parse(shard), folder, threads, progress);
            results = sweep.run(sizes, result -> {
                if (json) {
                    printJson(tree(result));
                } else {
                    out().println(line(result, prover));
                }
                out().flush();
            });
        }
        summarize(results);
        Set<Verdict> verdicts = results.stream().map(RankResult::verdict).collect(Collectors.toSet());
        if (verdicts.contains(Verdict.REFUTED)) {
            return Exit.NO;
        }
        return verdicts.contains(Verdict.UNDECIDED) ? Exit.UNDECIDED : Exit.YES;
    }

    private void summarize(List<RankResult> results) {
        if (results.isEmpty()) {
            note("this shard has no dimension, since there are more shards than dimensions");
        }
        long resumed = results.stream().filter(RankResult::resumed).count();
        if (resumed > 0) {
            note(resumed + " of " + results.size() + " results were read from " + folder
                    + " and not recomputed; 'circdiag check' recomputes them");
        }
        for (Verdict verdict : Verdict.values()) {
            List<Integer> having = results.stream()
                    .filter(result -> result.verdict() == verdict)
                    .map(result -> result.certificate().n())
                    .toList();
            if (!json && results.size() > 1 && !having.isEmpty()) {
                out().println(verdict.label() + " for n = " + SizeLists.asArgument(having));
            }
        }
    }

    private static String line(RankResult result, Prover prover) {
        Certificate found = result.certificate();
        int full = found.n() * found.n();
        int length = found.word().length();
        String remark = switch (result.verdict()) {
            case PROVED ->
                !prover.searches()
                        ? ""
                        : result.fewest() ? "; fewer have too few parameters" : "; fewer were not proved";
            case REFUTED -> "; only " + result.parameters() + " parameters";
            case UNDECIDED ->
                "; a higher rank modulo " + found.prime() + " would be missed with chance at most " + chance(result);
        };
        return String.format(
                Locale.ROOT,
                "n = %d: %s%s, %d %s %s, rank %d of %d (%s, seed %d)%s",
                found.n(),
                result.verdict().label(),
                result.resumed() ? " (on file)" : "",
                length,
                Prose.plural(length, "factor"),
                length <= 12 ? found.word() : found.word().substring(0, 9) + "...",
                found.rank(),
                full,
                found.method().label(),
                found.seed(),
                remark);
    }

    /** A bound is rounded up. */
    private static BigDecimal chance(RankResult result) {
        return new BigDecimal(result.missChance().orElseThrow(), new MathContext(2, RoundingMode.UP));
    }

    private static Map<String, Object> tree(RankResult result) {
        Certificate found = result.certificate();
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("n", found.n());
        tree.put("rank", found.rank());
        tree.put("method", found.method().label());
        tree.put("verdict", result.verdict().label());
        tree.put("factors", found.word().length());
        tree.put("parameters", result.parameters());
        tree.put("fewest", result.fewest());
        if (result.missChance().isPresent()) {
            tree.put("missChance", chance(result));
        }
        tree.put("resumed", result.resumed());
        tree.put("prime", found.prime());
        tree.put("seed", found.seed());
        tree.put("word", found.word());
        return tree;
    }
}
