package io.github.circdiag.claims;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Comparisons;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A claim that records which comparisons its laws make. A comparison is known by its call stack within the claims, so
 * a twin that fails in another part of a law, or by another path, does not count for it.
 */
final class TwinAudit implements Claim {
    private static final String CLAIMS = TwinAudit.class.getPackageName();

    private final Claim claim;
    private final Set<String> passed = new TreeSet<>();
    private final Set<String> failedByATwin = new HashSet<>();
    private String place = "";
    private Variant variant = Variant.STATED;

    TwinAudit(Claim claim) {
        this.claim = claim;
    }

    ClaimResult decide(Settings settings) {
        return Comparisons.watching(this::record, () -> Judge.decide(this, settings));
    }

    /** Returns each comparison that the stated claim passes at some parity, where no twin of that check fails it. */
    List<String> unguarded() {
        return passed.stream().filter(key -> !failedByATwin.contains(key)).toList();
    }

    @Override
    public Statement statement() {
        return claim.statement();
    }

    @Override
    public List<Exhibit> exhibits(long seed) {
        return claim.exhibits(seed);
    }

    @Override
    public List<Check> checks() {
        List<Check> checks = claim.checks();
        return Lists.tabulate(checks.size(), k -> {
            Check check = checks.get(k);
            Check.Cases cases = (n, random, reading) -> {
                place = "check " + (k + 1) + (n % 2 == 0 ? ", even n, " : ", odd n, ");
                variant = reading;
                return check.cases().at(n, random, reading);
            };
            return new Check(
                    check.kind(),
                    check.description(),
                    check.sizes(),
                    check.usualMax(),
                    cases,
                    check.twins(),
                    check.conclusive());
        });
    }

    private void record(boolean held) {
        if (held == variant.is(Variant.STATED)) {
            (held ? passed : failedByATwin)
                    .add(place + StackWalker.getInstance().walk(TwinAudit::path));
        }
    }

    private static String path(Stream<StackWalker.StackFrame> frames) {
        return frames.filter(frame -> frame.getClassName().startsWith(CLAIMS + "."))
                .filter(frame -> Character.isLowerCase(frame.getClassName().charAt(CLAIMS.length() + 1)))
                .filter(frame -> !frame.getClassName().startsWith(CLAIMS + ".kit."))
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .collect(Collectors.joining(" from "));
    }
}
