package io.github.circdiag.language.search;

import static io.github.circdiag.arithmetic.GaussianField.QI;

import io.github.circdiag.arithmetic.GaussianRational;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The roots of a quadratic that lie in ℚ(i). */
final class GaussianQuadratic {
    private GaussianQuadratic() {}

    /** Takes the values at −1, 0 and 1. It returns both roots or none, and none if the values lie on a line. */
    static List<GaussianRational> roots(GaussianRational behind, GaussianRational here, GaussianRational ahead) {
        GaussianRational twiceA = QI.subtract(QI.add(ahead, behind), QI.add(here, here));
        GaussianRational minusB = QI.divide(QI.subtract(behind, ahead), QI.of(2));
        if (QI.isZero(twiceA)) {
            return List.of();
        }
        return squareRoot(QI.subtract(QI.multiply(minusB, minusB), QI.multiply(twiceA, QI.add(here, here))))
                .map(root ->
                        List.of(QI.divide(QI.add(minusB, root), twiceA), QI.divide(QI.subtract(minusB, root), twiceA)))
                .orElse(List.of());
    }

    /** Over the denominator's square the numerator is a Gaussian integer, and so is its root if that is in ℚ(i). */
    private static Optional<GaussianRational> squareRoot(GaussianRational z) {
        BigInteger re = z.re().multiply(z.denominator());
        BigInteger im = z.im().multiply(z.denominator());
        BigInteger modulus = re.pow(2).add(im.pow(2)).sqrt();
        BigInteger y = modulus.subtract(re).shiftRight(1).sqrt();
        GaussianRational root = new GaussianRational(
                modulus.add(re).shiftRight(1).sqrt(), im.signum() < 0 ? y.negate() : y, z.denominator());
        return Optional.of(root).filter(w -> QI.equal(QI.multiply(w, w), z));
    }
}
