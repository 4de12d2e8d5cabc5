package io.github.circdiag.cli;

import io.github.circdiag.conjecture.Dimensions;
import io.github.circdiag.conjecture.StoredCertificates;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.run.CertificateSource;
import io.github.circdiag.wording.SizeLists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        sortOptions = false,
        description = {
            "Recheck certificates, or a factorization, without trusting the file.",
            "A certificate's rank is recomputed by a checker that shares no code with the prover."
        },
        footer = {
            "",
            "Exit 0: true. 1: false or missing. 2: malformed. 3: true, but of a rank that proves nothing, or not certified.",
            "",
            "Examples:",
            "  circdiag check certificates",
            "  circdiag check --covers 2..1000 --only 2..100",
            "  circdiag check factors.json --matrix matrix.csv",
            "  circdiag check factors.json --matrix matrix.csv --certify"
        })
final class CheckCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description = "Certificates (.json, .jsonl, a folder of them, or - for stdin), or a factor file. With no"
                    + " FILE, --covers and --only use the certificates that ship with circdiag.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--covers",
            paramLabel = "DIMENSIONS",
            description = "Name those of these dimensions that have no certificate of Conjecture 1.")
    @Nullable
    String covers;

    @Option(names = "--only", paramLabel = "DIMENSIONS", description = "Recompute only these dimensions.")
    @Nullable
    String only;

    @Option(names = "--no-recheck", description = "With --covers: recompute nothing, and look only at coverage.")
    boolean noRecheck;

    @Option(names = "--matrix", paramLabel = "FILE", description = "The matrix that a factor file should multiply to.")
    @Nullable
    String matrix;

    @Option(
            names = "--certify",
            description = "With --matrix: prove that an exact factorization lies within a radius of the given one.")
    boolean certify;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        if (noRecheck && (covers == null || only != null)) {
            throw new InvalidInputException("--no-recheck goes with --covers, and not with --only");
        }
        if (certify && matrix == null) {
            throw new InvalidInputException("--certify goes with a factor file and --matrix FILE");
        }
        List<Integer> wanted = covers == null ? List.of() : Dimensions.parse(covers);
        List<CertificateSource> sources = read();
        List<CertificateSource> certificates =
                sources.stream().filter(source -> !source.holdsFactors()).toList();
        IntPredicate chosen = chosen(certificates);
        int factors = checkFactors(
                sources.stream().filter(CertificateSource::holdsFactors).toList());
        int ranks = certificates.isEmpty() && wanted.isEmpty()
                ? Exit.YES
                : new CertificateCheck(this, certificates).run(chosen, wanted);
        return factors == Exit.YES ? ranks : factors;
    }

    private int checkFactors(List<CertificateSource> sources) {
        if (matrix != null && sources.isEmpty()) {
            throw new InvalidInputException("--matrix goes with a factor file, and these are certificates");
        }
        int code = Exit.YES;
        for (CertificateSource source : sources) {
            if (matrix == null) {
                throw new InvalidInputException(source.name() + " holds factors; name their matrix with --matrix FILE");
            }
            if (source.name().equals("-")) {
                throw new InvalidInputException("factors cannot be read from stdin; save them to a file first");
            }
            int next = FactorCheck.run(this, Path.of(source.name()), matrix, input, certify);
            code = code == Exit.YES || next == Exit.NO ? next : code;
        }
        return code;
    }

    private List<CertificateSource> read() {
        if (!files.isEmpty()) {
            return CertificateSource.readAll(files);
        }
        if (covers == null && only == null) {
            throw new InvalidInputException("name a FILE to check, or give --covers or --only for the certificates"
                    + " that ship with circdiag");
        }
        return List.of(new CertificateSource("built-in", StoredCertificates.read()));
    }

    /** A dimension that --only names must be there, or the check would pass without having looked. */
    private IntPredicate chosen(List<CertificateSource> sources) {
        if (only == null) {
            return n -> !noRecheck;
        }
        Set<Integer> chosen = new HashSet<>(Dimensions.parse(only));
        Set<Integer> absent = new HashSet<>(chosen);
        sources.forEach(source -> source.certificates().forEach(certificate -> absent.remove(certificate.n())));
        if (!absent.isEmpty()) {
            throw new InvalidInputException(
                    "--only names n = " + SizeLists.asArgument(absent) + ", with no certificate");
        }
        return chosen::contains;
    }
}
