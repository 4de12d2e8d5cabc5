package io.github.circdiag.cli;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.formal.CheckedProofs;
import io.github.circdiag.formal.CoqAudit;
import io.github.circdiag.formal.CoqTheorem;
import io.github.circdiag.formal.FormalProof;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.wording.Prose;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code circdiag prove}. */
@Command(
        name = "prove",
        header = "Have Coq check the proofs for all n, and record the result. It needs Coq.",
        description =
                "Builds the proofs afresh, confirms that each named theorem proves its statement with no axiom, runs"
                        + " coqchk, and writes checked.txt, which verify uses. Exits 1 if Coq rejects anything, and 3 if it is"
                        + " not installed.")
final class ProveCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The proofs' folder (default: ${DEFAULT-VALUE}).")
    Path folder = Path.of(CheckedProofs.FOLDER);

    @Option(names = "--libraries", description = "Let coqchk check Coq's and MathComp's libraries too.")
    boolean libraries;

    @Option(
            names = "--threads",
            paramLabel = "K",
            description = "How many files are built at once (default: one for each core, at most 4).")
    int threads = Math.min(4, Runtime.getRuntime().availableProcessors());

    @Override
    public Integer call() {
        if (threads < 1) {
            throw new InvalidInputException("--threads must be at least 1, but is " + threads);
        }
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException(
                    folder + " is not a folder. Run this from the project's root, or name the proofs' folder");
        }
        CheckedProofs checked;
        try (TerminalProgress progress = new TerminalProgress()) {
            checked = CoqAudit.run(folder, threads, libraries, progress);
        }
        if (json) {
            Map<String, Object> document = Json.document("circdiag-prove", 1);
            document.put("proved", checked.problem().isEmpty());
            document.put("coq", checked.coqVersion());
            document.put("claims", Lists.map(checked.proofs(), FormalProof::claim));
            document.put("theorems", Lists.map(checked.theorems(), CoqTheorem::name));
            checked.problem().ifPresent(problem -> document.put("problem", problem));
            printJson(document);
        } else {
            out().println(checked.problem()
                    .map(problem -> "NOT proved, and nothing was recorded: " + problem)
                    .orElse("Coq " + checked.coqVersion() + " and coqchk accept "
                            + Prose.count(checked.theorems().size(), "theorem") + " for "
                            + Prose.count(checked.proofs().size(), "claim") + ", with no axiom. Recorded in " + folder
                            + "."));
        }
        return checked.problem().isEmpty() ? Exit.YES : Exit.NO;
    }
}
