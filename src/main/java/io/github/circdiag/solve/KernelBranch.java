package io.github.circdiag.solve;

import io.github.circdiag.accurate.exact.CommonDivisors;
import io.github.circdiag.arithmetic.GaussianRational;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some roots μ of a pencil's determinant, at all of which its kernel looks alike.
 *
 * @param roots a polynomial with these roots, each once
 * @param multiplicity theirs in the determinant
 * @param basis a basis of the kernel, as polynomials in μ. An entry is the zero polynomial, or is zero at none of the
 *     roots
 */
record KernelBranch(
        Polynomial<GaussianRational> roots, int multiplicity, List<List<Polynomial<GaussianRational>>> basis) {
    /** Returns whether some vector of the kernel has no zero among its first entries. */
    boolean covers(int entries) {
        return IntStream.range(0, entries)
                .allMatch(i -> basis.stream().anyMatch(y -> !y.get(i).isZero()));
    }

    /** Splits the roots by which entries of the vectors vanish there. */
    static List<KernelBranch> split(
            Polynomial<GaussianRational> roots, int multiplicity, List<List<Polynomial<GaussianRational>>> vectors) {
        List<KernelBranch> branches = List.of(new KernelBranch(roots, multiplicity, vectors));
        for (int v = 0; v < vectors.size(); v++) {
            for (int i = 0; i < vectors.get(v).size(); i++) {
                List<KernelBranch> finer = new ArrayList<>();
                for (KernelBranch branch : branches) {
                    finer.addAll(branch.splitAt(v, i));
                }
                branches = finer;
            }
        }
        return branches;
    }

    private List<KernelBranch> splitAt(int v, int i) {
        Polynomial<GaussianRational> common =
                CommonDivisors.gcd(roots, basis.get(v).get(i));
        if (common.degree() == 0) {
            return List.of(this);
        }
        List<Polynomial<GaussianRational>> vector = new ArrayList<>(basis.get(v));
        vector.set(i, new Polynomial<>(roots.field(), List.of()));
        KernelBranch vanishing = new KernelBranch(
                common, multiplicity, Lists.tabulate(basis.size(), k -> k == v ? vector : basis.get(k)));
        return common.degree() == roots.degree()
                ? List.of(vanishing)
                : List.of(vanishing, new KernelBranch(CommonDivisors.cofactor(roots, common), multiplicity, basis));
    }
}
