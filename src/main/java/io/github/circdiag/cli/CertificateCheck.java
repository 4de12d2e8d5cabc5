package io.github.circdiag.cli;

import io.github.circdiag.checker.Assertion;
import io.github.circdiag.run.CertificateSource;
import io.github.circdiag.run.Coverage;
import io.github.circdiag.run.Recheck;
import io.github.circdiag.run.Recheck.Finding;
import io.github.circdiag.run.Recheck.Standing;
import io.github.circdiag.wording.Prose;
import io.github.circdiag.wording.SizeLists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntPredicate;

/** The part of {@code check} that rechecks certificates and prints what it found. */
final class CertificateCheck {
    /** Above this many multiply-adds, the user is told how to ask for less. */
    private static final double LONG_RUN = 1e12;

    private final Subcommand command;
    private final List<CertificateSource> sources;

    CertificateCheck(Subcommand command, List<CertificateSource> sources) {
        this.command = command;
        this.sources = sources;
    }

    /**
     * Returns the exit code.
     *
     * @param chosen the dimensions to recompute
     * @param covers the dimensions that must have a certificate of the conjecture, if any
     */
    int run(IntPredicate chosen, List<Integer> covers) {
        warnIfLong(chosen, covers);
        List<Finding> findings;
        try (TerminalProgress progress = new TerminalProgress()) {
            findings = Recheck.run(sources, chosen, progress, finding -> {
                if (!command.json && finding.standing() != Standing.UNCHECKED) {
                    command.out().println(line(finding));
                    command.out().flush();
                }
            });
        }
        Coverage coverage = Coverage.of(covers, findings);
        if (command.json) {
            command.printJson(tree(findings, covers, coverage));
        } else {
            summarize(findings, covers, coverage);
        }
        if (count(findings, Standing.FALSE) > 0 || !coverage.missing().isEmpty()) {
            return Exit.NO;
        }
        return count(findings, Standing.DEFICIENT) > 0 ? Exit.UNDECIDED : Exit.YES;
    }

    private void warnIfLong(IntPredicate chosen, List<Integer> covers) {
        double cost = sources.stream()
                .flatMap(source -> source.certificates().stream())
                .filter(certificate -> chosen.test(certificate.n()))
                .mapToDouble(certificate -> (double) Recheck.cost(certificate))
                .sum();
        if (cost > LONG_RUN) {
            List<Integer> missing = Coverage.of(covers, Recheck.screen(sources)).missing();
            if (!missing.isEmpty()) {
                command.note("missing: n = " + SizeLists.asArgument(missing));
            }
            command.note(String.format(
                    Locale.ROOT,
                    "this recheck is long (%.0e operations); --only DIMENSIONS does a part, and --no-recheck"
                            + " only tells which are on file",
                    cost));
        }
    }

    private static String line(Finding finding) {
        Assertion certificate = finding.certificate();
        String subject = certificate.isOfConjecture()
                ? "Conjecture 1"
                : "a word of " + certificate.word().length() + " letters, not Conjecture 1";
        String rank = "rank " + certificate.rank() + " of " + certificate.n() * certificate.n();
        return finding.file() + ": n = " + certificate.n() + ": "
                + switch (finding.standing()) {
                    case VERIFIED -> "verified, " + rank + " (" + subject + ")";
                    case DEFICIENT -> rank + " is right, but proves nothing";
                    case FALSE -> "FALSE: " + finding.reason().orElseThrow();
                    case UNCHECKED -> "not rechecked";
                };
    }

    private void summarize(List<Finding> findings, List<Integer> covers, Coverage coverage) {
        StringJoiner counts = new StringJoiner(", ", Prose.count(findings.size(), "certificate") + ": ", "");
        counts.add(count(findings, Standing.VERIFIED) + " verified");
        for (Standing standing : List.of(Standing.DEFICIENT, Standing.FALSE, Standing.UNCHECKED)) {
            if (count(findings, standing) > 0) {
                counts.add(count(findings, standing) + " " + standing.label());
            }
        }
        if (findings.size() > 1 || count(findings, Standing.UNCHECKED) > 0) {
            command.out().println(counts);
        }
        if (!covers.isEmpty()) {
            String verdict = !coverage.missing().isEmpty()
                    ? "Conjecture 1 is NOT covered for n = "
                    : coverage.onFile().isEmpty()
                            ? "Conjecture 1 is covered for n = "
                            : "A certificate of Conjecture 1 is on file for n = ";
            command.out().println(verdict + SizeLists.asArgument(covers));
            printDimensions("rechecked in this run", coverage.rechecked());
            printDimensions("on file, not rechecked", coverage.onFile());
            printDimensions("missing", coverage.missing());
        }
    }

    private void printDimensions(String label, List<Integer> dimensions) {
        if (!dimensions.isEmpty()) {
            command.out().println("  " + label + ": " + SizeLists.asArgument(dimensions));
        }
    }

    private static long count(List<Finding> findings, Standing standing) {
        return findings.stream()
                .filter(finding -> finding.standing() == standing)
                .count();
    }

    private static Map<String, Object> tree(List<Finding> findings, List<Integer> covers, Coverage coverage) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("certificates", findings.stream().map(CertificateCheck::tree).toList());
        if (!covers.isEmpty()) {
            tree.put("rechecked", coverage.rechecked());
            tree.put("onFile", coverage.onFile());
            tree.put("missing", coverage.missing());
        }
        return tree;
    }

    private static Map<String, Object> tree(Finding finding) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("file", finding.file());
        tree.put("n", finding.certificate().n());
        tree.put("conjecture", finding.certificate().isOfConjecture());
        tree.put("verdict", finding.standing().label());
        finding.reason().ifPresent(reason -> tree.put("reason", reason));
        return tree;
    }
}
