package io.github.circdiag.formal;

import java.util.List;
import java.util.Optional;

/**
 * The theorems that prove a claim for every size.
 *
 * @param claim the claim's id
 * @param theorems at least one
 * @param omits the part of the claim that they do not cover, as plain text
 */
public record FormalProof(String claim, List<CoqTheorem> theorems, Optional<String> omits) {}
