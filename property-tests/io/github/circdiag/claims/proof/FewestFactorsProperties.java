package io.github.circdiag.claims.proof;

import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.claims.proof.FewestFactors.Product;
import io.github.circdiag.conjecture.Word;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("proof-fewest")
class FewestFactorsProperties {
    @Property(tries = 100)
    void noWordBeatsItsCount(@ForAll("products") Product product) {
        Laws.assertHolds(FewestFactors.law(product, Variant.STATED));
    }

    @Provide
    Arbitrary<Product> products() {
        Arbitrary<Word> words = Arbitraries.strings()
                .withChars("CD")
                .ofMinLength(1)
                .ofMaxLength(12)
                .map(Word::new);
        return Combinators.combine(words, ProofGenerators.seeded(Generators.sizes(1, 12)))
                .as(Product::new);
    }
}
