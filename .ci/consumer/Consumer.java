import io.github.circdiag.Factorizer;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.Factorization;

/** Factors a generic matrix, which needs the native library. */
public final class Consumer {
    public static void main(String[] args) {
        Factorization result = Factorizer.factor(
                ComplexMatrix.ofReal(new double[][] {{2, 7, 1, 8}, {3, 1, 4, 1}, {5, 9, 2, 6}, {1, 6, 1, 9}}));
        if (result.factors().size() > 7 || result.residual().doubleValue() > 1e-9) {
            throw new AssertionError(result);
        }
    }
}
