package io.github.circdiag.report;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.ClaimResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which claims rest on which, as graphs fit to draw. A claim that is false as printed hangs on its correction. */
final class Premises {
    private final Map<String, List<String>> premises = new LinkedHashMap<>();

    /** Keeps the premises that the report has verdicts for. */
    Premises(Report report, List<ClaimResult> claims) {
        for (ClaimResult claim : claims) {
            List<String> ids = report.correctionOf(claim)
                    .map(correction -> List.of(correction.statement().id()))
                    .orElse(claim.statement().premises());
            premises.put(
                    claim.statement().id(),
                    ids.stream().filter(id -> report.find(id).isPresent()).toList());
        }
    }

    /**
     * Returns the connected parts, largest first. Each maps a claim to its premises, which come before it, less those
     * that it already rests on through another.
     */
    List<Map<String, List<String>>> parts() {
        Set<String> sorted = new LinkedHashSet<>();
        premises.keySet().forEach(id -> addAfterPremises(id, sorted));
        List<Set<String>> groups = new ArrayList<>();
        for (String id : sorted) {
            Set<String> group = new HashSet<>(Set.of(id));
            groups.stream()
                    .filter(other -> !Collections.disjoint(other, of(id)))
                    .forEach(group::addAll);
            groups.removeIf(group::containsAll);
            groups.add(group);
        }
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        return Lists.map(groups, group -> {
            Map<String, List<String>> part = new LinkedHashMap<>();
            sorted.stream().filter(group::contains).forEach(id -> part.put(id, direct(id)));
            return part;
        });
    }

    private List<String> of(String id) {
        return premises.getOrDefault(id, List.of());
    }

    private List<String> direct(String id) {
        Set<String> implied = new HashSet<>();
        of(id).forEach(premise -> of(premise).forEach(deeper -> addAfterPremises(deeper, implied)));
        return of(id).stream().filter(premise -> !implied.contains(premise)).toList();
    }

    private void addAfterPremises(String id, Set<String> seen) {
        if (!seen.contains(id)) {
            of(id).forEach(premise -> addAfterPremises(premise, seen));
            seen.add(id);
        }
    }
}
