package io.github.circdiag.run;

import io.github.circdiag.checker.Assertion;
import io.github.circdiag.checker.Checker;
import io.github.circdiag.conjecture.RankProblem;
import io.github.circdiag.conjecture.Workers;
import io.github.circdiag.model.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Puts many certificates through the independent checker, on all cores. */
public final class Recheck {
    private Recheck() {}

    /** What is known of a certificate. */
    public enum Standing {
        /** It was recomputed, and has rank n². */
        VERIFIED,
        /** It was recomputed and is right, but a rank below n² proves nothing. */
        DEFICIENT,
        FALSE,
        /** It passed the tests that take no time, and was not recomputed. */
        UNCHECKED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One certificate's standing, with the reason if it is false. */
    public record Finding(String file, Assertion certificate, Standing standing, Optional<String> reason) {}

    /**
     * Screens every certificate, and recomputes those of the chosen dimensions. The listener hears the findings in the
     * order of the files.
     *
     * @throws InvalidInputException before any work, if a chosen certificate will not fit in memory
     */
    public static List<Finding> run(
            List<CertificateSource> sources, IntPredicate chosen, Progress progress, Consumer<Finding> listener) {
        List<Finding> screened = screen(sources);
        Predicate<Finding> wanted = finding -> finding.standing() == Standing.UNCHECKED
                && chosen.test(finding.certificate().n());
        List<Assertion> work =
                screened.stream().filter(wanted).map(Finding::certificate).toList();
        long bytes = 12 * work.stream().mapToLong(Assertion::entries).max().orElse(0);
        RankProblem.requireMemory("the largest certificate", bytes);

        CostMeter meter = new CostMeter(
                progress, "rechecking", work.stream().mapToLong(Recheck::cost).sum());
        InOrder<Finding> findings = new InOrder<>(listener);
        int threads = RankProblem.threadsThatFit(Runtime.getRuntime().availableProcessors(), bytes);
        Workers.forEach(screened.size(), threads, false, k -> {
            Finding finding = screened.get(k);
            findings.put(k, wanted.test(finding) ? recompute(finding, meter) : finding);
        });
        return findings.results();
    }

    /** Estimates the checker's multiply-adds. */
    public static long cost(Assertion certificate) {
        long n = certificate.n();
        return certificate.blocks() ? n * n * n * n / (n % 2 == 1 ? 6 : 3) : certificate.entries() * n * n / 3;
    }

    /** Makes only the tests that take no time. */
    public static List<Finding> screen(List<CertificateSource> sources) {
        List<Finding> screened = new ArrayList<>();
        for (CertificateSource source : sources) {
            for (Assertion certificate : source.certificates()) {
                Optional<String> reason = Checker.screen(certificate);
                Standing standing = reason.isPresent() ? Standing.FALSE : Standing.UNCHECKED;
                screened.add(new Finding(source.name(), certificate, standing, reason));
            }
        }
        return screened;
    }

    private static Finding recompute(Finding finding, CostMeter meter) {
        Assertion certificate = finding.certificate();
        Optional<String> reason =
                meter.measure(cost(certificate), (certificate.n() - 1) / 2, step -> Checker.recheck(certificate, step));
        Standing right = certificate.isFullRank() ? Standing.VERIFIED : Standing.DEFICIENT;
        return new Finding(finding.file(), certificate, reason.isPresent() ? Standing.FALSE : right, reason);
    }
}
