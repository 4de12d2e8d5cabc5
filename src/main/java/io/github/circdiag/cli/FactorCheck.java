package io.github.circdiag.cli;

import io.github.circdiag.FactorCertifier;
import io.github.circdiag.FactorFiles;
import io.github.circdiag.Factorizer;
import io.github.circdiag.arithmetic.Log10;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.FactorEnclosure;
import io.github.circdiag.model.Factorization;
import io.github.circdiag.model.ResidualCheck;
import io.github.circdiag.wording.Prose;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The part of {@code check} that handles a factor file. */
final class FactorCheck {
    private FactorCheck() {}

    static int run(Subcommand command, Path factors, String matrixFile, InputOptions input, boolean certify) {
        Factorization factorization = FactorFiles.read(factors);
        ComplexMatrix matrix = input.read(matrixFile, command).matrix();
        ResidualCheck check = Factorizer.check(factorization, matrix);
        Optional<FactorEnclosure> enclosure =
                certify ? Optional.of(FactorCertifier.certify(factorization, matrix)) : Optional.empty();
        if (command.json) {
            Map<String, Object> tree = new LinkedHashMap<>();
            tree.put("file", factors.toString());
            tree.put("valid", check.met());
            tree.put("residual", check.residual());
            tree.put("stated", factorization.residual());
            enclosure.ifPresent(found -> {
                tree.put("certified", found.certified());
                found.radius().ifPresent(radius -> tree.put("radius", radius));
                found.relativeRadius().ifPresent(radius -> tree.put("relative_radius", radius));
                tree.put("reason", found.reason());
            });
            command.printJson(tree);
        } else {
            command.out()
                    .println((check.met() ? "VERIFIED " : "FALSE ") + factors + ": the residual" + block(factorization)
                            + " is "
                            + Log10.format(check.residual()) + ", and the file states "
                            + Log10.format(factorization.residual()));
            enclosure.ifPresent(found -> command.out().println(verdict(factors, factorization, found)));
        }
        if (!check.met()) {
            return Exit.NO;
        }
        return enclosure.map(FactorEnclosure::certified).orElse(true) ? Exit.YES : Exit.UNDECIDED;
    }

    private static String verdict(Path file, Factorization factorization, FactorEnclosure found) {
        String relative = found.relativeRadius()
                .map(radius -> " (" + Log10.format(radius) + " of a factor's largest value)")
                .orElse("");
        return found.radius()
                .map(radius -> "CERTIFIED " + file + ": an exact product of "
                        + Prose.count(factorization.factors().size(), "factor") + " lies within " + Log10.format(radius)
                        + relative + "\n" + found.reason())
                .orElse("NOT CERTIFIED " + file + ": " + found.reason());
    }

    private static String block(Factorization factorization) {
        return factorization
                .block()
                .map(block -> " of the leading " + block.rows() + " x " + block.columns() + " block")
                .orElse("");
    }
}
