package io.github.circdiag.language.search;

import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.language.syntax.ClaimStep.Variable;
import io.github.circdiag.language.syntax.ValueKind;
import io.github.circdiag.structure.sparse.Permutation;
import java.util.Optional;

/** Replaces the matrices of a case by unitary ones that meet assumptions which chance hardly ever meets. */
final class UnitaryDraw {
    private final Workbench bench;
    private final SpecialMatrices matrices;

    UnitaryDraw(Workbench bench, SpecialMatrices matrices) {
        this.bench = bench;
        this.matrices = matrices;
    }

    /** Takes (I + K)⁻¹(I − K) with K = A − A* for each linear kind. A circulant or symmetric A gives one of its own kind. */
    Optional<Specimen> cayley(Specimen start) {
        Specimen result = start;
        Matrix<Polynomial<GaussianRational>> identity = matrices.diagonal(bench.field::one);
        for (Variable variable : bench.linearVariables()) {
            Matrix<Polynomial<GaussianRational>> a = start.values().get(variable.index());
            if (a.columns() == bench.n) {
                Matrix<Polynomial<GaussianRational>> skew =
                        a.minus(bench.exact.conjugate(a).transpose());
                Matrix<Polynomial<GaussianRational>> unitary = bench.exact.times(
                        bench.exact.inverse(identity.plus(skew)).orElseThrow(), identity.minus(skew));
                result = result.with(variable.index(), bench.project(variable, unitary.entries()));
            }
        }
        return Optional.of(result).filter(changed -> !changed.equals(start));
    }

    /** Takes products of powers of diag(ωᵏ) and of the shift, any two of which commute up to a power of ω. */
    Specimen clockAndShift(Specimen start) {
        Specimen result = start;
        for (Variable variable : bench.claim.variables()) {
            ValueKind kind = variable.kind();
            if (kind.columns(bench.n) == bench.n) {
                Permutation shift = Permutation.shift(bench.n, exponent());
                int clock = variable.real() || kind == ValueKind.PERMUTATION ? 0 : exponent();
                Matrix<Polynomial<GaussianRational>> value = matrices.square(
                        (j, k) -> shift.image(k) == j ? bench.exact.omega(clock * k % bench.n) : bench.field.zero());
                result = result.with(
                        variable.index(), kind.isLinear() ? bench.project(variable, value.entries()) : value);
            }
        }
        return result;
    }

    private int exponent() {
        return bench.random.nextInt(4) > 0
                ? Math.floorMod(bench.random.nextInt(-1, 2), bench.n)
                : bench.random.nextInt(bench.n);
    }
}
