package io.github.circdiag.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a run found of one claim.
 *
 * @param expected the status that it should get
 * @param evidence a line for each kind of evidence, with its sizes
 * @param dimensions the verdict at each size that was run. It is empty for a built-in claim
 * @param counterexample that of a user's claim, at the smallest refuted size
 * @param reason why it is refuted or undecided. For a built-in claim it may hold LaTeX between dollar signs
 */
public record ClaimVerdict(
        String id,
        String title,
        ClaimStatus status,
        ClaimStatus expected,
        List<String> evidence,
        SortedMap<Integer, SizeVerdict> dimensions,
        Optional<Refutation> counterexample,
        Optional<String> reason) {
    public ClaimVerdict {
        evidence = List.copyOf(evidence);
        dimensions = Collections.unmodifiableSortedMap(new TreeMap<>(dimensions));
    }

    public boolean asExpected() {
        return status == expected;
    }
}
