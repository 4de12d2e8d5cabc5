package io.github.circdiag.run;

import io.github.circdiag.checker.Assertion;
import io.github.circdiag.checker.CertificateParser;
import io.github.circdiag.checker.Checker;
import io.github.circdiag.checker.MalformedCertificateException;
import io.github.circdiag.conjecture.Prover;
import io.github.circdiag.conjecture.RankProblem;
import io.github.circdiag.conjecture.Word;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.model.Certificate;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.RankMethod;
import io.github.circdiag.model.RankResult;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The folder in which a sweep keeps one certificate for each dimension, and from which it resumes. */
final class CertificateFolder {
    private static final int MAX_BYTES = 1 << 20;
    private static final int LONGEST_SPELLED_PATTERN = 40;

    private final Path folder;
    private final Prover prover;

    CertificateFolder(Path folder, Prover prover) {
        this.folder = folder;
        this.prover = prover;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InvalidInputException("cannot write certificates to " + folder + ": it is not a folder");
        }
    }

    /** Returns what an earlier run of the same request found. */
    Optional<RankResult> resume(RankProblem problem) {
        return read(file(problem)).flatMap(found -> prover.resume(problem, found));
    }

    /** Fails now, so that a run does not learn only after hours that it cannot write. */
    void requireWritable(RankProblem problem) {
        AtomicFiles.requireWritable(file(problem));
    }

    /** Writes a certificate, unless that would replace a proof of the same word by a rank that proves nothing. */
    void save(RankProblem problem, Certificate certificate) {
        Path file = file(problem);
        int full = problem.n() * problem.n();
        boolean worse = certificate.rank() < full
                && new Word(certificate.word()).parameters(problem.n()) >= full
                && read(file)
                        .filter(old -> old.word().equals(certificate.word()) && old.rank() == full)
                        .isPresent();
        if (!worse) {
            AtomicFiles.write(file, certificate.toJson() + "\n");
        }
    }

    /** The conjecture's files are named by n alone, and other words by their request, so that they can share a folder. */
    private Path file(RankProblem problem) {
        String name = String.format(Locale.ROOT, "n%04d", problem.n());
        if (prover.searches() || !problem.word().equals(Word.conjecture(problem.n()))) {
            String pattern = prover.pattern().text();
            name += "-"
                    + (pattern.length() > LONGEST_SPELLED_PATTERN ? Integer.toHexString(pattern.hashCode()) : pattern)
                    + "-"
                    + (prover.searches()
                            ? Prover.FEWEST
                            : Integer.toString(problem.word().length()));
        }
        return folder.resolve(name + ".json");
    }

    /** A file that is missing or damaged gives nothing, and is made afresh. */
    private static Optional<Certificate> read(Path file) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            Assertion found = CertificateParser.parse(new String(in.readNBytes(MAX_BYTES), StandardCharsets.UTF_8))
                    .get(0);
            RankMethod method = found.blocks() ? RankMethod.BLOCKS : RankMethod.JACOBIAN;
            return Checker.screen(found).isPresent()
                    ? Optional.empty()
                    : Optional.of(new Certificate(
                            found.n(), found.word(), method, (int) found.prime(), found.seed(), (int) found.rank()));
        } catch (MalformedCertificateException e) {
            if (e.isNewerVersion()) {
                throw new InvalidInputException(file + ": " + e.getMessage(), e);
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new InvalidInputException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }
}
