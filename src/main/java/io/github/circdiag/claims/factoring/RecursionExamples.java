package io.github.circdiag.claims.factoring;

import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.GaussianField;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.claims.kit.Check;
import io.github.circdiag.claims.kit.Exhibit;
import io.github.circdiag.claims.kit.Kind;
import io.github.circdiag.claims.kit.Outcome;
import io.github.circdiag.claims.kit.Variant;
import io.github.circdiag.structure.shift.Recursion;
import io.github.circdiag.structure.shift.RecursionRoots;
import io.github.circdiag.structure.shift.RecursionRoots.Count;
import io.github.circdiag.symbolic.RecursionDerivation;
import io.github.circdiag.symbolic.SymjaField;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Systems (4.2) of size 3 that show each way in which the quadratic can degenerate. */
final class RecursionExamples {
    private static final Variant ALWAYS_TWO = Variant.twin("there are always two solutions");
    private static final Variant FIRST_EXAMPLE = Variant.twin("the polynomial does not depend on $b$");

    private static final List<Example> EXAMPLES = List.of(
            new Example(List.of(3, 3, 3), Count.TWO, "two"),
            new Example(List.of(2, 2, 2), Count.DOUBLE, "one, a double root"),
            new Example(List.of(1, 1, 2), Count.NONE, "none"),
            new Example(List.of(1, 2, 1), Count.NONE, "none: the root makes $x_1$ zero"),
            new Example(List.of(1, 1, 1), Count.INFINITELY_MANY, "infinitely many"));

    private RecursionExamples() {}

    static Check check() {
        return Check.of(Kind.EXACT, "the degenerate examples, and the derived polynomial at each", List.of(3))
                .enumerated(n -> EXAMPLES.stream(), RecursionExamples::exampleLaw)
                .refuting(ALWAYS_TWO, FIRST_EXAMPLE)
                .orUndecided();
    }

    static Exhibit table() {
        return new Exhibit.Table(
                "What can happen for $n = 3$ and $a = (1, 1, 1)$.",
                List.of("$b$", "$(c_0, c_1, c_2)$", "solutions"),
                Lists.map(EXAMPLES, example -> {
                    Polynomial<GaussianRational> polynomial = derivedAt(example.recursion());
                    return List.of(
                            tuple(example.b()), tuple(Lists.tabulate(3, polynomial::coefficient)), example.words());
                }));
    }

    private static String tuple(List<?> entries) {
        return entries.stream().map(String::valueOf).collect(Collectors.joining(", ", "$(", ")$"));
    }

    private static Outcome exampleLaw(Example example, Variant variant) {
        Recursion<GaussianRational> recursion = example.recursion();
        Count count = RecursionRoots.of(recursion).count();
        return Outcome.require(
                        count == (variant.is(ALWAYS_TWO) ? Count.TWO : example.count()), "The case is " + count + ".")
                .and(() -> Outcome.require(
                        derivedAt(variant.is(FIRST_EXAMPLE) ? EXAMPLES.get(0).recursion() : recursion)
                                .equals(recursion.polynomial()),
                        "The derived polynomial is another."))
                .given("b", GaussianField.QI, recursion.b());
    }

    private static Polynomial<GaussianRational> derivedAt(Recursion<GaussianRational> recursion) {
        RecursionDerivation derived = RecursionDerivation.of(recursion.size());
        RecursionDerivation.Reduced reduced = derived.reduced();
        return new Polynomial<>(
                GaussianField.QI,
                Lists.map(
                        SymjaField.get().coefficients(reduced.polynomial(), reduced.last()),
                        RecursionPolynomial.valuation(derived, recursion)::of));
    }

    /** A right side b for a = (1, 1, 1), and what is claimed of it. */
    private record Example(List<Integer> b, Count count, String words) {
        Recursion<GaussianRational> recursion() {
            Field<GaussianRational> field = GaussianField.QI;
            return new Recursion<>(
                    field,
                    Collections.nCopies(b.size(), field.one()),
                    Lists.map(b, entry -> GaussianRational.of(entry, 0)));
        }
    }
}
