package io.github.circdiag.structure.sparse;

import io.github.circdiag.arithmetic.Elimination;
import io.github.circdiag.arithmetic.Field;
import io.github.circdiag.arithmetic.Matrix;

/** What {@link SparseLu} needs of its entries, which are scalars or blocks. Products need not commute. */
interface Ring<B> {
    B zero();

    B one();

    B add(B a, B b);

    B negate(B a);

    B multiply(B a, B b);

    /** Returns a·pivot⁻¹. */
    B divideRight(B a, B pivot);

    /** Returns pivot⁻¹·a. */
    B divideLeft(B pivot, B a);

    boolean isInvertible(B a);

    /** Returns a number that is larger for a better pivot, and −∞ for an entry that has no inverse. */
    double merit(B a);

    /** Scalars, of which the larger in modulus is the better pivot. */
    static <T> Ring<T> scalars(Field<T> field) {
        return new Scalars<>(field);
    }

    /** Square blocks, of which the one with the larger determinant in modulus is the better pivot. */
    static <T> Ring<Matrix<T>> blocks(Field<T> field, int size) {
        return new Blocks<>(field, size);
    }

    record Scalars<T>(Field<T> field) implements Ring<T> {
        @Override
        public T zero() {
            return field.zero();
        }

        @Override
        public T one() {
            return field.one();
        }

        @Override
        public T add(T a, T b) {
            return field.add(a, b);
        }

        @Override
        public T negate(T a) {
            return field.negate(a);
        }

        @Override
        public T multiply(T a, T b) {
            return field.multiply(a, b);
        }

        @Override
        public T divideRight(T a, T pivot) {
            return field.divide(a, pivot);
        }

        @Override
        public T divideLeft(T pivot, T a) {
            return field.divide(a, pivot);
        }

        @Override
        public boolean isInvertible(T a) {
            return !field.isZero(a);
        }

        @Override
        public double merit(T a) {
            return field.log10Abs(a);
        }
    }

    record Blocks<T>(Field<T> field, int size) implements Ring<Matrix<T>> {
        @Override
        public Matrix<T> zero() {
            return Matrix.of(field, size, size, (i, j) -> field.zero());
        }

        @Override
        public Matrix<T> one() {
            return Matrix.identity(field, size);
        }

        @Override
        public Matrix<T> add(Matrix<T> a, Matrix<T> b) {
            return a.plus(b);
        }

        @Override
        public Matrix<T> negate(Matrix<T> a) {
            return a.map(field, field::negate);
        }

        @Override
        public Matrix<T> multiply(Matrix<T> a, Matrix<T> b) {
            return a.times(b);
        }

        @Override
        public Matrix<T> divideRight(Matrix<T> a, Matrix<T> pivot) {
            return a.times(divideLeft(pivot, one()));
        }

        @Override
        public Matrix<T> divideLeft(Matrix<T> pivot, Matrix<T> a) {
            return Elimination.solve(pivot, a).orElseThrow();
        }

        @Override
        public boolean isInvertible(Matrix<T> a) {
            return Elimination.rank(a) == size;
        }

        @Override
        public double merit(Matrix<T> a) {
            return field.log10Abs(Elimination.determinant(a));
        }
    }
}
