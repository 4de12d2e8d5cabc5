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
        return command + options(settings);
    }

    /** Returns the command with these arguments, quoted for a shell. */
    static String own(Settings settings, List<String> arguments) {
        StringBuilder command = new StringBuilder("./circdiag verify");
        arguments.forEach(word ->
                command.append(' ').append(word.matches("[\\w.,/-]+") ? word : "'" + word.replace("'", "'\\''") + "'"));
        return command + options(settings);
    }

    private static String options(Settings settings) {
        return (settings.maxN().isPresent() ? " --max-n " + settings.maxN().getAsInt() : "")
                + (settings.seed() == Seeds.DEFAULT ? "" : " --seed " + settings.seed());
    }

    static String properties(ClaimResult claim) {
        return "mvn -Dquick test -Dgroups=" + claim.statement().id();
    }
}
