package io.github.circdiag.report;

import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.Settings;
import io.github.circdiag.model.Seeds;
import java.util.List;

/** The commands that repeat a check. */
final class Rerun {
    private Rerun() {}

    /** Returns the command for these claims, or for all if there are none. */
    static String verify(Settings settings, List<ClaimResult> claims) {
        StringBuilder command = new StringBuilder("./circdiag verify");
        claims.forEach(
                claim -> command.append(" --claim ").append(claim.statement().id()));
        settings.maxN().ifPresent(n -> command.append(" --max-n ").append(n));
        if (settings.seed() != Seeds.DEFAULT) {
            command.append(" --seed ").append(settings.seed());
        }
        return command.toString();
    }

    static String properties(ClaimResult claim) {
        return "mvn -Dquick test -Dgroups=" + claim.statement().id();
    }
}
