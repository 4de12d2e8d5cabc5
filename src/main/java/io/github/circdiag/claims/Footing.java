package io.github.circdiag.claims;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Status;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps a claim from holding while something that it rests on, however far down, is refuted or undecided. */
final class Footing {
    private Footing() {}

    /** Returns the claims of the catalogue that these rest on, directly or not, and that are not among them. */
    static List<Claim> missingPremises(List<Claim> claims) {
        if (claims.stream().allMatch(claim -> claim.statement().premises().isEmpty())) {
            return List.of();
        }
        Map<String, Claim> others = new LinkedHashMap<>();
        Catalog.all().forEach(claim -> others.put(claim.statement().id(), claim));
        claims.forEach(claim -> others.remove(claim.statement().id()));
        List<Claim> all = new ArrayList<>(claims);
        for (int k = 0; k < all.size(); k++) {
            for (String id : all.get(k).statement().premises()) {
                Optional.ofNullable(others.remove(id)).ifPresent(all::add);
            }
        }
        return List.copyOf(all.subList(claims.size(), all.size()));
    }

    /** Returns the same verdicts, save that one which holds is undecided if a premise has failed or is absent. So is a cited one, which a formal proof could otherwise turn into one that holds. */
    static List<ClaimResult> weigh(List<ClaimResult> results) {
        Map<String, ClaimResult> byId = new HashMap<>();
        results.forEach(result -> byId.put(result.statement().id(), result));
        return Lists.map(results, result -> {
            List<String> failed = result.status() == Status.HOLDS || result.status() == Status.CITED
                    ? failedPremises(result, byId)
                    : List.of();
            return failed.isEmpty()
                    ? result
                    : result.undecidedBecause("it rests on " + String.join(", and on ", failed));
        });
    }

    private static List<String> failedPremises(ClaimResult result, Map<String, ClaimResult> byId) {
        List<String> failed = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(result.statement().premises());
        while (!open.isEmpty()) {
            String id = open.remove();
            if (!seen.add(id)) {
                continue;
            }
            ClaimResult premise = byId.get(id);
            if (premise == null) {
                failed.add(id + ", which is no claim");
            } else if (premise.status() == Status.REFUTED || premise.status() == Status.UNDECIDED) {
                failed.add(id + ", which is " + premise.status().label());
            } else {
                open.addAll(premise.statement().premises());
            }
        }
        return failed;
    }
}
