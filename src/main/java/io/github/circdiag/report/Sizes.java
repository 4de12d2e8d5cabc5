package io.github.circdiag.report;

import java.util.List;
import java.util.StringJoiner;

/** Lists of sizes in the notation of the command line. */
final class Sizes {
    private Sizes() {}

    /** Writes increasing sizes in a few words, which never suggest a size that is not among them. */
    static String briefly(List<Integer> sizes) {
        String all = of(sizes);
        return all.length() <= 20 ? all : "at " + sizes.size() + " sizes up to " + sizes.get(sizes.size() - 1);
    }

    /** Writes increasing sizes with runs of three or more as ranges, such as {@code 2..20, 32, 64}. */
    static String of(List<Integer> sizes) {
        StringJoiner text = new StringJoiner(", ");
        int first = 0;
        while (first < sizes.size()) {
            int last = first;
            while (last + 1 < sizes.size() && sizes.get(last + 1) == sizes.get(last) + 1) {
                last++;
            }
            boolean range = last - first >= 2;
            text.add(
                    range
                            ? sizes.get(first) + ".." + sizes.get(last)
                            : sizes.get(first).toString());
            first = (range ? last : first) + 1;
        }
        return text.toString();
    }
}
