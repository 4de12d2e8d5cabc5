package io.github.circdiag.formal;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.formal.CoqWorkshop.Transcript;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Progress;
import io.github.circdiag.model.UndecidedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Has Coq check a development from nothing, and records a success. There are three steps: coqc builds every file; it
 * confirms that each theorem of the index proves its statement with no assumption; and coqchk checks the compiled
 * files again, and finds any axiom or skipped check, even where no theorem uses it.
 */
public final class CoqAudit {
    private static final String CLOSED = "Closed under the global context";
    private static final Pattern NO_LIBRARY =
            Pattern.compile("(?s)(?:physical path|locate library).{0,200}(?:mathcomp|SsrMultinomials)");
    private static final int MOST_LINES = 12;

    private final CoqWorkshop workshop;
    private final CoqSources sources;
    private final Progress progress;

    private CoqAudit(CoqWorkshop workshop, CoqSources sources, Progress progress) {
        this.workshop = workshop;
        this.sources = sources;
        this.progress = progress;
    }

    /**
     * Returns what was proved, after writing the record; or else what Coq rejected, as the problem.
     *
     * @param libraries whether coqchk also checks the installed libraries, instead of trusting them
     * @throws InvalidInputException if _CoqProject or an index is malformed, or the record cannot be written
     * @throws UndecidedException if Coq or a library is not installed
     */
    public static CheckedProofs run(Path folder, int threads, boolean libraries, Progress progress) {
        CoqSources sources;
        List<FormalProof> proofs;
        try {
            sources = CoqSources.read(CoqSources.Shelf.of(folder));
            requireAllListed(folder, sources);
            proofs = ClaimIndex.read(sources);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(folder + ": " + e.getMessage(), e);
        }
        Path record = folder.resolve(ProofRecord.NAME);
        AtomicFiles.requireWritable(record);
        try (CoqWorkshop workshop = new CoqWorkshop()) {
            String version =
                    workshop.run("coqc", "--print-version").text().strip().split(" ", 2)[0];
            CoqAudit audit = new CoqAudit(workshop, sources, progress);
            Optional<String> problem = audit.build(threads)
                    .or(() -> audit.confirm(CheckedProofs.theoremsOf(proofs)))
                    .or(() -> audit.recheck(libraries));
            if (problem.isEmpty()) {
                AtomicFiles.write(record, ProofRecord.text(sources, proofs, version));
            }
            return new CheckedProofs(version, problem.isEmpty() ? proofs : List.of(), problem);
        }
    }

    /** A file that is not listed would look checked. */
    private static void requireAllListed(Path folder, CoqSources sources) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.matches("(\\w+/)*\\w+\\.v"))
                    .sorted()
                    .forEach(sources::text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<String> build(int threads) {
        sources.files().forEach(workshop::write);
        AtomicInteger started = new AtomicInteger();
        Transcript made = workshop.run("coq_makefile", "-f", CoqSources.PROJECT, "-o", "Makefile");
        if (made.succeeded()) {
            made = workshop.run(List.of("make", "-j" + threads), line -> {
                if (line.startsWith("COQC ")) {
                    progress.update(
                            "coqc",
                            started.getAndIncrement(),
                            sources.coqFiles().size());
                }
            });
        }
        if (made.succeeded()) {
            return Optional.empty();
        }
        if (NO_LIBRARY.matcher(made.text()).find()) {
            throw new UndecidedException("Coq lacks parts of Mathematical Components. " + CoqWorkshop.INSTALL);
        }
        if (made.text().matches("(?s).*(\\] Killed|\\] Error 137|Out of memory).*")) {
            throw new UndecidedException("Coq was killed or ran out of memory. Try fewer --threads");
        }
        return Optional.of("the build failed:\n" + excerpt(made.text().replaceAll("(?m)^(COQ|make).*\n", "")));
    }

    /** One definition holds all the theorems, since Coq takes a second to follow the assumptions of each. */
    private Optional<String> confirm(List<CoqTheorem> theorems) {
        progress.update("theorems", 0, 1);
        StringBuilder script = new StringBuilder();
        sources.coqFiles().forEach(file -> script.append("Require " + CoqSources.moduleOf(file) + ".\n"));
        script.append("Definition audit :=\n");
        theorems.forEach(
                theorem -> script.append("  let _ : " + theorem.statement() + " := @" + theorem.name() + " in\n"));
        workshop.write("TheoremAudit.v", script + "  I.\nPrint Assumptions audit.\n");
        Transcript audit = workshop.run("coqc", "-w", "-all", "-Q", ".", CoqSources.LIBRARY, "TheoremAudit.v");
        if (!audit.succeeded()) {
            return Optional.of("a theorem of claims.txt is missing, or does not prove its statement:\n"
                    + excerpt(audit.text().replaceAll("(?s)^.*?Error:|In environment.*?(?=The term)", "")));
        }
        return audit.text().strip().equals(CLOSED)
                ? Optional.empty()
                : Optional.of("a theorem rests on something that is not proved:\n" + excerpt(audit.text()));
    }

    private Optional<String> recheck(boolean libraries) {
        List<String> command = new ArrayList<>(List.of("coqchk", "-o", "-Q", ".", CoqSources.LIBRARY));
        for (String module : Lists.map(sources.coqFiles(), CoqSources::moduleOf)) {
            command.addAll(libraries ? List.of(module) : List.of("-norec", module));
        }
        AtomicInteger started = new AtomicInteger();
        Transcript checked = workshop.run(command, line -> {
            if (line.startsWith("Checking library: " + CoqSources.LIBRARY)) {
                progress.update(
                        "coqchk", started.getAndIncrement(), sources.coqFiles().size());
            }
        });
        int summary = checked.text().lastIndexOf("CONTEXT SUMMARY");
        if (!checked.succeeded() || summary < 0) {
            List<String> lines = checked.text().lines().toList();
            return Optional.of("coqchk failed:\n"
                    + String.join("\n", lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size())));
        }
        List<String> unproved = checked.text()
                .substring(summary)
                .lines()
                .filter(line -> line.contains(CoqSources.LIBRARY + "."))
                .toList();
        return unproved.isEmpty()
                ? Optional.empty()
                : Optional.of("coqchk found an axiom, an admitted lemma or a skipped check:\n"
                        + excerpt(String.join("\n", unproved)));
    }

    private static String excerpt(String output) {
        return String.join("\n", output.strip().lines().limit(MOST_LINES).toList());
    }
}
