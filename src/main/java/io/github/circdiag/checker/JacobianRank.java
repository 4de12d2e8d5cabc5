package io.github.circdiag.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rank of the derivative of the product of a word's factors. */
final class JacobianRank {
    private JacobianRank() {}

    static int of(int n, String word, Modulus mod, SplitMix point) {
        List<long[][]> factors = new ArrayList<>();
        for (int k = 0; k < word.length(); k++) {
            factors.add(matrix(word.charAt(k), n, point.next(parameters(word.charAt(k), n))));
        }
        long[] ones = new long[n];
        Arrays.fill(ones, 1);
        long[][][] after = new long[word.length()][][];
        after[word.length() - 1] = matrix('D', n, ones);
        for (int k = word.length() - 1; k > 0; k--) {
            after[k - 1] = mod.product(factors.get(k), after[k]);
        }
        long[][] before = matrix('D', n, ones);
        List<long[]> rows = new ArrayList<>();
        for (int k = 0; k < word.length(); k++) {
            char letter = word.charAt(k);
            for (int parameter = 0; parameter < parameters(letter, n); parameter++) {
                long[] unit = new long[parameters(letter, n)];
                unit[parameter] = 1;
                long[][] derivative = mod.product(before, mod.product(matrix(letter, n, unit), after[k]));
                rows.add(Arrays.stream(derivative).flatMapToLong(Arrays::stream).toArray());
            }
            before = mod.product(before, factors.get(k));
        }
        return mod.eliminate(rows.toArray(long[][]::new), n * n);
    }

    static int parameters(char letter, int n) {
        return "CD".indexOf(letter) >= 0 ? n : "TH".indexOf(letter) >= 0 ? 2 * n - 1 : n * (n + 1) / 2;
    }

    private static long[][] matrix(char letter, int n, long[] x) {
        long[][] matrix = new long[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix[i][j] = switch (letter) {
                    case 'C' -> x[(i - j + n) % n];
                    case 'D' -> i == j ? x[i] : 0;
                    case 'T' -> x[i - j + n - 1];
                    case 'H' -> x[i + j];
                    case 'L' -> j <= i ? x[i * (i + 1) / 2 + j] : 0;
                    case 'U' -> i <= j ? x[j * (j + 1) / 2 + i] : 0;
                    default -> throw new IllegalArgumentException("no letter " + letter);
                };
            }
        }
        return matrix;
    }
}
