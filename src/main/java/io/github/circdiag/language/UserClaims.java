package io.github.circdiag.language;

import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.language.syntax.ClaimParser;
import io.github.circdiag.language.syntax.ClaimSource;
import io.github.circdiag.language.syntax.Spelling;
import io.github.circdiag.language.syntax.WrittenClaim;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.wording.Prose;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns texts into claims for the judge. Every mistake is found here, before any work. */
public final class UserClaims {
    private UserClaims() {}

    /**
     * Returns the claims, in the order of the texts.
     *
     * @param ids those that are wanted, or none for all
     * @param sizes replace each claim's own
     * @throws InvalidInputException at the first mistake
     */
    public static List<Claim> of(List<ClaimSource> sources, Collection<String> ids, Optional<List<Integer>> sizes) {
        Map<String, WrittenClaim> claims = new LinkedHashMap<>();
        for (ClaimSource source : sources) {
            for (WrittenClaim claim : ClaimParser.parse(source)) {
                WrittenClaim earlier = claims.putIfAbsent(claim.heading().id(), claim);
                if (earlier != null) {
                    throw source.mistake(
                            claim.heading().span(),
                            "the claim on line " + earlier.heading().span().line() + " of "
                                    + earlier.source().name() + " has this id already. Choose another");
                }
            }
        }
        for (String id : ids) {
            if (!claims.containsKey(id)) {
                throw new InvalidInputException("no claim has the id " + Messages.quote(id) + ". "
                        + Spelling.suggest(
                                id, claims.keySet(), "The ids are " + Prose.list(List.copyOf(claims.keySet()), ", ")));
            }
        }
        return claims.values().stream()
                .filter(claim -> ids.isEmpty() || ids.contains(claim.heading().id()))
                .<Claim>map(claim ->
                        new UserClaim(claim, sizes.orElse(claim.heading().sizes())))
                .toList();
    }
}
