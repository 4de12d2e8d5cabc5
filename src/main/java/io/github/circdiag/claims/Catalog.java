package io.github.circdiag.claims;

import io.github.circdiag.claims.factoring.FactoringClaims;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.notes.NotesClaims;
import io.github.circdiag.claims.proof.ProofClaims;
import io.github.circdiag.claims.sparse.SparseClaims;
import java.util.List;
import java.util.stream.Stream;

/** Every claim, in the order of the report. */
public final class Catalog {
    private Catalog() {}

    public static List<Claim> all() {
        return Stream.of(SparseClaims.all(), FactoringClaims.all(), ProofClaims.all(), NotesClaims.all())
                .flatMap(List::stream)
                .toList();
    }
}
