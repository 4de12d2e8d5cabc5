package io.github.circdiag.claims;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.DimensionClaim;
import io.github.circdiag.claims.kit.SizeFinding;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.model.SizeVerdict;
import io.github.circdiag.wording.SizeLists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The verdicts of a {@link DimensionClaim}, size by size, and the status that follows from them.
 *
 * @param findings by increasing size
 */
public record SizeTally(DimensionClaim.Origin origin, List<SizeFinding> findings) {
    /** Sizes that got the same verdict in the same way. */
    public record Stretch(SizeVerdict verdict, Evidence evidence) {}

    /** Returns the result of a claim whose first sizes were decided. The others are undecided, for the given reason. */
    static ClaimResult conclude(DimensionClaim claim, List<SizeFinding> decided, String reason) {
        List<SizeFinding> all = new ArrayList<>(decided);
        claim.sizes().stream().skip(decided.size()).forEach(n -> all.add(SizeFinding.undecided(n, reason)));
        SizeTally tally = new SizeTally(claim.origin(), List.copyOf(all));
        List<Stretch> stretches = tally.stretches();
        List<Stretch> empty = having(stretches, SizeVerdict.NO_CASE);
        List<Stretch> open = empty.size() == stretches.size() ? empty : having(stretches, SizeVerdict.UNDECIDED);
        Status status = tally.failure().isPresent() ? Status.REFUTED : open.isEmpty() ? Status.HOLDS : Status.UNDECIDED;
        String problem = open.stream()
                .map(Stretch::evidence)
                .map(sizes -> "at n = " + SizeLists.of(sizes.sizes()) + ", " + sizes.description())
                .collect(Collectors.joining("; "));
        return new ClaimResult(
                claim.statement(),
                claim.origin().file(),
                status,
                stretches.stream()
                        .map(Stretch::evidence)
                        .filter(evidence -> evidence.cases() > 0)
                        .toList(),
                List.of(),
                tally.failure().map(SizeFinding.Failure::typeset),
                Optional.of(problem).filter(text -> status == Status.UNDECIDED),
                Optional.of(tally));
    }

    /** Returns the counterexample of the smallest refuted size. */
    public Optional<SizeFinding.Failure> failure() {
        return findings.stream().flatMap(finding -> finding.failure().stream()).findFirst();
    }

    /** Returns the findings in groups, by their smallest sizes. */
    public List<Stretch> stretches() {
        Map<String, List<SizeFinding>> groups = new LinkedHashMap<>();
        findings.forEach(
                finding -> groups.computeIfAbsent(finding.verdict() + finding.method(), key -> new ArrayList<>())
                        .add(finding));
        return groups.values().stream().map(SizeTally::stretch).toList();
    }

    private static Stretch stretch(List<SizeFinding> group) {
        SizeFinding first = group.get(0);
        OptionalInt digits = group.stream()
                .flatMapToInt(finding -> finding.certainty().stream())
                .min();
        String bound = digits.isPresent() ? "; chance of a miss below 1e-" + digits.getAsInt() : "";
        return new Stretch(
                first.verdict(),
                new Evidence(
                        first.kind(),
                        first.method() + bound,
                        Lists.map(group, SizeFinding::n),
                        group.stream().mapToLong(SizeFinding::cases).sum(),
                        List.of()));
    }

    private static List<Stretch> having(Collection<Stretch> stretches, SizeVerdict verdict) {
        return stretches.stream().filter(each -> each.verdict() == verdict).toList();
    }
}
