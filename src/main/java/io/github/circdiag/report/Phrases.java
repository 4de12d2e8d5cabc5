package io.github.circdiag.report;

import io.github.circdiag.claims.ClaimResult;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.wording.Prose;
import io.github.circdiag.wording.SizeLists;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pieces of inline markup that several parts of the report use. */
final class Phrases {
    private Phrases() {}

    static String name(Source source) {
        return switch (source) {
            case PAPER -> "The paper";
            case NOTES -> "The lecture notes";
            case PROOFS -> "Our proofs";
            case OWN -> "Your claims";
        };
    }

    static String anchor(Source source) {
        return "source-" + source.name().toLowerCase(Locale.ROOT);
    }

    static String place(Page page, Statement statement) {
        return page.plain(name(statement.source()) + ", " + statement.place());
    }

    /** Returns the claim's title as a link to its entry. */
    static String title(Page page, ClaimResult result) {
        return page.link(
                page.plain(result.statement().title()), "#" + result.statement().id());
    }

    /** Returns the kinds of evidence, each with all the sizes that it covered. */
    static String coverage(Report report, ClaimResult result) {
        Map<Kind, Set<Integer>> sizes = new TreeMap<>();
        result.evidence()
                .forEach(evidence -> sizes.computeIfAbsent(evidence.kind(), kind -> new TreeSet<>())
                        .addAll(evidence.sizes()));
        return Stream.concat(
                        report.proofOf(result).stream()
                                .map(proof -> Kind.FORMAL.label()
                                        + (proof.omits().isEmpty() ? ", all n" : " in part, all n")),
                        sizes.entrySet().stream()
                                .map(kind ->
                                        kind.getKey().label() + " " + SizeLists.briefly(List.copyOf(kind.getValue()))))
                .collect(Collectors.joining("; "));
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s", number, Prose.plural(number, noun));
    }
}
