package io.github.circdiag.checker;

import java.util.Arrays;

/** Linear algebra modulo a prime below 2³¹, on residues from 0 to p − 1. */
record Modulus(long p) {
    /** Decides by trial division. */
    static boolean isPrime(long number) {
        for (long divisor = 2; divisor * divisor <= number; divisor++) {
            if (number % divisor == 0) {
                return false;
            }
        }
        return number >= 2;
    }

    long of(long value) {
        return Math.floorMod(value, p);
    }

    /** Returns a^(p−2), the inverse of a nonzero residue. */
    long inverse(long a) {
        long result = 1;
        long square = a;
        for (long exponent = p - 2; exponent > 0; exponent /= 2) {
            result = exponent % 2 == 1 ? result * square % p : result;
            square = square * square % p;
        }
        return result;
    }

    /**
     * Brings the first {@code width} columns to row echelon form in place, by row operations on whole rows, and
     * returns their rank. The rows from that index on are then zero in those columns.
     */
    int eliminate(long[][] rows, int width) {
        // An entry gains less than p² with each pivot, so reducing this often keeps it from overflowing.
        long pivotsBetweenReductions = Long.MAX_VALUE / (p * p) - 1;
        int rank = 0;
        for (int column = 0; column < width && rank < rows.length; column++) {
            int found = rank;
            while (found < rows.length && rows[found][column] % p == 0) {
                found++;
            }
            if (found == rows.length) {
                continue;
            }
            long[] pivot = rows[found];
            rows[found] = rows[rank];
            rows[rank++] = pivot;
            reduce(pivot);
            long inverse = inverse(pivot[column]);
            for (int i = rank; i < rows.length; i++) {
                addMultiple(rows[i], of(-(rows[i][column] % p) * inverse), pivot, column);
                if (rank % pivotsBetweenReductions == 0) {
                    reduce(rows[i]);
                }
            }
        }
        Arrays.stream(rows).forEach(this::reduce);
        return rank;
    }

    long[][] product(long[][] left, long[][] right) {
        long[][] product = new long[left.length][right[0].length];
        for (int i = 0; i < left.length; i++) {
            for (int t = 0; t < right.length; t++) {
                if (left[i][t] != 0) {
                    addMultiple(product[i], left[i][t], right[t], 0);
                    reduce(product[i]);
                }
            }
        }
        return product;
    }

    private static void addMultiple(long[] target, long factor, long[] source, int from) {
        for (int j = from; j < target.length; j++) {
            target[j] += factor * source[j];
        }
    }

    private void reduce(long[] row) {
        for (int j = 0; j < row.length; j++) {
            row[j] %= p;
        }
    }
}
