package io.github.circdiag.cli;

import io.github.circdiag.FactorFiles;
import io.github.circdiag.Factorizer;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.ResidualCheck;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The part of {@code check} that handles a factor file. */
final class FactorCheck {
    private FactorCheck() {}

    static int run(Subcommand command, Path factors, String matrixFile, InputOptions input) {
        Factorization factorization = FactorFiles.read(factors);
        ResidualCheck check =
                Factorizer.check(factorization, input.read(matrixFile, command).matrix());
        if (command.json) {
            Map<String, Object> tree = new LinkedHashMap<>();
            tree.put("file", factors.toString());
            tree.put("valid", check.met());
            tree.put("residual", check.residual());
            tree.put("stated", factorization.residual());
            command.printJson(tree);
        } else {
            command.out()
                    .println((check.met() ? "VERIFIED " : "FALSE ") + factors + ": the residual is "
                            + Log10.format(check.residual()) + ", and the file states "
                            + Log10.format(factorization.residual()));
        }
        return check.met() ? Exit.YES : Exit.NO;
    }
}
