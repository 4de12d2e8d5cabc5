package io.github.circdiag.wording;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/** Lists of sizes in the notation of the command line. */
public final class SizeLists {
    private SizeLists() {}

    /** Writes increasing sizes in a few words, which never suggest a size that is not among them. */
    public static String briefly(List<Integer> sizes) {
        String all = of(sizes);
        return all.length() <= 20 ? all : "at " + sizes.size() + " sizes up to " + sizes.get(sizes.size() - 1);
    }

    /** Writes increasing sizes with runs of three or more as ranges, such as {@code 2..20, 32, 64}. */
    public static String of(List<Integer> sizes) {
        return join(sizes, ", ", 3);
    }

    /** Writes sizes in the shortest form that the command line reads, such as {@code 2..3,8}. */
    public static String asArgument(Collection<Integer> sizes) {
        return join(sizes.stream().distinct().sorted().toList(), ",", 2);
    }

    private static String join(List<Integer> sizes, String separator, int shortestRange) {
        StringJoiner text = new StringJoiner(separator);
        int first = 0;
        while (first < sizes.size()) {
            int last = first;
            while (last + 1 < sizes.size() && sizes.get(last + 1) == sizes.get(last) + 1) {
                last++;
            }
            boolean range = last - first + 1 >= shortestRange;
            text.add(
                    range
                            ? sizes.get(first) + ".." + sizes.get(last)
                            : sizes.get(first).toString());
            first = (range ? last : first) + 1;
        }
        return text.toString();
    }
}
