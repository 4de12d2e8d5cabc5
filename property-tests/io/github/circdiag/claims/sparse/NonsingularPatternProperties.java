package io.github.circdiag.claims.sparse;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.Sparsity;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("nonsingular-pattern")
class NonsingularPatternProperties {
    @Property
    void everyPatternHasOneCertificate(@ForAll("patterns") Sparsity pattern) {
        Laws.assertHolds(NonsingularPattern.certificateLaw(pattern, Variant.STATED));
    }

    @Provide
    Arbitrary<Sparsity> patterns() {
        return Structures.patterns(9);
    }
}
