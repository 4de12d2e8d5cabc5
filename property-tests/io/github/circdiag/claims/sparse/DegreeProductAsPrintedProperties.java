package io.github.circdiag.claims.sparse;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.structure.sparse.PermutationPolynomial;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("degree-product.as-printed")
class DegreeProductAsPrintedProperties {
    @Property
    void aSingleEntryBelowTheDiagonalSquaresToZero(@ForAll("singleEntries") List<GaussianRational> leading) {
        PermutationPolynomial<GaussianRational> p =
                PermutationPolynomial.inShift(QI, List.of(Collections.nCopies(leading.size(), QI.zero()), leading));
        Laws.assertFails(DegreeProductAsPrinted.law(p, p));
    }

    @Provide
    Arbitrary<List<GaussianRational>> singleEntries() {
        return Generators.sizes(3, 9)
                .flatMap(n -> Combinators.combine(Arbitraries.integers().between(0, n - 1), Generators.nonzeroScalars())
                        .as((place, value) -> Lists.tabulate(n, i -> i == place ? value : QI.zero())));
    }
}
