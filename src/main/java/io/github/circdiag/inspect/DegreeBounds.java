package io.github.circdiag.inspect;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.Inspection;
import io.github.circdiag.structure.sparse.Permutation;
import io.github.circdiag.structure.sparse.PermutationDegree;
import io.github.circdiag.structure.sparse.Sparsity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The polynomial permutation degree of a pattern with three positions or more in some line: exact, or as bounds. */
record DegreeBounds(int lower, Inspection.Arrangement upper) {
    /** The lower bound looks out from at most this many rows. */
    private static final int STARTS = 64;

    static DegreeBounds of(PatternGraph graph) {
        int n = graph.size();
        Optional<Inspection.Arrangement> exact =
                n <= PermutationDegree.MAX_SIZE ? Optional.of(search(graph)) : Optional.empty();
        int lower = exact.map(Inspection.Arrangement::degree)
                .orElseGet(() -> Math.max(graph.longestLine() - 1, Math.max(growth(graph), growth(graph.transpose()))));
        List<Integer> given = Lists.tabulate(n, i -> i);
        Inspection.Arrangement whole =
                fitted(graph, given, lower, new Inspection.Arrangement(given, given, List.of(n), n - 1));
        if (whole.degree() == lower) {
            return new DegreeBounds(lower, whole);
        }
        Inspection.Arrangement moved = exact.orElseGet(() -> byComponents(graph, lower));
        return new DegreeBounds(lower, moved.degree() < whole.degree() ? moved : whole);
    }

    private static Inspection.Arrangement search(PatternGraph graph) {
        PermutationDegree exact = PermutationDegree.of(Sparsity.of(graph.size(), graph::has));
        List<List<Integer>> cycles = exact.p().cycles();
        List<Integer> rows = cycles.stream().flatMap(List::stream).toList();
        return new Inspection.Arrangement(
                rows, Lists.map(rows, exact.right().inverse()::image), Lists.map(cycles, List::size), exact.degree());
    }

    /**
     * At degree j, rows that share a column are at most j apart on a cycle of P. So at most 2dj + 1 rows lie within d
     * such steps of any row.
     */
    private static int growth(PatternGraph graph) {
        int bound = 0;
        for (int start = 0; start < graph.size(); start += 1 + graph.size() / STARTS) {
            BitSet seen = new BitSet();
            seen.set(start);
            BitSet front = (BitSet) seen.clone();
            for (int steps = 1; !front.isEmpty(); steps++) {
                front = union(graph.columns(), union(graph.rows(), front));
                front.andNot(seen);
                seen.or(front);
                bound = Math.max(bound, (seen.cardinality() - 2 + 2 * steps) / (2 * steps));
            }
        }
        return bound;
    }

    private static BitSet union(List<BitSet> lines, BitSet chosen) {
        BitSet union = new BitSet();
        chosen.stream().forEach(k -> union.or(lines.get(k)));
        return union;
    }

    /** Gives each square component a cycle of its own, and all the others one together. */
    private static Inspection.Arrangement byComponents(PatternGraph graph, int lower) {
        List<PatternGraph.Part> components = graph.components();
        List<PatternGraph.Part> groups = new ArrayList<>(
                components.stream().filter(part -> part.surplus() == 0).toList());
        if (groups.size() < components.size()) {
            groups.add(PatternGraph.Part.joined(
                    components.stream().filter(part -> part.surplus() != 0).toList()));
        }
        List<Integer> rows = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        int degree = lower;
        for (PatternGraph.Part group : groups) {
            List<Integer> someRows = group.rows().stream().sorted().toList();
            Inspection.Arrangement best = best(graph.restricted(someRows, group.columns()), degree);
            rows.addAll(Lists.map(best.rows(), someRows::get));
            columns.addAll(Lists.map(best.columns(), group.columns()::get));
            degree = Math.max(degree, best.degree());
        }
        return new Inspection.Arrangement(
                rows, columns, Lists.map(groups, group -> group.rows().size()), degree);
    }

    /** Tries the rows as given, in Cuthill and McKee's order, and in a chain of the most similar ones. */
    private static Inspection.Arrangement best(PatternGraph graph, int enough) {
        int n = graph.size();
        List<Integer> given = Lists.tabulate(n, i -> i);
        List<Integer> levels = graph.components().stream()
                .filter(part -> !part.rows().isEmpty())
                .flatMap(part -> graph.narrowOrder(part.rows().get(0)).stream())
                .toList();
        Inspection.Arrangement best = new Inspection.Arrangement(given, given, List.of(n), n - 1);
        for (List<Integer> order : List.of(given, levels, chain(graph, levels))) {
            best = fitted(graph, order, enough, best);
        }
        return best;
    }

    /** Each row is followed by the one that shares most columns with it, which undoes any shuffle of a cyclic band. */
    private static List<Integer> chain(PatternGraph graph, List<Integer> levels) {
        List<Integer> left = new ArrayList<>(levels);
        List<Integer> chain = new ArrayList<>(List.of(left.remove(0)));
        while (!left.isEmpty()) {
            BitSet last = graph.rows().get(Lists.cyclic(chain, -1));
            int[] shared = left.stream()
                    .mapToInt(row -> overlap(last, graph.rows().get(row)))
                    .toArray();
            chain.add(left.remove(
                    IntStream.range(0, shared.length).reduce(0, (a, b) -> shared[b] > shared[a] ? b : a)));
        }
        return chain;
    }

    private static int overlap(BitSet a, BitSet b) {
        if (!a.intersects(b)) {
            return 0;
        }
        BitSet common = (BitSet) a.clone();
        common.and(b);
        return common.cardinality();
    }

    /** Returns the best order of the columns for one cycle of the rows, unless the known arrangement is as good. */
    private static Inspection.Arrangement fitted(
            PatternGraph graph, List<Integer> rows, int enough, Inspection.Arrangement known) {
        int n = graph.size();
        Permutation place = Permutation.of(rows).inverse();
        List<BitSet> placed = Lists.map(graph.columns(), column -> {
            BitSet places = new BitSet();
            column.stream().forEach(row -> places.set(place.image(row)));
            return places;
        });
        Inspection.Arrangement best = known;
        for (int low = enough; low < best.degree(); ) {
            int degree = (low + best.degree() - 1) / 2;
            Optional<List<Integer>> starts =
                    PatternGraph.representatives(Lists.map(placed, places -> windows(places, n, degree)));
            if (starts.isPresent()) {
                List<Integer> columns =
                        Lists.tabulate(n, Permutation.of(starts.get()).inverse()::image);
                best = new Inspection.Arrangement(rows, columns, List.of(n), degree);
            } else {
                low = degree + 1;
            }
        }
        return best;
    }

    /** Returns the r for which r, …, r + degree cover the places, cyclically. The rest must fit in one gap. */
    private static BitSet windows(BitSet places, int n, int degree) {
        BitSet starts = new BitSet();
        starts.set(0, places.isEmpty() ? n : 0);
        int before = places.length() - 1 - n;
        for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(place + 1)) {
            for (int start = before + n - degree; start <= place; start++) {
                starts.set(Math.floorMod(start, n));
            }
            before = place;
        }
        return starts;
    }
}
