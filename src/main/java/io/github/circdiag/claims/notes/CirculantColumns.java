package io.github.circdiag.claims.notes;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Claim;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.symbolic.SymjaField;
import java.util.List;
import java.util.stream.Stream;

/** The columns of a circulant are the shifts of its first. */
public final class CirculantColumns implements Claim {
    private static final Variant UPWARD = Variant.twin("$S^T$ in place of $S$");

    @Override
    public Statement statement() {
        return Statement.of(
                "circulant-columns",
                "The columns of a circulant",
                Source.NOTES,
                "Circulant Matrix",
                "The circulant with first column $v$ is $C(v) = [v, Sv, \\dots, S^{n-1}v]$, where $S$ is the down-shift.");
    }

    @Override
    public List<Check> checks() {
        return List.of(Check.of(Kind.SYMBOLIC, "$C(v)$ against repeated products with $S$", 1, 8, 32)
                .once((n, variant) -> law(SymjaField.get(), SymjaField.get().symbols("v", n), variant))
                .refuting(UPWARD));
    }

    public static <T> Outcome law(Field<T> field, List<T> v, Variant variant) {
        Matrix<T> shift = Matrix.shift(field, v.size(), variant.is(UPWARD) ? -1 : 1);
        List<List<T>> columns = Stream.iterate(v, shift::apply).limit(v.size()).toList();
        return Outcome.equal(
                        "C(v)",
                        Matrix.circulant(field, v),
                        "[v, Sv, \\dots]",
                        Matrix.ofRows(field, columns).transpose())
                .given("v", field, v);
    }
}
