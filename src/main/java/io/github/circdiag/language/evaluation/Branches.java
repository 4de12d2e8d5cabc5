package io.github.circdiag.language.evaluation;

import io.github.circdiag.language.syntax.ClaimStep;
import io.github.circdiag.language.syntax.ValueKind;
import io.github.circdiag.structure.sparse.Permutation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The discrete choices of a claim: its counters, the patterns of its permutation and monomial matrices, and the
 * determinants of its orthogonal ones. Once they are made, the values form one irreducible set, so that an identity which
 * holds at a generic point holds throughout.
 */
public final class Branches {
    /**
     * One way to make the choices.
     *
     * @param patterns a permutation for each variable, which only some kinds use
     * @param reflected the orthogonal variables of determinant −1
     */
    public record Branch(int choice, List<Permutation> patterns, BitSet reflected) {}

    private final SizedClaim sized;
    private final Permutation identity;

    public Branches(SizedClaim sized) {
        this.sized = sized;
        identity = Permutation.identity(sized.n());
    }

    /** Returns how many there are, exactly if that is below 2⁵³. */
    public double count() {
        double[] count = {1};
        build(radix -> {
            count[0] *= radix;
            return 0;
        });
        return count[0];
    }

    /** Returns another branch for each index below the count. */
    public Branch get(long index) {
        long[] rest = {index};
        return build(radix -> {
            int digit = (int) (rest[0] % radix);
            rest[0] /= radix;
            return digit;
        });
    }

    public Branch random(RandomGenerator random) {
        return build(random::nextInt);
    }

    /** Takes a source of digits, each below the radix that it is asked with. */
    private Branch build(IntUnaryOperator digits) {
        List<Permutation> patterns = new ArrayList<>();
        BitSet reflected = new BitSet();
        for (ClaimStep.Variable variable : sized.claim().variables()) {
            ValueKind kind = variable.kind();
            patterns.add(kind == ValueKind.PERMUTATION || kind == ValueKind.MONOMIAL ? shuffled(digits) : identity);
            reflected.set(variable.index(), kind == ValueKind.UNITARY && variable.real() && digits.applyAsInt(2) == 1);
        }
        return new Branch(digits.applyAsInt(sized.choices().size()), patterns, reflected);
    }

    private Permutation shuffled(IntUnaryOperator digits) {
        List<Integer> images = new ArrayList<>();
        for (int j = 0; j < sized.n(); j++) {
            images.add(j - digits.applyAsInt(j + 1), j);
        }
        return Permutation.of(images);
    }
}
