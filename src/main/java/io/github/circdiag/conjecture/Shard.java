package io.github.circdiag.conjecture;

import io.github.circdiag.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Part {@code index}, counted from 1, of a sweep that is split into {@code count} parts of about equal cost. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FRACTION = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})");

    public Shard {
        if (index < 1 || index > count) {
            throw new InvalidInputException(
                    "there is no shard " + index + "/" + count + "; in I/K, I counts from 1 to K");
        }
    }

    /** Reads {@code I/K}. */
    public static Shard parse(String text) {
        Matcher parts = FRACTION.matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException("cannot read the shard '" + text + "'; write it like 2/8");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    private record Load(long cost, int shard) {}

    /** Deals the problems out, the dearest first and each to the lightest shard, and returns this one's by n. */
    public List<RankProblem> select(List<RankProblem> problems) {
        PriorityQueue<Load> loads =
                new PriorityQueue<>(Comparator.comparingLong(Load::cost).thenComparingInt(Load::shard));
        for (int shard = 1; shard <= Math.min(count, problems.size()); shard++) {
            loads.add(new Load(0, shard));
        }
        List<RankProblem> dearestFirst = new ArrayList<>(problems);
        dearestFirst.sort(Comparator.comparingLong(RankProblem::cost)
                .thenComparingInt(RankProblem::n)
                .reversed());
        List<RankProblem> selected = new ArrayList<>();
        for (RankProblem problem : dearestFirst) {
            Load lightest = loads.remove();
            loads.add(new Load(lightest.cost() + problem.cost(), lightest.shard()));
            if (lightest.shard() == index) {
                selected.add(problem);
            }
        }
        selected.sort(Comparator.comparingInt(RankProblem::n));
        return selected;
    }
}
