package io.github.circdiag.accurate;

import java.util.List;
import java.util.stream.Collectors;

/** Lists for messages, cut short where they are long. */
public final class Prose {
    private static final int MOST_NAMED = 16;

    private Prose() {}

    public static String list(List<?> items, String separator) {
        String named = items.stream().limit(MOST_NAMED).map(Object::toString).collect(Collectors.joining(separator));
        return items.size() <= MOST_NAMED ? named : named + separator + "and " + (items.size() - MOST_NAMED) + " more";
    }

    /** Returns a text such as {@code 2 of the 6 frequencies (counted from 0): 2, 4}. */
    public static String frequencies(List<Integer> killed, int size) {
        return killed.size() + " of the " + size + " frequencies (counted from 0): " + list(killed, ", ");
    }
}
