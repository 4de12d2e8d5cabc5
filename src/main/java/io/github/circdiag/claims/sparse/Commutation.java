package io.github.circdiag.claims.sparse;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Samples;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.sparse.PdMatrix;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.stream.Stream;

/** A diagonal matrix moves past a permutation, with its entries reordered. */
public final class Commutation implements Claim {
    private static final Variant TRANSPOSED = Variant.twin("$PDP^T$ in place of $P^TDP$");
    private static final Variant UNMOVED = Variant.twin("$P^TDP = D$");

    @Override
    public Statement statement() {
        return Statement.of(
                "commutation",
                "Diagonals commute with permutations, up to order",
                Source.PAPER,
                "(2.1)",
                "For a permutation matrix $P$ and a diagonal matrix $D$, the matrix $D^P = P^TDP$ is diagonal, and $DP = PD^P$.");
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(Kind.SYMBOLIC, "dense products against the reordered diagonal, for every $P$", 1, 4, 6)
                        .enumerated(
                                n -> everyPermutation(
                                        SymjaField.get(), SymjaField.get().symbols("d", n)),
                                Commutation::law)
                        .refuting(TRANSPOSED, UNMOVED),
                Check.of(Kind.EXHAUSTIVE, "the same for every $P$, with $D = \\mathrm{diag}(1, \\dots, n)$", 1, 6, 8)
                        .enumerated(
                                n -> everyPermutation(Samples.RESIDUES, SparseInstances.counting(1, n)),
                                Commutation::law)
                        .refuting(TRANSPOSED, UNMOVED));
    }

    private static <T> Stream<PdMatrix<T>> everyPermutation(Field<T> field, List<T> diagonal) {
        return Permutation.all(diagonal.size()).map(p -> new PdMatrix<>(field, diagonal, p));
    }

    public static <T> Outcome law(PdMatrix<T> instance, Variant variant) {
        Field<T> field = instance.field();
        Permutation permutation = instance.permutation();
        Matrix<T> p = permutation.toMatrix(field);
        Matrix<T> d = Matrix.diagonal(field, instance.diagonal());
        Matrix<T> moved = Matrix.diagonal(
                field, (variant.is(TRANSPOSED) ? permutation : permutation.inverse()).apply(instance.diagonal()));
        return Outcome.equal("DP", d.times(p), "PD^P", p.times(moved))
                .and(() ->
                        Outcome.equal("P^TDP", p.transpose().times(d).times(p), "D^P", variant.is(UNMOVED) ? d : moved))
                .given("P", p)
                .given("D", d);
    }
}
