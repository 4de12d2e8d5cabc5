package io.github.circdiag.claims.notes;

import io.github.circdiag.claims.kit.Claim;
import java.util.List;

/** The claims of this package, in the order of their source. */
public final class NotesClaims {
    private NotesClaims() {}

    public static List<Claim> all() {
        return List.of(
                new Gradient(),
                new GradientAsPrinted(),
                new NormalEquations(),
                new VandermondeDeterminant(),
                new VandermondeDeterminantAsPrinted(),
                new DividedDifferences(),
                new DividedDifferencesAsPrinted(),
                new BjorckPereyra(),
                new BjorckPereyraAccuracy(),
                new BjorckPereyraAccuracyAsPrinted(),
                new DftUnitary(),
                new FftSplitting(),
                new DftInverse(),
                new FftCost(),
                new CirculantColumns(),
                new CirculantEigenvalues(),
                new FastConvolution(),
                new FastConvolutionAsPrinted(),
                new Householder(),
                new HouseholderAsPrinted(),
                new QrLeastSquares(),
                new QrCost());
    }
}
