package io.github.circdiag.wording;

import java.util.List;
import java.util.stream.Collectors;

/** Counts and lists for messages. A long list is cut short. */
public final class Prose {
    private static final int MOST_NAMED = 16;

    private Prose() {}

    public static String list(List<?> items, String separator) {
        return list(items, separator, MOST_NAMED);
    }

    public static String list(List<?> items, String separator, int most) {
        String named = items.stream().limit(most).map(Object::toString).collect(Collectors.joining(separator));
        return items.size() <= most ? named : named + separator + "and " + (items.size() - most) + " more";
    }

    /** Returns a text such as {@code 2 of the 6 frequencies (counted from 0): 2, 4}. */
    public static String frequencies(List<Integer> killed, int size) {
        return killed.size() + " of the " + size + " frequencies (counted from 0): " + list(killed, ", ");
    }

    /** Returns a number with its noun, such as {@code 1 entry} or {@code 3 entries}. */
    public static String count(long number, String noun) {
        return number + " " + plural(number, noun);
    }

    /** Returns a regular noun in the form that goes with a number. */
    public static String plural(long number, String noun) {
        return number == 1 ? noun : noun.replaceFirst("(?<![aeiou])y$", "ie") + "s";
    }
}
