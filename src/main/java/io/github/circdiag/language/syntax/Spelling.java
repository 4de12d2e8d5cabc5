package io.github.circdiag.language.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Guesses what a mistyped word was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** Returns the known word that is fewest slips away, if it is near. Case does not count. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        int allowed = typed.length() < 3 ? 0 : typed.length() < 6 ? 1 : 2;
        return known.stream()
                .filter(word -> slips(typed, word) <= allowed)
                .min(Comparator.comparingInt(word -> slips(typed, word)));
    }

    /** Returns a question that names the nearest word, or else the advice. */
    public static String suggest(String typed, Collection<String> known, String advice) {
        return nearest(typed, known).map(word -> "Did you mean '" + word + "'?").orElse(advice);
    }

    /** Counts the letters added, dropped, changed or swapped with a neighbour. */
    private static int slips(String typed, String word) {
        String a = typed.toLowerCase(Locale.ROOT);
        String b = word.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int j = 0; j <= a.length(); j++) {
            for (int k = 0; k <= b.length(); k++) {
                if (j == 0 || k == 0) {
                    cost[j][k] = j + k;
                    continue;
                }
                int changed = cost[j - 1][k - 1] + (a.charAt(j - 1) == b.charAt(k - 1) ? 0 : 1);
                cost[j][k] = Math.min(changed, 1 + Math.min(cost[j - 1][k], cost[j][k - 1]));
                if (j > 1 && k > 1 && a.charAt(j - 1) == b.charAt(k - 2) && a.charAt(j - 2) == b.charAt(k - 1)) {
                    cost[j][k] = Math.min(cost[j][k], cost[j - 2][k - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
