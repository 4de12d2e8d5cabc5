package io.github.circdiag.run;

import io.github.circdiag.claims.Catalog;
import io.github.circdiag.claims.Runner;
import io.github.circdiag.claims.Settings;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.formal.CheckedProofs;
import io.github.circdiag.language.UserClaims;
import io.github.circdiag.language.syntax.ClaimSource;
import io.github.circdiag.model.Progress;
import io.github.circdiag.report.Report;
import io.github.circdiag.report.ReportScope;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * The claims of one run of {@code verify}, chosen and free of mistakes. The command and the library both start here.
 *
 * @param scope which claims they are
 */
public record VerificationRun(List<Claim> claims, ReportScope scope) {
    /** Chooses built-in claims by their ids, or all of them by none. */
    public static VerificationRun builtIn(Collection<String> ids) {
        return ids.isEmpty()
                ? new VerificationRun(Catalog.all(), ReportScope.ALL)
                : new VerificationRun(Catalog.select(ids), ReportScope.SELECTED);
    }

    /** Reads a user's claims. Sizes, if there are any, replace those of each claim. */
    public static VerificationRun own(
            List<ClaimSource> sources, Collection<String> ids, Optional<List<Integer>> sizes) {
        return new VerificationRun(UserClaims.of(sources, ids, sizes), ReportScope.OWN);
    }

    /** Judges the claims. Coq's theorems count only for built-in ones, whatever ids a user has chosen. */
    public Report judge(Runner runner, Settings settings, Progress progress) {
        Report report = new Report(settings, scope == ReportScope.ALL, runner.run(claims, settings, progress));
        return scope == ReportScope.OWN ? report : report.with(CheckedProofs.bundled());
    }
}
