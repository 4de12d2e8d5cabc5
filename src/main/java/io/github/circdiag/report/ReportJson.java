package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.Evidence;
import io.github.circdiag.claims.SizeTally;
import io.github.circdiag.claims.kit.Counterexample;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.SizeFinding;
import io.github.circdiag.claims.kit.Slip;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.formal.CoqTheorem;
import io.github.circdiag.formal.FormalProof;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.io.json.JsonReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The format {@code circdiag-report}, and the catalogue as {@code circdiag-claims}. */
public final class ReportJson {
    public static final String FORMAT = "circdiag-report";
    private static final int VERSION = 1;

    private ReportJson() {}

    public static Map<String, Object> of(Report report) {
        Map<String, Object> document = Json.document(FORMAT, VERSION);
        document.put("seed", report.settings().seed());
        report.settings().maxN().ifPresent(n -> document.put("maxN", n));
        document.put("scope", report.scope().label());
        report.formal().problem().ifPresent(problem -> document.put("formalProblem", problem));
        document.put("claims", Lists.map(report.results(), result -> result(report, result)));
        return document;
    }

    /**
     * Returns which claims a report.json covers. A scope that is not known counts as all, which nothing displaces.
     *
     * @throws io.github.circdiag.model.InvalidInputException if it is malformed or of a newer version
     */
    public static ReportScope scopeOf(Path file) {
        return JsonReader.read(file, FORMAT, VERSION, json -> {
            for (String field = json.nextField(); field != null; field = json.nextField()) {
                if (field.equals("scope")) {
                    String label = json.string();
                    return Stream.of(ReportScope.values())
                            .filter(scope -> scope.label().equals(label))
                            .findFirst()
                            .orElse(ReportScope.ALL);
                }
                json.skip();
            }
            return ReportScope.ALL;
        });
    }

    /** Returns what the claims say, with no verdicts. */
    public static Map<String, Object> catalogue(List<Statement> statements) {
        Map<String, Object> document = Json.document("circdiag-claims", 1);
        document.put("claims", statements.stream().map(ReportJson::statement).toList());
        return document;
    }

    private static Map<String, Object> statement(Statement statement) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", statement.id());
        fields.put("expected", statement.expected().label());
        fields.put("title", statement.title());
        fields.put("source", statement.source().name().toLowerCase(Locale.ROOT));
        fields.put("place", statement.place());
        fields.put("statement", statement.text());
        fields.put("premises", statement.premises());
        fields.put("misprints", statement.slipsOf(Slip.Group.MISPRINT));
        fields.put(
                "slips",
                statement.slips().stream()
                        .map(slip -> pair("group", slip.group().label(), "text", slip.text()))
                        .toList());
        fields.put("caveats", statement.caveats());
        return fields;
    }

    private static Map<String, Object> result(Report report, ClaimResult result) {
        Map<String, Object> fields =
                pair("id", result.statement().id(), "status", result.status().label());
        fields.putAll(statement(result.statement()));
        fields.put("code", result.sourceFile());
        fields.put(
                "evidence",
                Stream.concat(
                                result.evidence().stream().map(ReportJson::evidence),
                                report.proofOf(result).stream()
                                        .map(proof ->
                                                evidence(proof, report.formal().coqVersion())))
                        .toList());
        result.bySize()
                .ifPresent(tally -> fields.put("dimensions", Lists.map(tally.findings(), ReportJson::dimension)));
        result.counterexample().ifPresent(found -> {
            Map<String, Object> shown = counterexample(found);
            result.bySize().flatMap(SizeTally::failure).ifPresent(failure -> {
                shown.putAll(pair(
                        "n",
                        failure.refutation().n(),
                        "values",
                        failure.refutation().values()));
                shown.put("sides", failure.refutation().sides());
            });
            fields.put("counterexample", shown);
        });
        result.problem().ifPresent(problem -> fields.put("problem", problem));
        return fields;
    }

    private static Map<String, Object> dimension(SizeFinding finding) {
        Map<String, Object> fields =
                pair("n", finding.n(), "verdict", finding.verdict().label());
        fields.putAll(pair("method", finding.method(), "cases", finding.cases()));
        finding.certainty().ifPresent(digits -> fields.put("log10Miss", -digits));
        return fields;
    }

    private static Map<String, Object> evidence(Evidence evidence) {
        Map<String, Object> fields = pair("kind", evidence.kind().label(), "description", evidence.description());
        fields.put("sizes", evidence.sizes());
        fields.put("cases", evidence.cases());
        fields.put(
                "twins",
                evidence.twins().stream()
                        .map(twin -> pair("description", twin.description(), "refutedAt", twin.n()))
                        .toList());
        return fields;
    }

    /** It has the fields of any other evidence too, though it tries no size. */
    private static Map<String, Object> evidence(FormalProof proof, String coqVersion) {
        Map<String, Object> fields = evidence(new Evidence(
                Kind.FORMAL,
                "proved for all sizes, according to the record of a run of Coq " + coqVersion,
                List.of(),
                0,
                List.of()));
        fields.put("theorems", Lists.map(proof.theorems(), CoqTheorem::name));
        fields.put(
                "statements",
                Lists.map(proof.theorems(), theorem -> pair("name", theorem.statement(), "text", theorem.text())));
        proof.omits().ifPresent(part -> fields.put("omits", part));
        return fields;
    }

    private static Map<String, Object> counterexample(Counterexample found) {
        return pair(
                "explanation",
                found.explanation(),
                "matrices",
                found.matrices().stream()
                        .map(matrix -> pair("name", matrix.name(), "rows", matrix.rows()))
                        .toList());
    }

    /** Unlike {@link Map#of}, this keeps the order. */
    private static Map<String, Object> pair(String firstKey, Object first, String secondKey, Object second) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(firstKey, first);
        fields.put(secondKey, second);
        return fields;
    }
}
