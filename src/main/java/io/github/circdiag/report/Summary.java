package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.Evidence;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.formal.CheckedProofs;
import io.github.circdiag.formal.CoqTheorem;
import io.github.circdiag.formal.FormalProof;
import io.github.circdiag.wording.SizeLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Claims and verdicts as a few lines of ASCII for the terminal. */
public final class Summary {
    private Summary() {}

    /** Returns a table of the ids, the expected statuses and the places. */
    public static List<String> catalogue(List<Statement> statements) {
        int width = statements.stream()
                .mapToInt(statement -> statement.id().length())
                .max()
                .orElse(2);
        String row = "%-" + width + "s  %-8s  %s";
        return Stream.concat(
                        Stream.of(String.format(Locale.ROOT, row, "id", "expected", "place")),
                        statements.stream()
                                .map(s -> ascii(String.format(
                                        Locale.ROOT,
                                        row,
                                        s.id(),
                                        s.expected().label(),
                                        s.source().name().toLowerCase(Locale.ROOT) + ", " + s.place()))))
                .toList();
    }

    /** Returns the totals, after each claim of a partial run or the claims of a full run that do not hold. */
    public static List<String> lines(Report report) {
        List<String> lines = new ArrayList<>();
        for (ClaimResult result : report.results()) {
            boolean detailed = !report.complete() || !result.asExpected();
            if (detailed || result.status() != Status.HOLDS) {
                lines.add(String.format(
                        Locale.ROOT,
                        "%-10s%s%s",
                        result.status().label(),
                        result.statement().id(),
                        result.asExpected()
                                ? group(result)
                                : "  (expected: "
                                        + result.statement().expected().label() + ")"));
            }
            if (detailed) {
                result.bySize()
                        .map(SizeLines::of)
                        .orElseGet(() -> Lists.map(details(report, result), Summary::ascii))
                        .forEach(line -> lines.add(" ".repeat(12) + line));
            }
        }
        lines.add(Arrays.stream(Status.values())
                        .filter(status -> status != Status.CITED || report.scope() != ReportScope.OWN)
                        .map(status ->
                                status.label() + " " + report.withStatus(status).size())
                        .collect(Collectors.joining(", "))
                + (report.unexpected().isEmpty()
                        ? ": as expected."
                        : ": " + report.unexpected().size() + " NOT as expected."));
        int whole = report.holding(Standing.PROVED).size();
        int partly = report.holding(Standing.PARTLY).size();
        if (whole + partly > 0) {
            lines.add("Coq has proved " + whole + " for all n, and " + partly
                    + " in part. Its record matches the sources; Coq was not rerun.");
        }
        lines.add("The " + (whole + partly > 0 ? "other " : "") + "checks cover the sizes in the report (seed "
                + report.settings().seed() + "); they are no proofs for all n.");
        report.formal()
                .problem()
                .ifPresent(problem -> lines.add(ascii("NO formal proof is claimed: in " + CheckedProofs.FOLDER + ", "
                        + problem + ". Run 'circdiag prove'.")));
        return lines;
    }

    private static String formal(FormalProof proof) {
        return Kind.FORMAL.label() + ": " + String.join(", ", Lists.map(proof.theorems(), CoqTheorem::name))
                + proof.omits().map(part -> "; not covered: " + part).orElse("");
    }

    /** Returns a line for each piece of a claim's evidence. */
    public static List<String> evidence(Report report, ClaimResult result) {
        List<String> lines = new ArrayList<>();
        report.proofOf(result).map(Summary::formal).ifPresent(lines::add);
        for (Evidence evidence : result.evidence()) {
            lines.add(evidence.kind().label() + ": sizes " + SizeLists.of(evidence.sizes()) + "; cases "
                    + evidence.cases()
                    + (evidence.twins().isEmpty()
                            ? ""
                            : "; wrong twins refuted " + evidence.twins().size()));
        }
        return lines;
    }

    private static List<String> details(Report report, ClaimResult result) {
        List<String> lines = new ArrayList<>(evidence(report, result));
        result.problem().ifPresent(lines::add);
        result.counterexample().ifPresent(found -> {
            lines.add(found.explanation());
            found.matrices().stream()
                    .map(matrix -> "$" + matrix.name() + "$ = " + matrix.rows())
                    .forEach(line -> lines.add(line.length() > 200 ? line.substring(0, 197) + "..." : line));
        });
        return lines;
    }

    private static String ascii(String text) {
        String plain = text.replaceAll("§ ?", "Section ").replaceAll("[–−]", "-");
        return java.text.Normalizer.normalize(plain, java.text.Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "?");
    }

    /** Says how grave the slip is that makes a printed statement false. */
    private static String group(ClaimResult result) {
        return result.statement().slips().stream()
                .filter(slip -> result.status() == Status.REFUTED)
                .map(slip -> "  (" + slip.group().label().replace('-', ' ') + ")")
                .findFirst()
                .orElse("");
    }
}
