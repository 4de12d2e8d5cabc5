package io.github.circdiag.conjecture;

import java.util.ArrayList;
import java.util.List;

/**
 * The two diagonals a and b that the circulant c = Sᵃ + Sᵇ of one slot couples (section 2 of the proof). Both are
 * residues from 0 to n − 1.
 */
public record DiagonalPair(int n, int a, int b) {
    public DiagonalPair {
        a = Math.floorMod(a, n);
        b = Math.floorMod(b, n);
    }

    /** Returns the pairs of slots 1 to q = ⌊(n − 1)/2⌋. Slot k has a = k, and b = −(k + 1), or −1 if k = q. */
    public static List<DiagonalPair> all(int n) {
        int q = (n - 1) / 2;
        List<DiagonalPair> pairs = new ArrayList<>();
        for (int k = 1; k <= q; k++) {
            pairs.add(new DiagonalPair(n, k, k < q ? -(k + 1) : -1));
        }
        return pairs;
    }
}
