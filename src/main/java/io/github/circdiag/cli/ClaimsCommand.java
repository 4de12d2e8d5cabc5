package io.github.circdiag.cli;

import io.github.circdiag.claims.Catalog;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.formal.CheckedProofs;
import io.github.circdiag.report.ReportJson;
import io.github.circdiag.report.Summary;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code circdiag claims}. */
@Command(
        name = "claims",
        header = "List the claims that verify checks.",
        description = "Prints each claim's id, its expected status and its place in the source. It checks nothing."
                + " --json adds the statements.")
final class ClaimsCommand extends Subcommand {
    @Override
    public Integer call() {
        List<Statement> statements = Catalog.statements(CheckedProofs.bundled());
        if (json) {
            printJson(ReportJson.catalogue(statements));
        } else {
            Summary.catalogue(statements).forEach(out()::println);
        }
        return Exit.YES;
    }
}
