package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.BlockPdSum;
import io.github.circdiag.testing.Generators;
import io.github.circdiag.testing.Laws;
import io.github.circdiag.testing.Structures;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("block-sparse-lu")
class BlockPdSumLuProperties {
    @Property(tries = 40)
    void theFactorsAreBlockSparse(@ForAll("sums") BlockPdSum<GaussianRational> sum) {
        Laws.assertHolds(BlockPdSumLu.law(sum, Variant.STATED));
    }

    @Provide
    Arbitrary<BlockPdSum<GaussianRational>> sums() {
        return Combinators.combine(Generators.sizes(1, 4), Generators.sizes(1, 3))
                .flatAs((n, size) -> {
                    Arbitrary<List<Matrix<GaussianRational>>> blocks = Generators.matrices(size, size)
                            .filter(block -> Elimination.rank(block) == size)
                            .list()
                            .ofSize(n);
                    return Combinators.combine(blocks, Structures.permutations(n), blocks, Structures.permutations(n))
                            .as(BlockPdSum::new);
                });
    }
}
