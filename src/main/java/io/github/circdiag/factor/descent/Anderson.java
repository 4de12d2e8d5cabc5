package io.github.circdiag.factor.descent;

import io.github.circdiag.arithmetic.RealArrays;
import java.util.ArrayList;
import java.util.List;

/**
 * Anderson's acceleration of an iteration x ← x + f(x). The next iterate mixes all earlier ones, with the weights that
 * make the same mixture of their corrections f smallest.
 */
final class Anderson {
    /** A change of f that is this nearly a mixture of earlier ones carries only rounding error. */
    private static final double DEPENDENT = 1e-7;

    /** An orthonormal basis of the changes of f. */
    private final List<double[]> basis = new ArrayList<>();

    /** The change of x + f that goes with each basis vector. */
    private final List<double[]> moves = new ArrayList<>();

    private double[] lastCorrection = {};
    private double[] lastImage = {};

    /** Returns the iterate after x, given f(x). */
    double[] next(double[] x, double[] correction) {
        double[] image = RealArrays.plus(x, 1, correction);
        if (lastImage.length > 0) {
            extend(RealArrays.plus(correction, -1, lastCorrection), RealArrays.plus(image, -1, lastImage));
        }
        lastCorrection = correction;
        lastImage = image;
        for (int k = 0; k < basis.size(); k++) {
            image = RealArrays.plus(image, -RealArrays.dot(basis.get(k), correction), moves.get(k));
        }
        return image;
    }

    private void extend(double[] change, double[] move) {
        double before = RealArrays.norm(change);
        for (int k = 0; k < basis.size(); k++) {
            double overlap = RealArrays.dot(basis.get(k), change);
            change = RealArrays.plus(change, -overlap, basis.get(k));
            move = RealArrays.plus(move, -overlap, moves.get(k));
        }
        double after = RealArrays.norm(change);
        if (after > DEPENDENT * before) {
            basis.add(RealArrays.times(1 / after, change));
            moves.add(RealArrays.times(1 / after, move));
        }
    }
}
