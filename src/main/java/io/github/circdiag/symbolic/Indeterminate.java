package io.github.circdiag.symbolic;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An indeterminate. A name such as {@code alpha}, {@code a2} or {@code a1x2} is read as a stem and its indices.
 *
 * @param name the name, in which case matters
 * @param key sorts names by stem and then by index, so that a2 precedes a10
 */
record Indeterminate(String name, String key) implements Comparable<Indeterminate> {
    private static final Pattern INDEXED = Pattern.compile("(\\D+)(\\d+(?:x\\d+)*)");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Set<String> GREEK = Set.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu", "nu", "xi",
            "rho", "sigma", "tau", "phi", "chi", "psi", "omega");

    static Indeterminate named(String name) {
        String padded = NUMBER.matcher(name)
                .replaceAll(number -> "0".repeat(Math.max(0, 9 - number.group().length())) + number.group());
        return new Indeterminate(name, padded + " " + name);
    }

    String latex() {
        Matcher parts = INDEXED.matcher(name);
        return parts.matches() ? stem(parts.group(1)) + "_{" + parts.group(2).replace('x', ',') + "}" : stem(name);
    }

    private static String stem(String stem) {
        if (GREEK.contains(stem)) {
            return "\\" + stem;
        }
        return stem.length() == 1 ? stem : "\\mathit{" + stem.replace("_", "\\_") + "}";
    }

    @Override
    public int compareTo(Indeterminate other) {
        return key.compareTo(other.key);
    }
}
