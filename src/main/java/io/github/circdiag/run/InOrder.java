package io.github.circdiag.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Takes numbered results from any thread, and passes them on one at a time in the order of their numbers. */
final class InOrder<T> {
    private final Consumer<T> listener;
    private final Map<Integer, T> waiting = new HashMap<>();
    private final List<T> passed = new ArrayList<>();

    InOrder(Consumer<T> listener) {
        this.listener = listener;
    }

    /** Takes the result with this number, counted from 0. */
    synchronized void put(int number, T result) {
        waiting.put(number, result);
        for (T next = waiting.remove(passed.size()); next != null; next = waiting.remove(passed.size())) {
            passed.add(next);
            listener.accept(next);
        }
    }

    synchronized List<T> results() {
        return List.copyOf(passed);
    }
}
