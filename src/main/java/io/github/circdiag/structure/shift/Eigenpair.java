package io.github.circdiag.structure.shift;

import io.github.circdiag.arithmetic.Aberth;
import io.github.circdiag.arithmetic.ComplexField;
import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.arithmetic.Matrix;
import io.github.circdiag.arithmetic.Polynomial;
import io.github.circdiag.model.UndecidedException;
import java.util.List;
import java.util.function.Function;

/** A number at which a matrix polynomial is singular, and a vector of the kernel there, in floating point. */
record Eigenpair<T>(T value, List<T> vector) {
    /**
     * Interpolates the determinant on a circle, finds its roots by Aberth's method, and takes one step of inverse
     * iteration at each. This costs O(degree·n³ + degree³), and suits small matrices only.
     *
     * @param family the matrix as a function of the number
     * @param degree the degree of its determinant
     * @param radius the geometric mean of the eigenvalues' moduli, roughly
     */
    static <T> List<Eigenpair<T>> all(ComplexField<T> field, Function<T, Matrix<T>> family, int degree, T radius) {
        Polynomial<T> determinant = Polynomial.through(
                field,
                Lists.tabulate(degree + 1, k -> field.rootOfUnity(k, degree + 1)),
                node -> Elimination.determinant(family.apply(field.multiply(radius, node))));
        if (determinant.isZero()) {
            throw new UndecidedException("the determinant vanishes at " + field.digits() + " digits; use more");
        }
        return Lists.map(Aberth.roots(field, determinant), root -> {
            T value = field.multiply(radius, root);
            return new Eigenpair<>(value, kernelVector(field, family.apply(value)));
        });
    }

    private static <T> List<T> kernelVector(ComplexField<T> field, Matrix<T> nearlySingular) {
        // Square roots keep the right side clear of the patterns that a structured matrix could have in its range.
        Matrix<T> right = Matrix.of(field, nearlySingular.rows(), 1, (i, j) -> field.of(1, Math.sqrt(i + 2.0)));
        return Elimination.solve(nearlySingular, right)
                .map(Matrix::entries)
                .orElseGet(() -> Elimination.kernel(nearlySingular).get(0));
    }
}
